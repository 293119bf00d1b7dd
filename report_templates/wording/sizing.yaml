# What every sizing says, even for JSON. It is read at each start, so keep the rest elsewhere.

# A check's finding
at_least: "{value} (at least {limit})"
at_most: "{value} (at most {limit})"
ages: over 100 years
finding_and_why: "{finding}. {why}"
at_worst: At worst {finding}. {asks}
left_out: It depends on a figure that was left out.
not_known: "Not known: {names}."
not_worked_out: It can't be worked out from what is given.

# What is bought
block_one: block
block: blocks
rail_one: rail
rail: rails
bush_one: bush
bush: bushes
shaft_one: shaft
shaft: shafts
nut_one: nut
nut: nuts
spline_shaft_one: spline shaft
spline_shaft: spline shafts
follower_one: follower
follower: followers
indexer_one: indexer
indexer: indexers
set_one: set
set: sets

# The phases of a cycle. An application's `during` may name a move by its number, in the words of `move`.
out: out
back: back
move: move {number}
accelerating: "{move}, accelerating"
steady: "{move}, steady"
braking: "{move}, braking"
unramped: "{move}"
at_rest: at rest
at_standstill: at standstill

# Where in the cycle, or on the shaft, a step is worked out
numbered_block: block {number}
numbered_bush: bush {number}
numbered_nut: nut {number}
at_the_start: at its start
at_the_end: at its end
worst_signs: worst ± signs
worst_signs_at_the_start: at its start, worst ± signs
worst_signs_at_the_end: at its end, worst ± signs
on_the_span: shaft {shaft}, {phase}, {share:.0%} along the span
on_the_arm: shaft {shaft}, {phase}, {share:.0%} of the reach
on_the_stroke: "{phase}, {share:.0%} of the stroke"
trial_clamped: clamped, {share:.0%} swept
trial_pinned: pinned, {share:.0%} swept
peak: peak {number}
cam_at: cam at {angle:.1f}°
into_the_index: "{percent:.1f} % into the index"
mass: mass {number}
force: force {number}
centrifugal_force_of: centrifugal force of {mass}
centrifugal_force: centrifugal force of a mass
step: step {number}
