# The titles, captions and labels of the report's drawings, plots and tables.

time: Time
speed: Speed
distance: Distance
acceleration: Acceleration
dwell: dwell

# A linear axis
layout: Layout
plan_view: Looking at the table (along −z)
side_view: From the side (along +y)
end_view: From the end (along −x)
drive: drive
tool_point: tool point
mounting_named: "Mounting: {mounting}."
mounting_angles: "Mounting: roll {roll}, pitch {pitch}."
from_the_origin: Positions are to scale, measured from the origin, marked +; out is +x, and g is gravity.
from_the_centre: Positions are to scale, measured from the centre of the pattern; out is +x, and g is gravity.
guides_cut_short: Guides are cut short, and sections are simplified.
size_unknown: The {part}'s size is not known, so it is dashed and not to scale.
hollow_load: A moving load is hollow where it ends the out stroke.
arrows: Arrows give direction only.
either_way: A force or moment that is marked ± acts either way.
some_named: "{named} of the {count} loads are named."
speed_profile: Speed profile
out_is_positive: Out is positive.
moves_take: The moves take {time}.
moves_and_dwells_take: The moves and dwells take {time}.
cycle_takes: The whole cycle takes {cycle}.
phases: Phases of the cycle
phase: Phase
drive_force: Drive force
loads_by_phase: Loads by {part} and phase
phase_and_part: Phase, and {part}
equivalent_load: Equivalent load
mean_load: Mean load
load_signs: A positive radial load presses the {part} toward −z; a positive lateral load acts along +y.
moving_loads: Where a load moves, forces and moments are the largest in the phase.
reversing_loads: Each figure takes the ± loads in the way that makes it largest.
some_blocks: Only the {blocks} most loaded of {all_blocks} {part} positions are shown.
some_phases: Only the {phases} most loaded of {all_phases} phases are shown.

# Shafts
shafts: Shafts and travel
stroke: stroke {length}
span: span {length}
ends_pinned: Each shaft is pinned at both ends.
ends_clamped: Each shaft is clamped at both ends.
ends_cantilever: Each shaft is clamped at one end and free at the other.
ends_supported: Each shaft is supported along its whole length, and taken not to bend.
travel_ends: The travel ends at the dashed outline.
deflected: Deflected shaft
deflected_caption: >-
  Shaft {shaft} with {part} at its worst ({phase}), under the loads and its own weight.
  The deflection is drawn {times} times its size, and downward whichever way it points.

# Outlines for the drawing office
from_above: From above
from_the_side: From the side
from_the_end: From the end
block: Block
block_caption: The dimensions are to scale, and the sections simplified. Only the outer holes are drawn.
bolt_from_below: "{bolt} from below"
rail: Rail
rail_caption: Not to scale. It has {holes} holes along it, with equal ends.
rail_without_holes: Not to scale. Its holes and end distances are not on record; take them from the vendor's drawing.
bush: Bush
sleeve_caption: To scale. Take grooves, openings and a flange's holes from the vendor's drawing.
housing: Housing
housing_caption: To scale, with the mounting face on top. Only the outer holes are drawn.
nut: Nut
nut_caption: To scale. Its flange or keyway is not on record; take it from the vendor's drawing.
roller: Roller
stud_thread: thread {thread}
to_scale: To scale.
stud_length: A stud's length is not on record; take it from the vendor's drawing.

# A cam
the_cam: The cam
cam_with_face: To scale, at cam angle 0. The base radius is {radius}.
cam_with_roller: To scale, at cam angle 0. The base radius is {radius}, to the roller's centre.
pitch_curve: Pitch curve
greatest_radius: Greatest radius {radius}
lever: Lever {length}
offset: Offset {length}
peak_pressure_angle: Peak pressure angle {angle}
undercut: Undercut
over_a_turn: Motion and forces against cam angle
cam_angle: Cam angle
lift: Lift
velocity: Velocity
lift_rate: Lift rate
lift_acceleration: Acceleration
pressure_angle: Pressure angle
cam_force: Contact force
camshaft_torque: Camshaft torque
line_stress: Line stress
lift_is_an_arc: The lift is the arc that the roller's centre travels.
dashed_limits: The dashed lines are the pressure angle's limits.
follower_leaves: Where the contact force is below zero, the follower leaves the cam.
crown_raises: The line stress is that under a cylindrical roller or a flat face; a crown raises it.

# A follower
follower_and_track: Follower and track
follower_caption: The most loaded follower under its highest load. The roller is to scale; its pin's length is not.
along_the_axis: Along the axis
along_the_track: Along the track
curved_track: Radius {radius}
flat_track: Flat track
load_spectrum: Load spectrum
step: Step
load_on_one: Load on one follower
share_of_revolutions: Share of revolutions
share_of_fatigue: Share of fatigue
loads_and_ratings: Loads and ratings
ratings_caption: >-
  Rating basis: {basis}. Track capacity is for a flat track of this strength.
  A rating that is not on record is left out.
force: Force
load: Load
rating: Rating
bar_mean_load: Mean load
bar_max_load: Highest load
bar_C: Dynamic rating
bar_C0: Static rating
bar_max_permissible_load: Strength limit
bar_running_limit: Running limit
bar_track_limit: Track capacity

# An indexer
along_the_shaft: Seen along the axis. A dot is a mass of no given size.
conveyor_not_to_scale: The conveyor's length is not to scale.
angle_left_out: A mass without an angle is drawn at 0°.
indexer: indexer
feed: feed {length}
step_of: step {angle}
swing_of: swing {angle}
quotation: For the vendor's quotation
quantity: Quantity
value: Value
required_torque: Least torque rating of the {part}
required_stop_rating: Least static rating of the {part}, for a stop
quotation_caption: >-
  The design torque includes the service factor.
  The ratings must also cover the inertia of the indexer's own output, which grows with its size.
masses: Masses
mass: Mass
masses_caption: Inertia and unbalance are of all in a row, about their own shaft.
timing: Timing
output_angle: Output angle
two_moves: Two moves of {moving} each. The dwell between them is not known.
one_swing_cycle: "One cycle: each swing takes {moving}, and a dwell of {resting} follows it."
two_cycles: "Two cycles: each indexes for {moving} and dwells for {resting}."
torque_by_angle: Torque against cam angle
torque_by_time: Torque against time
output_torque: Output torque
over_one_index: Over one index, with the service factor and without the indexer's own inertia.
load_drives_motor: Where the camshaft torque is negative, the load drives the motor.
rating_of: Rating of {part}
rating_caption: For this cam only. The torque needed is that at {speed}.
camshaft_speed: Camshaft speed
dynamic_torque: Dynamic torque
as_tabulated: As tabulated
as_used: As used
needed: Needed

# A gear
gauge: Where the gauge touches
gauge_caption: To scale, without root fillets or undercut. The red dots are the points of contact.
helical_contact: On helical teeth they lie before and behind this section.
square_to_teeth: "{span}, square to the teeth"

# An open bush
open_bush: Loads on an open bush
full_rating: full rating
open_bush_caption: Seen along −x, not to scale. The arrows are the table's forces on the bushes.
derated_outside: A load from outside the dashed sector, or with a moment, is divided by {factor}.
unrated_outside: A load from outside the dashed sector, or with a moment, has no rating on record.

# An exploration
smallest_that_passes: The smallest size that passes
smallest_size: Smallest size
as_in_the_file: As the file has it
gap_in_line: Where the line has a gap, nothing passes.
grey_cells: In a grey cell nothing passes.
white_cells: A white cell can't be built.
ring: The ring is the design in the file.
best_of_third: Each cell has the best value of {field}.
