# The report's sentences. Headings that never change are in base.html, and the drawings' in figures.yaml.

selection_report: Selection report
part_check: Part check
calculation_report: Calculation report
design_exploration: Design exploration

# The verdict
check_pass: Passes
check_unverified: Not verified
check_fail: Does not pass
part_pass: "Passes every check. Governing check: {governing}."
part_unverified: >-
  Not verified: {checks}. Before ordering, send this report to the vendor as a request for quotation,
  and have the part confirmed for the duty below.
part_fail: Fails on {checks}. Do not use it for this duty.
ratings: "Ratings: {source}"
no_part_passes: No part passes
no_part: No part to consider
none_matches: The catalog has none that matches.
required: required {limit}
none_required: none required
as_above: As above.
best_design: Best design
no_design: No design in these ranges passes
as_in_the_file: This part, and all below, are for the design as the file has it.
designs: Designs
verdict: Verdict
sheet_pass: Passes every check
sheet_unverified: Not verified
sheet_fail: Does not pass
sheet_unverified_on: "Not verified: {checks}."
sheet_fail_on: Fails on {checks}.

# The order
order_pass: What to buy
order_unverified: What to ask for
item: Item
order_code: Order code
in_the_set: in the set
counted_in_sets: A set is one {guide} with all that runs on it.
quantity: Quantity
in_stock: In stock
lead_time: Lead time
days: "{days} d"
each: Each
amount: Amount
total: Total
no_total: "There is no total: a price is missing, or the currencies differ."
sizes_alike: "Sizes alike: {parts}."

# The inputs
from_to: "{start} to {end}"

# The calculation
derived: derived
elsewhere: The same steps elsewhere
load: Load
on_the_table: "Forces and moments on the table where the load is highest: {place}"
at_the_point: "Forces and moments on the table where the point gives most: {phase}"
moments_about: >-
  A mass's force is its weight and its inertia. Moments are about the origin.
  The drive takes the force along x, so that force's lever is from the drive.
shared_as_touching: Parts that all but touch share the load as if they stood at their common centre.
more_loads_one: 1 more load
more_loads: "{count} more loads"
reversing_loads: ± loads, as they act here
values: Values
some_rows: "{shown} of {count} rows; a peak may lie between. The export has them all."
first_rows: The first {shown} of {count} rows are shown.

# The drawing office
not_on_record: not on record

# The alternatives
alternatives: Alternatives
ranked_by_size: Ranked by size, passing parts first.
ranked_by_life: Ranked by life, passing parts first.
ranked_by_mass: Ranked by mass, passing parts first.
ranked_by_static_safety: Ranked by static safety, passing parts first.
ranked_by_stiffness: Ranked by stiffness, passing parts first.
ranked_by_price: Ranked by price, passing parts first.
nearest_first: Of those that fail, the nearest comes first.
first_lines: The first {shown} of {count} lines are shown.
variants_mark: "+n: that many more part numbers size alike."
warnings_mark: "†: has warnings; check that part on its own before choosing it."
nearest_miss: "Nearest miss: {part}. {shortcomings}"

# The limits
ratings_change: >-
  The ratings are the vendor's. They change between editions: confirm them against the current catalog
  before ordering.
ratings_from_change: >-
  The ratings are the vendor's, from {source}. They change between editions: confirm them against the current
  catalog before ordering.
