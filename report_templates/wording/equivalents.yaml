# Equivalents in words, for the terminal, spreadsheets and the page.

in_place_of: "{family}: in place of {vendor} {part}"
same: Same mounting dimensions
unconfirmed: No difference known, but not all is on record
near: "Near: the same size, with differences"
all_shown: "{title} ({count})"
some_shown: "{title} ({shown} of {count})"
none_the_same: No other part is known to have the same mounting dimensions.
none_of_this_size: No other part has this size.
unlisted_one: 1 more of this size is not listed; a larger --top shows it.
unlisted: "{count} more of this size are not listed; a larger --top shows them."
symbol_means: "{symbol}: {label}"
variants_mark: "+n: that many more part numbers mount and rate alike"
price: Price
differences: Differences
sized: Sized for the application
mounting: Mounting
unverified: Unverified

# One part beside the original
dimension: "{label} {value}"
dimension_unknown: "{label} not on record"
difference: "{label} {value}, not {original}"
not_on_record: "not on record: {labels}"
rating_unknown: unknown
in_stock: "{price}, {stock} in stock"
not_compared: "{label} can't be worked out, so it is not compared. {why}"
may_differ: "{label} is not on record, and may differ. {caution}"
priced_as: Its price and stock are those of {code}.
bare_part: "An equivalent is a bare part. Order it to match: {options}."
other_footing: >-
  Only the original is sized with its code's {options}. The others are sized as the application has it, or else in
  their plainest form, so the results may not compare. For one footing, name the bare part.
only_applies: Only the parts that meet the application's `only` are listed.

# A parts list
line: Line
match: Match
equivalent: Equivalent
differences_and_notes: Differences and notes
other_vendor: The list names {vendor}, whose part may differ and be rated lower.
words_unread: "Not read, and may change the part: {words}."
contradicted: The line says {words}, which {part} is not known to be. Check its number.
accessory: The line says {word}, so it may be for other goods than {part}. If it is that part, give its number alone.
only_mentioned: The line names {part} only as what its goods are for.
second_part: The line also names {part}, which is not matched. Give each part its own line.
no_part_named: No part in the catalog is named. To add one, see `selector catalog import`.
none_by_vendors: The vendors asked for have no part of this kind and size in the catalog.
price_of_a_piece: No row prices this line's set. One loose {part}, without rail or shaft, costs {price}.
both: "{one} and {other}"
price_of_another: The price is not from a row for {code}, which may cost more.
sheet_unread: The sheet {sheet} was not read. Name it with --sheet.
titles_unread_one: The row above the headings was taken for a title, and not read.
titles_unread: The {count} rows above the headings were taken for titles, and not read.
tally_one: "1 line: {matches}"
tally: "{count} lines: {matches}"
