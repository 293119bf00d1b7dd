# Where in the cycle, or on the shaft, a step is worked out.

at_the_start: at its start
at_the_end: at its end
worst_signs: worst ± signs
on_the_span: shaft {shaft}, {phase}, {share:.0%} along the span
on_the_arm: shaft {shaft}, {phase}, {share:.0%} of the reach
on_the_stroke: "{phase}, {share:.0%} of the stroke"
trial: "{ends}, {share:.0%} swept"
peak: peak {number}
cam_at: cam at {angle:.1f}°
into_the_index: "{percent:.1f} % into the index"
mass: mass {number}
force: force {number}
step: step {number}
