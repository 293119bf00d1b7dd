# The terminal's sentences and headings. Those that the report has too are in selection.yaml.

# The answer
titled: "{family}: {title}"
checked: "{part} ({status})"
selected: "{lead}: {part} ({status})"
status_pass: pass
status_unverified: unverified
status_fail: fail
none_passes: No part passes.
figure: "{label} {value}"
figure_with_target: "{label} {value} ({target})"
order_pass: "Buy: {order}"
order_unverified: "Ask for: {order}"
order_with_cost: "{order} ({cost})"
order_codes: "Order: {codes}"
warnings: Warnings
advice: Advice

# The short list
fails_on: "fails: {governing}"
counts: "{counts}."
counts_with_variants: "{counts}; +n more size alike."
held_back: --verbose adds {items}.
the_duty: the duty
more_parts_one: 1 more part
more_parts: "{count} more parts"
held_assumptions_one: 1 assumption
held_assumptions: "{count} assumptions"
held_warnings_one: 1 warning on others
held_warnings: "{count} warnings on others"

# The rest
sizes_like: "{part} sizes like {variants}."
ratings: "Ratings: {source}"
other_parts: The other parts
nearest_miss: "Nearest miss: {part}"
duty: Duty
duty_figure: "{label}: {value}"
warnings_on_others: Warnings on the others
warning_on: "{parts}: {warning}"
assumptions: Assumptions
notes: Notes

# The workings
checks: Checks
check: Check
status: Status
margin: Margin
given: Given
quantity: Quantity
symbol: Symbol
value: Value
steps: Steps
step_at: "{label} ({place})"
derived: derived
sources: Sources
