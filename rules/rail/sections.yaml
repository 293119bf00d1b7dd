# The report's sections, in order. A rule that is not named goes into the first section that uses it.
format: 2
family: rail

sections:
  Loads: [radial, lateral, roll, pitch, yaw, peak_drive_force]
  Equivalent and mean load: [P0, P, mean_load]
  Static safety: [static_safety, moment_safety, required_static_safety,
    usual_static_safety, static_safety_for_use]
  Life: [life, life_hours, required_life, stroke_factor]
  Limits of use: [speed, top_speed, speed_limit, acceleration_limit, max_temperature, min_temperature,
    screw_load, screw_lift_limit, screw_roll_limit, slip_load, slip_limit]
  Length: [length_needed, guide_length]

bookkeeping: [C100, mass, guide_length, temperature, class_used]
