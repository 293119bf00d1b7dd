# What is moved: its inertia and its unbalance, as the indexer's output feels them.
format: 2
family: indexer
axes: [body]

given:
  body_shape: {label: Shape, kind: text, over: body}
  body_count: {label: Count, symbol: N, over: body}
  body_mass_entered:
    {label: Mass, symbol: m, unit: kg, over: body, missing: Give the `mass` of each given inertia.}
  body_inertia_entered: {label: Inertia about its own centre, symbol: J_c, unit: kg·m2, over: body}
  body_diameter:
    {label: Diameter, symbol: D, unit: mm, over: body, missing: Give the `diameter` of each given inertia.}
  body_bore: {label: Bore, symbol: d, unit: mm, over: body}
  body_length: {label: Length, symbol: l, unit: mm, over: body}
  body_width: {label: Width, symbol: w, unit: mm, over: body}
  body_thickness: {label: Thickness, symbol: b, unit: mm, over: body}
  body_density: {label: Density, symbol: ρ, unit: kg/m3, over: body}
  body_radius: {label: Radius of its centre, symbol: r, unit: mm, over: body}
  body_has_radius: {label: A radius is given, kind: flag, over: body}
  body_angle: {label: Angle on the table, symbol: ψ, unit: deg, over: body}
  body_may_be_absent: {label: May be absent, kind: flag, over: body}
  body_on_load: {label: Turns with the load, kind: flag, over: body}
  gear_indexer_teeth: {label: Teeth on the indexer, symbol: z_1}
  gear_load_teeth: {label: Teeth on the load, symbol: z_2}
  gear_efficiency: {label: Efficiency of the gears, symbol: η_g, unit: "%"}
  conveyor_sprocket_diameter: {label: Sprocket diameter, symbol: D_s, unit: mm}
  conveyor_chain_mass: {label: Mass of the chain, symbol: m_c, unit: kg}
  conveyor_load_mass: {label: Mass on the conveyor, symbol: m_l, unit: kg}

rules:
  geared: {label: The load is geared, value: given(gear_load_teeth), derived: true}
  conveys: {label: The load is a conveyor, value: given(conveyor_sprocket_diameter), derived: true}

  ratio:
    label: Turns of the load for one of the output
    symbol: i
    when: geared
    value: gear_indexer_teeth / gear_load_teeth
    otherwise: 1
    source: psmotion

  torque_ratio:
    label: Torque at the output for that at the load
    symbol: i_T
    when: geared
    value: ratio / gear_efficiency
    otherwise: 1
    derived: true

  load_step:
    label: Step of the geared load
    symbol: Φ_L
    when: geared
    value: ratio * step
    unit: deg
    duty: load_step
    source: psmotion

  sprocket_radius:
    label: Sprocket radius
    symbol: R_s
    value: conveyor_sprocket_diameter / 2
    unit: mm
    derived: true

  feed:
    label: Feed of the conveyor
    symbol: s
    value: ratio * step * sprocket_radius
    unit: mm
    duty: feed
    derived: true

  body_mass:
    label: Mass of one
    symbol: m
    value: >
      body_mass_entered if not given(body_density)
      else body_density * body_thickness * body_length * body_width if body_shape == "block"
      else body_density * body_thickness * pi * (body_diameter ** 2 - body_bore ** 2) / 4 if body_shape == "ring"
      else body_density * body_thickness * pi * body_diameter ** 2 / 4
    unit: kg
    derived: true

  own_inertia:
    label: Inertia about its own centre
    symbol: J_c
    value: >
      body_mass * body_diameter ** 2 / 8 if body_shape == "disc"
      else body_mass * (body_diameter ** 2 + body_bore ** 2) / 8 if body_shape == "ring"
      else body_mass * (body_length ** 2 + body_width ** 2) / 12 if body_shape == "block"
      else body_inertia_entered if body_shape == "given"
      else 0
    unit: kg·m2
    derived: true

  body_inertia:
    label: Inertia about the axis
    symbol: J_b
    value: >
      body_count * body_mass * body_radius ** 2 if body_shape == "point"
      else body_count * (own_inertia + body_mass * body_radius ** 2) if body_radius > 0
      else body_count * own_inertia
    unit: kg·m2
    derived: true

  conveyor_inertia:
    label: Inertia of the chain and what it carries
    symbol: J_v
    when: conveys
    value: (conveyor_chain_mass + conveyor_load_mass) * sprocket_radius ** 2
    otherwise: 0
    unit: kg·m2
    source: ckd-ax

  load_inertia:
    label: Inertia on the load's shaft
    symbol: J_L
    value: sum(body_inertia if body_on_load else 0, over=body) + conveyor_inertia
    unit: kg·m2
    derived: true

  direct_inertia:
    label: Inertia on the indexer's shaft
    symbol: J_1
    when: not all(body_on_load, over=body)
    value: sum(0 if body_on_load else body_inertia, over=body)
    otherwise: 0
    unit: kg·m2
    derived: true

  inertia:
    label: Inertia at the output
    symbol: J
    value: >
      direct_inertia + load_inertia * ratio ** 2 if geared
      else sum(body_inertia, over=body) + conveyor_inertia
    unit: kg·m2
    duty: inertia
    source: cn-dial

  # Masses that stand evenly round the axis balance. With some absent, half of them side by side is worst.
  body_unbalance:
    label: Unbalance
    symbol: U_b
    value: >
      0 if body_radius == 0
      else body_mass * body_radius if body_count == 1
      else body_mass * body_radius * sin(pi * floor(body_count / 2) / body_count) / sin(pi / body_count)
      if body_may_be_absent
      else 0
    unit: kg·m
    derived: true

  placed:
    label: Always there, at a known angle on the load
    value: given(body_angle) and body_on_load and not body_may_be_absent
    derived: true

  placed_unbalance:
    label: Unbalance of the masses at known angles
    symbol: U_p
    when: any(placed, over=body)
    value: >
      hypot(sum(body_unbalance * cos(body_angle) if placed else 0, over=body),
            sum(body_unbalance * sin(body_angle) if placed else 0, over=body))
    otherwise: 0
    unit: kg·m
    derived: true

  load_unbalance:
    label: Unbalance of the load
    symbol: U
    value: placed_unbalance + sum(body_unbalance if body_on_load and not placed else 0, over=body)
    unit: kg·m
    derived: true

  direct_unbalance:
    label: Unbalance on the indexer's shaft
    symbol: U_1
    when: not all(body_on_load, over=body)
    value: sum(0 if body_on_load else body_unbalance, over=body)
    otherwise: 0
    unit: kg·m
    derived: true

  swept_diameter:
    label: Diameter swept
    symbol: D_b
    value: >
      2 * body_radius if body_shape == "point"
      else 2 * body_radius + hypot(body_length, body_width) if body_shape == "block"
      else 2 * body_radius + body_diameter if body_radius > 0
      else body_diameter
    unit: mm
    derived: true

  table_diameter:
    label: Table diameter
    symbol: D_t
    when: not conveys
    value: max(ratio * swept_diameter if body_on_load else swept_diameter, over=body)
    unit: mm
    duty: table_diameter
    derived: true

  unplaced:
    label: A shape on the table without a radius
    value: not conveys and body_on_load and not body_has_radius and body_shape != "given"
    derived: true

  widest:
    label: Widest diameter swept
    symbol: D_w
    value: max(swept_diameter if body_on_load else 0, over=body)
    unit: mm
    derived: true

  # One such body may be a hub, and up to three wide ones a dial with its rings. More are likely stations.
  may_be_off_axis:
    label: It may stand beside the axis
    value: unplaced and (body_shape == "block" or not given(widest) or body_diameter <= widest / 2)
    derived: true

checks:
  radius:
    label: Radius of the masses
    when: any(body_count > 1 and not body_has_radius, over=body)
    holds: unknown
    missing: >
      A mass with a `count` has no `radius`, so inertia and torque may be far too low.
      Give its distance from the axis; 0 mm if they all sit on it.
    derived: true

  radius_one_by_one:
    id: radius
    label: Radius of the masses
    when: >
      not any(body_count > 1 and not body_has_radius, over=body)
      and (sum(1 if may_be_off_axis else 0, over=body) > 1 or sum(1 if unplaced else 0, over=body) > 3)
    holds: unknown
    missing: >
      Several masses have no `radius`, so inertia and torque may be far too low.
      Give each its distance from the axis; 0 mm if it sits on it.
    derived: true

warnings:
  # An inertia about the axis is at least m·r², so one well under that can't be meant so.
  inertia_about_the_axis:
    when: any(body_radius > 0 and body_inertia_entered >= 0.9 * body_mass * body_radius ** 2, over=body)
    message: >
      A given `inertia` is taken about the body's own centre, and its `radius` adds m·r² to it. If it is already
      about the indexer's axis, that counts twice: take m·r² off it.
    derived: true

  centred_mass:
    when: any(body_count == 1 and not body_has_radius and (body_shape == "block" or body_may_be_absent), over=body)
    message: A block or workpiece without a `radius` is centred on the axis. Anywhere else it takes more torque.
    derived: true

assumptions:
  balanced:
    when: any(body_count > 1 and body_radius > 0 and not body_may_be_absent, over=body)
    message: >
      Masses with a count stand evenly spaced, so they balance,
      unless they are marked `may_be_absent` to size for a half-filled table.

  same_side:
    when: sum(1 if body_unbalance > 0 and not placed else 0, over=body) > 1
    message: Unbalanced masses without an `angle` are all taken to lie on the same side.
