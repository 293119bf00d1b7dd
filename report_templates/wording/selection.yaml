# A selection in words, for the terminal, spreadsheets and the report.

lead_pass: Recommended
lead_unverified: No part is verified. First to consider
lead_fail: No part passes. Nearest
ample: ample
governing: "{check} {margin}"
governing_unverified: "{check} unverified"
shortcoming: "{check}: {finding}"
shortcoming_by: "{check} {margin}: {finding}"
counts: "{parts} parts: {passing} pass, {unverified} unverified, {failing} fail"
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
variants_in_doubt: Of the parts that size alike, there is a warning on {parts}. Check before ordering.
borrowed_price: "{code} has the price and stock of {other}, which has {differences}."
borrowed_cost: about {cost}
plain_price: The price is that of {part}. The preload, accuracy and options that were sized may cost more.
unpriced: "{count} passing or unverified part(s) lack a full price, and rank after the priced."

# A line of the order
line: "{count} {items}"
line_long: "{count} {items}, {length} long"
line_unknown: "{count} {items}, length unknown"
round_line: "{count} {items}, Ø {diameter}"
round_line_long: "{count} {items}, Ø {diameter}, {length} long"
round_line_unknown: "{count} {items}, Ø {diameter}, length unknown"
