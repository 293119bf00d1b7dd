# The report's sections, in order. A rule that is not named goes into the first section that uses it.
format: 2
family: indexer

sections:
  Motion: [speed, index_time, cycle_rate, asked_rate, dwell_time, step, load_step, feed, peak_speed, acceleration]
  Inertia: [body_mass, body_inertia, inertia]
  Torque: [inertia_torque, friction_torque, work_torque, gravity_torque, total_torque, service_factor,
    design_torque, required_torque]
  Rating and life: [torque_rating, life_hours, life, required_hours]
  Static safety: [holding_torque, static_safety, required_static_safety]
  Emergency stop: [stop_torque, stop_safety]
  Loads on the output bearing: [carried_weight, axial_load, radial_load, tilting_moment, axial_limit, radial_limit, tilting_limit]
  Stiffness and size: [natural_frequency, required_frequency, table_diameter, largest_table]
  Drive: [camshaft_torque, motor_power, input_torque, input_power]

bookkeeping: [lower_speed, upper_speed, earlier_speed, lower_torque, upper_torque, earlier_torque, rating_life,
  static_rating, table_diameter]
