# A selection in words, for the terminal, spreadsheets and the report.

lead_pass: Recommended
lead_unverified: No part is verified. First to consider
lead_fail: No part passes. Nearest
ample: ample
governing: "{check} {margin}"
governing_unverified: "{check} unverified"
shortcoming: "{check}: {finding}"
shortcoming_by: "{check} {margin}: {finding}"
counts_one: "1 part: {passing} pass, {unverified} unverified, {failing} fail"
counts: "{count} parts: {passing} pass, {unverified} unverified, {failing} fail"
failed_on: "Failed on: {checks}"
unverified_on: "Unverified on: {checks}"
and_more: "{names} and {count} more"
no_price: no price
part: Part
governing_check: Governing check
buy: Buy
cost: Cost

# One part
no_method: "The vendor {vendor} has no method of its own on record: the common one is used."
two_currencies: It is priced partly in {one} and partly in {other}, so there is no total.
not_in_stock: Not in stock.
short_of_stock: Only {stock} of the {count} {items} are in stock.
stock_in_doubt: "The stock of {name} is {stock}, in metres or pieces, and may not cover {needed}."
variants_in_doubt: Of the parts that size alike, there is a warning on {parts}. Check before ordering.
borrowed_price: "{code} has the price and stock of {other}, which has {differences}."
borrowed_cost: about {cost}
plain_price: The price is that of {part}. The preload, accuracy and options that were sized may cost more.
unpriced_one: 1 passing or unverified part lacks a full price, and ranks after the priced.
unpriced: "{count} passing or unverified parts lack a full price, and rank after the priced."
none_priced: >-
  No suitable part has a price for all that must be bought, so they are ranked by size.
  Import a price list with `selector catalog import FILE --prices`.

# A line of the order
line: "{count} {items}"
line_long: "{count} {items}, {length} long"
line_unknown: "{count} {items}, length unknown"
round_line: "{count} {items}, Ø {diameter}"
round_line_long: "{count} {items}, Ø {diameter}, {length} long"
round_line_unknown: "{count} {items}, Ø {diameter}, length unknown"
guide_for: "{guide} for {part}"

# Where a part's row comes from
none_matches: No part in the catalog matches `only`. Loosen it.
source_from: "{source} (from {file})"
row_replaces: Your row from {file} replaces shipped ratings of this part.

# An order code
no_code: "There is no order code: {reason}"
no_code_for_preload: >-
  There is no order code: no class on record has the preload that is given. Name one in `conditions.preload`.
no_code_for_sets: "There is no order code: it is sold in sets, and these would differ in their number of parts."
code_contradicts: The code has {name} {value}, which contradicts {field} in the application. The code's is used.
code_without_seals: The code has no seals, but conditions.seals asks for them. It is sized with them.
code_with_joint: The code has a jointed rail, which order.joints forbids.
code_too_short: The code's length of {length} is too short for this application.
code_other_length: The code's length is {length}, but the result is for {sized}.
code_other_count: The code has {count} on each rail or shaft, but the result is for {sized}.
code_other_rails: The code is for {count} matched rails, but the result is for {sized}.
