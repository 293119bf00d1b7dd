# The titles, captions and labels of the report's drawings, plots and tables.

time: Time
speed: Speed
distance: Distance
acceleration: Acceleration
dwell: dwell

# A linear axis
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
