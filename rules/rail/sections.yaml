# The report's sections, in order. A rule that is not named goes into the first section that uses it.
format: 2
family: rail

sections:
  Loads: [radial, lateral, roll, pitch, yaw]
  Equivalent and mean load: [P0, P, mean_load]
  Static safety: [static_safety, moment_safety, required_static_safety,
    usual_static_safety, static_safety_for_use]
  Life: [life, life_hours, required_life, stroke_factor]
  Stiffness: [stiffness, deflection, deflection_x, deflection_y, deflection_z, stiffness_x, stiffness_y, stiffness_z]
  Friction and drive: [peak_drive_force, total_seal_drag, drive_force_with_friction]
  Limits of use: [speed, top_speed, speed_limit, acceleration_limit, max_temperature, min_temperature,
    screw_load, screw_lift_limit, screw_roll_limit, slip_load, slip_limit]
  Length: [length_needed, grid_length, guide_length, rail_holes, end_distance, spare_travel]

drawing:
  Block and rail: [class_used, block_bolting, rail_bolt, guide_length, guide_pieces, spare_travel]
  Accuracy: [accuracy_used, height_upper, height_lower, width_upper, width_lower]
  Mounting, at this spacing and preload: [permitted_parallelism, permitted_height_difference]
  Lubrication: [lubrication_interval, lubrication_months_least, lubrication_months_most]

bookkeeping: [C100, mass, guide_length, temperature, class_stiffness, guide_pieces, cycle_distance, peak_drive_force,
  deflection_x, deflection_y, deflection_z, stiffness_x, stiffness_y, stiffness_z, rail_holes, end_distance, spare_travel]
