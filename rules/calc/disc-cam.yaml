# The rest is in cam.yaml, cam_forces.yaml, cam_hold.yaml and cam_sheets.yaml.
format: 2
calc: disc-cam
title: Disc cam
summary: Profile, pressure angle, undercut, spring, contact stress and torque from rises, dwells and returns.
example: segments="rise 20mm 120deg MS; dwell 60deg; return 120deg MS; dwell" roller_radius=10mm
geometry: disc_cam

inputs:
  segments:
    {label: Segments, kind: text,
     description: "The rises, dwells and returns of one turn, like `rise 20mm 120deg MS; dwell 60deg; return 120deg MS; dwell`."}
  base_radius:
    {unit: mm, above: 0, optional: true,
     description: "The cam's least radius plus the roller's. Without it, the least that will do is found."}
  return_pressure_angle_limit:
    {label: Pressure angle limit in a return, unit: deg, above: 0, at_most: 89, optional: true,
     description: "Without it, the same as in a rise."}
  curvature_limit:
    {unit: mm, above: 0, optional: true,
     description: "Of the cam's sharpest convex place. Without it, only undercut is checked."}
  mass:
    {label: Mass that moves with the follower, unit: kg, at_least: 0, optional: true,
     description: "Taken at the roller. Forces need this or `inertia`, and `speed`."}
  inertia:
    {unit: kg·m2, at_least: 0, optional: true,
     description: "Of the lever and its load. Without it, only `mass` counts."}
  gravity:
    {kind: text, choices: [toward_cam, away_from_cam, across], optional: true,
     description: "Without it, a check must hold whichever way the weight acts."}
  load:
    {label: Steady load toward the cam, unit: N, optional: true,
     description: "It presses the follower on the cam all the time. Without it, none."}
  friction:
    {unit: N, at_least: 0, optional: true,
     description: "A force against the follower's motion. Without it, none."}
  spring_rate:
    {unit: N/mm, at_least: 0, optional: true,
     description: "Taken at the roller. Without it, 0."}
  spring_preload:
    {unit: N, at_least: 0, optional: true,
     description: "Without it, 0."}
  contact_width:
    {unit: mm, above: 0, optional: true, missing: "Give contact_width, the length of the line of contact.",
     description: "The length of the line of contact, without chamfers. Without it, a limit on the stress is unverified."}
  hardness_hrc:
    {at_least: 20, at_most: 70, optional: true,
     description: "Of the cam. It limits the contact stress where there is no `allowable_stress`."}
  allowable_stress:
    {unit: MPa, above: 0, optional: true,
     description: "Of the cam. Without it, the tensile strength for `hardness_hrc`."}

given:
  least_base_radius:
    {label: Least base radius for the pressure angle, symbol: "r_0,min", unit: mm, digits: 5, result: least_base_radius}
  least_concave_radius:
    {label: "Least radius of a hollow, and so of the cutter", symbol: ρ_c, unit: mm, result: least_concave_radius}

rules:
  spring_shortfall:
    label: Force that the spring rate must make up
    symbol: ΔF
    value: -(unsprung_force + preload)
    unit: N
    source: sankyo-tech, eq. 3-39

  least_spring_rate:
    label: Least spring rate against jump, at this preload
    symbol: k_min
    when: loaded
    value: max(spring_shortfall / lift if spring_shortfall > 0.000001 [N] else 0, over=position)
    unit: N/mm
    result: least_spring_rate
    source: sankyo-tech, eq. 3-39

  steady_force:
    label: Follower force without inertia
    symbol: F_s
    value: working_load + weight + friction_force + preload + spring_rise
    unit: N
    source: sankyo-tech, eq. 3-23

  jump_speed_at:
    label: Speed at which inertia cancels that force
    symbol: n_j
    value: >
      0 if steady_force < 0
      else sqrt(steady_force / (moving_mass * -lift_acceleration)) / (2 * pi)
      if moving_mass * lift_acceleration < 0 else unlimited
    unit: rpm
    derived: true

  jump_speed:
    label: Speed at which the follower jumps
    symbol: "n_j,min"
    when: loaded
    value: min(jump_speed_at, over=position)
    unit: rpm
    result: jump_speed
    derived: true

  permissible_load:
    label: Contact force allowed where the cam is sharpest
    symbol: F_a
    when: not undercut
    value: pi * contact_width * stress_limit ** 2 / (contact_modulus * max(cam_curvature, over=position))
    unit: N
    result: permissible_load
    source: sankyo-tech, eq. 3-19

assumptions:
  no_forces:
    when: not given(mass) and not given(inertia)
    message: "No mass is given: forces, jump and contact stress are not checked."

  no_width:
    when: loaded and not checks_stress
    message: "No contact_width and no limit are given: contact stress is not checked."

  weightless:
    when: loaded and not given(gravity)
    message: The results are those for a weight that acts across the follower's travel.

limits:
  - Contact stress is that of a cylindrical roller or a flat face. A crowned roller's is higher.

table:
  [cam_angle, x, y, pitch_x, pitch_y, lift, swing, velocity, acceleration, pressure_angle, cam_force, camshaft_torque]

sections:
  The cam: [least_cam_radius, greatest_cam_radius, least_curvature_radius, face_length, rise_pressure_angle,
    return_pressure_angle]
  Motion: [stroke, total_swing, peak_velocity, peak_acceleration]
  Forces: [max_load, least_contact_force, peak_camshaft_torque]
  Spring and jump: [least_spring_preload, least_spring_rate, jump_speed]
  Contact stress: [contact_stress, stress_limit, permissible_load]
