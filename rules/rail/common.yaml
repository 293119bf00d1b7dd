# The method for a rail block whose vendor has none of its own: P = |Fr| + |Ft| + moments.
format: 2
family: rail

given:
  stop_strips: {label: Rails and blocks lie against stop strips, kind: flag}

tables:
  reliability_factors:
    label: Life factor by reliability
    source: rexroth-r999000353, p. 23
    lookup: next_higher
    key_unit: "%"
    rows: {90: 1, 95: 0.64, 96: 0.55, 97: 0.47, 98: 0.37, 99: 0.25}

rules:
  p:
    label: Life exponent
    symbol: p
    value: 10 / 3 if rolling_element == "roller" else 3
    source: thk-511, A1-64

  part_length:
    label: Block length
    symbol: L_b
    value: block_length
    harsh: block_length + added_length if lengthened else block_length
    unit: mm
    derived: true
    missing: Its seals or lubricator lengthen the block by up to {added_length}. Look the length up, or leave that room.

  part_width: {label: Block width, symbol: W_b, value: block_width, unit: mm, derived: true}

  usual_static_safety:
    label: Static safety for calm duty
    symbol: "f_s,req"
    value: 3 if rolling_element == "roller" else 2
    source: iko-1578e, III-6
    derived: true

  shock_static_safety:
    value: 5 if rolling_element == "roller" else 3
    source: iko-1578e, III-6
    derived: true

  E_roll:
    label: Roll moment coefficient
    symbol: E_roll
    value: K_roll if given(K_roll) else C0 / M0_roll
    unit: 1/mm
    source: nb-linear-system

  E_pitch_one:
    label: Pitch moment coefficient of one block
    symbol: E_pitch
    value: K_pitch if given(K_pitch) else C0 / M0_pitch
    unit: 1/mm
    source: nb-linear-system

  E_yaw_one:
    label: Yaw moment coefficient of one block
    symbol: E_yaw
    value: K_yaw if given(K_yaw) else C0 / M0_yaw
    unit: 1/mm
    source: nb-linear-system

  E_pitch_two:
    label: Pitch moment coefficient of two touching blocks
    symbol: "E_pitch,2"
    value: K_pitch_two if given(K_pitch_two) else C0 / M0_pitch_two
    unit: 1/mm
    source: nb-linear-system

  E_yaw_two:
    label: Yaw moment coefficient of two touching blocks
    symbol: "E_yaw,2"
    value: K_yaw_two if given(K_yaw_two) else C0 / M0_yaw_two
    unit: 1/mm
    source: nb-linear-system

  # A two-block coefficient applies to the moment on the whole group, of which each block holds a share.
  # A longer group is at least as good as a pair, and as its blocks taken singly.
  E_pitch:
    label: Pitch moment coefficient
    symbol: E_pitch
    value: >
      touching * E_pitch_two if touching == 2 and given(E_pitch_two)
      else min(touching * E_pitch_two, E_pitch_one) if touching > 2 and given(E_pitch_two)
      else E_pitch_one
    unit: 1/mm
    source: nb-linear-system

  E_yaw:
    label: Yaw moment coefficient
    symbol: E_yaw
    value: >
      touching * E_yaw_two if touching == 2 and given(E_yaw_two)
      else min(touching * E_yaw_two, E_yaw_one) if touching > 2 and given(E_yaw_two)
      else E_yaw_one
    unit: 1/mm
    source: nb-linear-system

  roll_load:
    label: Roll moment as a load
    symbol: P_roll
    when: has_roll
    value: E_roll * abs(roll)
    otherwise: 0
    unit: N
    source: nb-linear-system

  pitch_load:
    label: Pitch moment as a load
    symbol: P_pitch
    when: has_pitch
    value: E_pitch * abs(pitch)
    otherwise: 0
    unit: N
    source: nb-linear-system

  yaw_load:
    label: Yaw moment as a load
    symbol: P_yaw
    when: has_yaw
    value: E_yaw * abs(yaw)
    otherwise: 0
    unit: N
    source: nb-linear-system

  P:
    label: Equivalent load
    symbol: P
    value: abs(radial) + abs(lateral) + roll_load + pitch_load + yaw_load
    unit: N
    source: rollon, MR-30

  P0:
    label: Static equivalent load
    symbol: P_0
    value: P
    unit: N
    source: rollon, MR-30

  running_load:
    label: Equivalent load with preload
    symbol: P_eff
    # The source steps down by 1 % where the preload is used up. Here more load never counts for less.
    value: P if preload == 0 else max(P, preload * (1 + min(P / (2.8 * preload), 1)) ** 1.5)
    source: rexroth-r999000353, p. 25

  screw_lift_limit: {label: Lift-off that the screws hold, symbol: F_max, value: screw_lift, unit: N, derived: true}
  screw_roll_limit: {label: Roll that the screws hold, symbol: "M_t,max", value: screw_roll, unit: N·m, derived: true}
  slip_limit: {label: Side load held without stop strips, symbol: "F_t,max", value: screw_slip, unit: N, derived: true}

  # Vendors print each limit alone. Here their shares add up, and a pitch moment counts as lift-off.
  screw_load:
    label: Pull on the screws
    symbol: F_s
    value: >
      max(max(-radial, 0) + pitch_load + (screw_lift_limit * abs(roll) / screw_roll_limit if has_roll else 0),
      over=(block, phase, instant))
    unit: N
    derived: true

  slip_load:
    label: Side load on the screws
    symbol: "F_s,t"
    value: max(abs(lateral) + yaw_load, over=(block, phase, instant))
    unit: N
    derived: true

  may_slip:
    value: given(stop_strips) and not stop_strips
    harsh: given(slip_limit) and not (given(stop_strips) and stop_strips)
    derived: true
    missing: "Set rails and blocks against stop strips, and give `conditions.stop_strips: true`."

  moment_safety:
    label: Static safety of the moments
    symbol: "f_s,M"
    when: has_roll or has_pitch or has_yaw
    value: static_rating / max(max(roll_load, pitch_load, yaw_load), over=(block, phase, instant))
    digits: 3
    result: moment_safety
    source: hiwin-g99te20, p. 2

  mass:
    label: Mass of blocks and rails
    symbol: m_g
    value: part_count * block_mass + guide_count * guide_length * rail_mass
    unit: kg
    digits: 3
    result: mass
    derived: true

checks:
  static_moment:
    label: Static moment
    when: has_roll or has_pitch or has_yaw
    value: moment_safety
    at_least: required_static_safety
    message: A second rail, or blocks further apart, would turn the moment into forces.
    source: hiwin-g99te20, p. 2

  valid_range:
    label: Range of the life formula
    when: travels
    value: mean_load
    at_most: 0.5 * hardness_factor * temperature_factor * C100
    unit: N
    message: The life formula holds only up to half the dynamic rating on a 100 km basis.
    source: rexroth-r999000353, p. 23

  screws:
    label: Screws
    when: given(screw_lift_limit) and screw_load > 0
    value: screw_load
    at_most: screw_lift_limit
    unit: N
    message: The screws, of class 8.8, would let go before the rollers do.
    derived: true

  slip:
    label: Side load without stop strips
    when: may_slip and given(slip_limit) and slip_load > 0
    value: slip_load
    at_most: slip_limit
    unit: N
    message: The rail or the block would shift. Set them against stop strips.
    derived: true

warnings:
  touching_without_rating:
    when: touching > 1 and ((has_pitch and not given(E_pitch_two)) or (has_yaw and not given(E_yaw_two)))
    message: >
      No moment rating for touching blocks is on record, so each block takes its share of the moment
      as a single block. The vendor's own figure would give a longer life.

assumptions:
  screws:
    when: not given(screw_lift_limit)
    message: No limits for the screws are on record for this part, so they are not checked.
