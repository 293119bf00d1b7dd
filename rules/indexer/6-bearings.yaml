# What the indexer's output bearings carry. Loads are added as if all acted at once, and the same way.
format: 2
family: indexer

given:
  own_bearings_entered: {label: The load has its own bearings, kind: flag}
  body_overhang:
    label: Overhang
    symbol: h
    unit: mm
    over: body
    missing: Give the `overhang` of each mass that is unbalanced or on a tilted axis.
  force_overhang:
    label: Overhang of the force
    symbol: h_F
    unit: mm
    over: force
    missing: Give the `overhang` of each radial or tangential force.
  gear_pitch_diameter:
    {label: Pitch diameter on the indexer, symbol: d_1, unit: mm, missing: Give gear.pitch_diameter.}
  gear_overhang: {label: Overhang of the gear, symbol: h_g, unit: mm, missing: Give gear.overhang.}
  conveyor_tension:
    label: Tension of the chain
    symbol: F_0
    unit: N
    missing: "Give conveyor.tension, or `output: {own_bearings: true}` if the sprocket's shaft has them."
  conveyor_overhang: {label: Overhang of the sprocket, symbol: h_s, unit: mm, missing: Give conveyor.overhang.}

rules:
  carries_load:
    label: The indexer carries the load
    value: not geared and not (given(own_bearings_entered) and own_bearings_entered)
    derived: true

  body_carried: {label: On the indexer's bearings, value: carries_load or not body_on_load, derived: true}
  force_carried: {label: On the indexer's bearings, value: carries_load or not force_on_load, derived: true}

  carried_weight:
    label: Weight on the indexer
    symbol: W_o
    value: g * sum(body_count * body_mass if body_carried else 0, over=body)
    unit: N
    derived: true

  axial_load:
    label: Thrust
    symbol: F_a
    value: >
      (carried_weight if tilt == 0 else carried_weight * cos(tilt) if tilt < 90 [deg] else 0)
      + (sum(force_axial if force_carried else 0, over=force) if any(force_axial > 0, over=force) else 0)
    unit: N
    duty: axial_load
    derived: true

  carried_unbalance:
    label: Unbalance on the indexer
    symbol: U_o
    value: direct_unbalance + (load_unbalance if carries_load else 0)
    unit: kg·m
    derived: true

  whirl:
    label: Bound on the acceleration of an unbalance, over its radius
    symbol: a_U
    value: hypot(acceleration, peak_speed ** 2)
    unit: rad/s2
    derived: true

  drive_pull:
    label: Force of the gear or chain on the output
    symbol: F_d
    when: geared or (conveys and carries_load)
    value: >
      2 * max(total_torque, holding_torque) / (gear_pitch_diameter * cos(20 [deg])) if geared
      else max(total_torque, holding_torque) / sprocket_radius + chain_weight + 2 * conveyor_tension
    otherwise: 0
    unit: N
    derived: true

  side_force:
    label: Force across the axis
    symbol: F_s
    value: hypot(force_radial, force_tangential) if force_carried else 0
    unit: N
    derived: true

  radial_load:
    label: Radial load
    symbol: F_r
    value: >
      (carried_weight * sin(tilt) if tilt > 0 else 0)
      + (carried_unbalance * whirl if carried_unbalance > 0 else 0)
      + (sum(side_force, over=force) if any(side_force > 0, over=force) else 0)
      + drive_pull
    unit: N
    duty: radial_load
    derived: true

  body_moment:
    label: Moment of an overhanging mass
    symbol: M_b
    value: >
      (body_count * body_mass * g * sin(tilt) * body_overhang if tilt > 0 else 0)
      + (body_unbalance * whirl * body_overhang if body_unbalance > 0 else 0)
      if body_carried else 0
    unit: N·m
    derived: true

  force_moment:
    label: Moment of a force
    symbol: M_F
    value: >
      (force_axial * force_radius if force_carried and force_axial > 0 else 0)
      + (side_force * force_overhang if side_force > 0 else 0)
    unit: N·m
    derived: true

  tilting_moment:
    label: Tilting moment
    symbol: M
    value: >
      (carried_unbalance * g * cos(tilt) if carried_unbalance > 0 and tilt < 90 [deg] else 0)
      + (0 if all(given(body_moment) and body_moment == 0, over=body) else sum(body_moment, over=body))
      + (0 if all(given(force_moment) and force_moment == 0, over=force) else sum(force_moment, over=force))
      + (drive_pull * gear_overhang if geared else drive_pull * conveyor_overhang if conveys and carries_load else 0)
    unit: N·m
    duty: tilting_moment
    derived: true

  axial_limit:
    label: Thrust limit
    symbol: "F_a,max"
    value: max_axial
    unit: N
    derived: true
    missing: Ask the vendor for the limit. The load is {axial_load}.

  radial_limit:
    label: Radial load limit
    symbol: "F_r,max"
    value: max_radial
    unit: N
    derived: true
    missing: Ask the vendor for the limit. The load is {radial_load}.

  tilting_limit:
    label: Tilting moment limit
    symbol: "M_max"
    value: max_tilting_moment
    unit: N·m
    derived: true
    missing: Ask the vendor for the limit. The load is {tilting_moment}.

checks:
  axial_load:
    label: Thrust
    when: not given(axial_load) or axial_load > 0
    value: axial_load
    at_most: axial_limit
    unit: N
    message: Take a larger frame, or give the load its own bearings.
    derived: true

  radial_load:
    label: Radial load
    when: not given(radial_load) or radial_load > 0
    value: radial_load
    at_most: radial_limit
    unit: N
    message: Take a larger frame, or give the load its own bearings.
    derived: true

  tilting_moment:
    label: Tilting moment
    when: not given(tilting_moment) or tilting_moment > 0
    value: tilting_moment
    at_most: tilting_limit
    unit: N·m
    message: Take a larger frame, or back up the table where the force acts.
    source: sankyo-tech, table 8-2

assumptions:
  bearings:
    when: not geared and not given(own_bearings_entered)
    message: "No other bearings are given: the indexer's output carries the whole load."

  spur_gears:
    when: geared
    message: The gears are spur gears of 20°, on parallel shafts. Enter a belt's tension under `forces`.

limits:
  - Thrust, radial load and tilting moment are each checked alone, without the service factor.
