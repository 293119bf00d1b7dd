# Undercut, follower force, camshaft torque and contact stress of a disc cam. Weight and jump are in cam_hold.yaml.
# Forces count at the roller's centre, along its travel, and are positive toward the cam.
format: 2
family: follower
calc: disc-cam

given:
  loaded: {label: Forces are worked out, kind: flag}
  blow_angle: {label: Cam angle at which the velocity jumps, unit: deg}
  # For a flat face these two are those of the cam itself.
  path_curvature: {label: Curvature of the pitch curve, symbol: κ, unit: 1/mm, over: [position]}
  least_path_radius: {label: Pitch curve's least radius of curvature, symbol: "ρ_p,min", unit: mm}
  curvature_limit: {label: Least radius of curvature allowed, symbol: ρ_lim, unit: mm}
  mass_entered: {label: Mass that moves with the follower, symbol: m_0, unit: kg}
  inertia: {label: Lever's inertia about its pivot, symbol: J, unit: kg·m2}
  working_load: {label: Working load, symbol: F_w, unit: N, over: [position]}
  friction: {label: Friction of the follower's guide, symbol: F_f, unit: N}
  spring_rate: {label: Spring rate, symbol: k, unit: N/mm}
  spring_preload: {label: Spring force at the lowest position, symbol: F_0, unit: N}
  contact_width: {label: Width in contact, symbol: b, unit: mm}
  hardness_hrc: {label: "Hardness of the running surface, HRC", symbol: H}
  allowable_stress: {label: Allowable contact stress, symbol: σ_c, unit: MPa}

tables:
  tensile_strength:
    label: Tensile strength of steel by HRC; between rows, the softer one
    symbol: R_m
    source: ntn-2300, A-55 and A-56
    lookup: next_lower
    unit: MPa
    rows: {20: 755, 25: 843, 30: 951, 35: 1078, 40: 1245, 45: 1480, 50: 1754, 55: 2078}

rules:
  least_curvature_radius:
    label: Least radius of curvature of the cam
    symbol: ρ_min
    value: least_path_radius - roller_radius
    unit: mm
    result: least_curvature_radius
    source: sankyo-tech, eq. 3-14

  undercut: {label: The cam is undercut, value: has_cam and least_curvature_radius <= 0, derived: true}

  carried_mass: {label: Mass at the roller, symbol: m_r, value: mass_entered, unit: kg, derived: true}

  moving_mass:
    label: Moving mass with the lever's inertia
    symbol: m
    value: carried_mass + inertia / lever_length ** 2 if given(inertia) else carried_mass
    unit: kg
    source: sankyo-tech, eq. 3-33

  friction_force:
    label: Friction against the motion
    symbol: F_μ
    when: given(friction)
    value: direction * friction
    otherwise: 0
    unit: N
    source: sankyo-tech, eq. 3-23

  preload:
    label: Spring preload
    symbol: F_0
    when: given(spring_preload)
    value: spring_preload
    otherwise: 0
    unit: N
    source: sankyo-tech, eq. 3-37

  spring_rise:
    label: Spring force from the lift
    symbol: F_k
    when: given(spring_rate)
    value: spring_rate * lift
    otherwise: 0
    unit: N
    source: sankyo-tech, eq. 3-37

  unsprung_force:
    label: Follower force without the spring
    symbol: F_u
    value: moving_mass * acceleration + working_load + weight + friction_force
    unit: N
    source: sankyo-tech, eq. 3-23

  follower_force:
    label: Follower force, along its travel
    symbol: F
    when: loaded
    value: unsprung_force + preload + spring_rise
    unit: N
    source: sankyo-tech, eq. 3-23
    missing: Give the mass that moves with the follower, and the cam's speed.

  cam_force:
    label: Contact force
    symbol: F_n
    value: follower_force / cos(pressure_angle)
    unit: N
    derived: true

  camshaft_torque:
    label: Camshaft torque
    symbol: T
    value: follower_force * lift_rate
    unit: N·m
    source: sankyo-tech, eq. 3-32

  peak_camshaft_torque:
    label: Peak camshaft torque
    symbol: T_max
    value: max(abs(camshaft_torque), over=position)
    unit: N·m
    result: camshaft_torque
    source: sankyo-tech, eq. 3-32

  # 1/r + 1/ρ, where the cam's own radius of curvature is ρ = 1/κ − r.
  cam_curvature:
    label: Curvature of cam and follower together
    symbol: κ_e
    value: >
      path_curvature if flat_face
      else unlimited if roller_radius * path_curvature >= 1
      else 1 / (roller_radius * (1 - roller_radius * path_curvature))
    unit: 1/mm
    source: sankyo-tech, eq. 3-20

  contact_force: {label: Contact force, symbol: F_n, value: cam_force if cam_force > 0 else 0, unit: N, derived: true}
  contact_curvature: {label: Curvature at the contact, symbol: κ_e, value: cam_curvature, unit: 1/mm, derived: true}

  max_load:
    label: Highest contact force
    symbol: P_max
    value: max(contact_force, over=position)
    unit: N
    result: max_load
    derived: true

  contact_modulus:
    label: Contact modulus, steel on steel
    symbol: E_c
    value: 208000 [MPa] / (2 * (1 - 0.3 ** 2))
    unit: MPa
    source: sankyo-tech, eq. 3-19

  line_stress:
    label: Stress of a line contact
    symbol: σ_l
    value: sqrt(contact_force * contact_curvature * contact_modulus / (pi * contact_width))
    unit: MPa
    source: sankyo-tech, eq. 3-19

  contact_stress:
    label: Peak contact stress
    symbol: σ_max
    when: not undercut
    value: max(line_stress, over=position)
    unit: MPa
    result: contact_stress
    source: sankyo-tech, eq. 3-19

  stress_limit:
    label: Allowable contact stress
    symbol: σ_c
    value: allowable_stress if given(allowable_stress) else tensile_strength(hardness_hrc)
    unit: MPa
    source: rbc-cf, pp. 41-43
    missing: >
      The strength of the running surface is not known.
      Give its hardness_hrc (20 or more) or its allowable_stress.

  checks_stress:
    label: Contact stress is checked
    value: >
      (loaded and given(contact_width))
      or ((given(allowable_stress) or given(hardness_hrc)) and not given(blow_angle))
    derived: true

checks:
  smooth_motion:
    label: Smooth motion
    when: given(blow_angle)
    holds: "false"
    message: >
      The velocity jumps at {blow_angle}: the acceleration is unlimited there, so no force can be worked out.
      Use a curve that starts and ends at rest, such as MCV50.
    derived: true

  undercut:
    label: Undercut
    when: has_cam and not given(blow_angle)
    value: least_path_radius
    at_least: roller_radius + (curvature_limit if given(curvature_limit) else 0.001 [mm])
    unit: mm
    message: >
      The cam's least radius of curvature would be {least_curvature_radius}.
      Enlarge the base radius, give the move more cam angle, or use a smaller roller.
    source: sankyo-tech, eq. 3-14

  contact_stress:
    label: Contact stress
    when: checks_stress and not undercut
    value: contact_stress
    at_most: stress_limit
    unit: MPa
    message: Harden or widen the running surface, or make its curve gentler.
    source: sankyo-tech, eq. 3-19

warnings:
  sharp_cam:
    when: has_cam and not undercut and least_curvature_radius < max(roller_radius / 4, 1 [mm])
    message: >
      The cam is close to undercut: its least radius of curvature is {least_curvature_radius},
      and it will wear there. A larger base radius helps.
    derived: true

assumptions:
  friction:
    when: has_cam and loaded and not given(friction)
    message: "No friction is given: the follower's guide has none."

  spring_rate:
    when: has_cam and loaded and not given(spring_rate)
    message: "No spring_rate is given: no spring force grows with the lift."

  spring_preload:
    when: has_cam and loaded and not given(spring_preload)
    message: "No spring_preload is given: there is no spring force at the lowest position."

limits:
  - A disc cam is taken to turn steadily, under a rigid follower that a spring or a load holds on it.
    Vibration, grooved cams, and friction at the contact or from side load on the guide are not covered.
  - Contact stress is for steel on steel, and unless you give a limit it is held to the tensile strength.
    That guards against denting; it is no proof of the surface's fatigue life.
