# The report's sections, in order. A rule that is not named goes into the first section that uses it.
format: 2
family: spline

sections:
  Loads: [radial, lateral, roll, pitch, yaw, shaft_torque]
  Equivalent and mean load: [P0, P, mean_load]
  Static safety: [static_safety, torque_safety, moment_safety, bearing_safety, required_static_safety,
    usual_static_safety, static_safety_for_use]
  Life: [life, life_hours, required_life, stroke_factor, bearing_life, required_bearing_life]
  Stiffness: [shaft_deflection, point_deflection, deflection, slope, deflection_limit,
    deflection_x, deflection_y, deflection_z, stiffness_x, stiffness_y, stiffness_z, twist]
  Strength of the shaft: [bending_stress, torsion_stress, combined_bending_stress, combined_torsion_stress,
    axial_stress, buckling_load, compression, allowed_bending_stress, allowed_torsion_stress]
  Critical speed: [critical_speed, loaded_critical_speed]
  Limits of use: [speed, top_speed, speed_limit, acceleration_limit, max_temperature, min_temperature]
  Length: [length_needed, guide_length, made_length, usual_shaft_length]

drawing:
  Nut and shaft: [flanged, guide_diameter, guide_length, shaft_minor_diameter]

bookkeeping: [C100, CT100, total_mass, guide_length, guide_diameter, temperature, round_bar_mass, cycle_distance,
  peak_drive_force, shaft_weight, mode_factor,
  pose_deflection_x, pose_deflection_y, pose_deflection_z, deflection_x, deflection_y, deflection_z,
  stiffness_x, stiffness_y, stiffness_z, assumed_deflection, assumed_slope, assumed_moment]
