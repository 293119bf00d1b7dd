# What all cams share: the follower's motion, the pressure angle, and room for the shaft and the pivot.
# A lever's lift is the arc that its roller travels.
format: 2
family: follower
calc: [disc-cam, eccentric-cam, involute-cam]
axes: [position]

given:
  base_radius: {label: "Base radius, to the roller's centre", symbol: r_0, unit: mm, digits: 5, result: base_radius}
  roller_radius: {label: Roller radius, symbol: r, unit: mm}
  flat_face: {label: The follower is a flat face, kind: flag}
  lever_length: {label: Lever length, symbol: l, unit: mm, digits: 5, result: lever_length}
  pivot_distance: {label: Distance from camshaft to pivot, symbol: c, unit: mm}
  pivot_diameter: {label: Diameter of the lever's hub, symbol: d_p, unit: mm}
  shaft_diameter: {label: Diameter of the camshaft or hub, symbol: d_s, unit: mm}
  cam_speed: {label: Speed of the cam, symbol: n_c, unit: rpm}
  rise_limit: {label: Pressure angle limit, symbol: "φ_lim", unit: deg, source: "sankyo-tech, 2-3"}
  return_limit: {label: Pressure angle limit in a return, symbol: "φ_lim,r", unit: deg}
  greatest_cam_radius:
    {label: Greatest radius of the cam's surface, symbol: R_max, unit: mm, digits: 5, result: greatest_cam_radius}
  cam_angle: {label: Cam angle, symbol: θ, unit: deg, over: [position]}
  direction: {label: Direction of travel, symbol: δ, over: [position]}
  lift: {label: Lift, symbol: y, unit: mm, over: [position]}
  lift_rate: {label: Lift by cam angle, symbol: y′, unit: mm/rad, over: [position]}
  lift_acceleration: {label: Acceleration by cam angle, symbol: y″, unit: mm/rad2, over: [position]}
  pressure_angle: {label: Pressure angle, symbol: φ, unit: deg, over: [position]}

rules:
  has_cam: {label: A cam is given, value: given(base_radius), derived: true}

  least_cam_radius:
    label: Least radius of the cam's surface
    symbol: R_min
    value: base_radius - roller_radius
    unit: mm
    digits: 5
    result: least_cam_radius
    derived: true

  angular_speed:
    label: Angular speed of the cam
    symbol: ω
    value: 2 * pi * cam_speed
    unit: 1/s
    derived: true

  velocity:
    label: Velocity
    symbol: v
    value: lift_rate * angular_speed
    unit: m/s
    source: sankyo-tech, eq. 3-27

  acceleration:
    label: Acceleration
    symbol: a
    value: lift_acceleration * angular_speed ** 2
    unit: m/s2
    source: sankyo-tech, eq. 3-28

  rise_pressure_angle:
    label: Peak pressure angle in a rise
    symbol: φ_max
    when: has_cam
    value: max(abs(pressure_angle) if direction > 0 else 0, over=position)
    unit: deg
    result: rise_pressure_angle
    derived: true

  return_pressure_angle:
    label: Peak pressure angle in a return
    symbol: "φ_max,r"
    when: has_cam and any(direction < 0, over=position)
    value: max(abs(pressure_angle) if direction < 0 else 0, over=position)
    unit: deg
    result: return_pressure_angle
    derived: true

checks:
  pressure_angle:
    label: Pressure angle
    when: has_cam and not flat_face
    value: rise_pressure_angle
    at_most: rise_limit
    unit: deg
    message: The follower may jam. Enlarge the cam, rise more slowly, or change the offset or the lever.
    source: sankyo-tech, 2-3

  return_pressure_angle:
    label: Pressure angle in a return
    when: given(return_pressure_angle) and not flat_face
    value: return_pressure_angle
    at_most: return_limit
    unit: deg
    message: >
      Enlarge the cam or return more slowly. Where only a light spring drives the return,
      you may raise return_pressure_angle_limit.
    source: sankyo-tech, 2-3

  shaft_room:
    label: Room for the camshaft
    fit: true
    when: has_cam and (given(shaft_diameter) or least_cam_radius <= 0)
    value: base_radius
    at_least: roller_radius + (shaft_diameter / 2 if given(shaft_diameter) else 0.001 [mm])
    unit: mm
    message: The follower would run into the camshaft. Enlarge the cam, or use a smaller roller on the same base radius.
    derived: true

  pivot_room:
    label: Room for the pivot
    fit: true
    when: given(pivot_distance)
    value: pivot_distance
    at_least: greatest_cam_radius + (pivot_diameter / 2 if given(pivot_diameter) else 0)
    unit: mm
    message: The cam would hit the lever's pivot. Move the pivot further out.
    derived: true

warnings:
  small_hub:
    when: has_cam and not given(shaft_diameter) and least_cam_radius > 0 and least_cam_radius < roller_radius
    message: "The cam's least radius is only {least_cam_radius}, and its shaft must fit in that. Give shaft_diameter."
    derived: true

assumptions:
  shaft_diameter:
    when: has_cam and not given(shaft_diameter)
    message: "No shaft_diameter is given: room for the camshaft is not checked."

  lever_arm:
    when: given(pivot_distance)
    message: "The lever's arm is taken to pass beside the cam or round it: only its pivot is checked for room."

  pivot_diameter:
    when: given(pivot_distance) and not given(pivot_diameter)
    message: "No pivot_diameter is given: the cam need only clear the pivot's axis."
