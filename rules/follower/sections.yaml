# The report's sections, in order. A rule that is not named goes into the first section that uses it.
format: 2
family: follower

sections:
  The cam: [least_cam_radius, greatest_cam_radius, least_curvature_radius, rise_pressure_angle, return_pressure_angle]
  Loads: [max_load, peak_load, least_contact_force, least_holding_force, least_spring_preload,
    peak_camshaft_torque]
  Mean load: [mean_load]
  Static safety: [static_safety, strength_safety, required_static_safety, running_limit, least_running_load,
    least_share, usual_static_safety]
  Life: [life, life_hours, required_life, swing_factor]
  Contact stress and track: [contact_stress, stress_limit, allowable_stress, track_load, track_limit, cam_life]
  Speed: [roller_speed, speed_limit, roller_swing]

drawing:
  Mounting: [kind, profile, sealed]

bookkeeping: [basis, temperature, rim_step, turn_travel]
