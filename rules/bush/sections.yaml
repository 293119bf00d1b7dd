# The report's sections, in order. A rule that is not named goes into the first section that uses it.
format: 2
family: bush

sections:
  Loads: [radial, lateral, roll, pitch, yaw]
  Equivalent and mean load: [P0, P, mean_load]
  Static safety: [static_safety, required_static_safety,
    usual_static_safety, static_safety_for_use]
  Life: [life, life_hours, required_life, stroke_factor]
  Stiffness: [shaft_deflection, point_deflection, deflection, slope, deflection_limit,
    deflection_x, deflection_y, deflection_z, stiffness_x, stiffness_y, stiffness_z]
  Strength of the shaft: [bending_stress, allowed_bending_stress]
  Limits of use: [speed, top_speed, speed_limit, acceleration_limit, max_temperature, min_temperature]
  Length: [length_needed, guide_length]

drawing:
  Shaft and housing: [guide_diameter, guide_length, shaft_fit, least_shaft_hardness, bore_fit]

bookkeeping: [C100, total_mass, guide_length, guide_diameter, temperature, round_bar_mass, cycle_distance,
  peak_drive_force, pose_deflection_x, pose_deflection_y, pose_deflection_z, deflection_x, deflection_y, deflection_z,
  stiffness_x, stiffness_y, stiffness_z, assumed_deflection, assumed_slope, assumed_moment]
