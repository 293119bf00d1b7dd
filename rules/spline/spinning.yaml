# A spline shaft that spins: its critical speed, and the support bearing of a rotary nut.
format: 2
family: spline

given:
  shaft_speed: {label: Shaft speed, symbol: N, unit: rpm, duty: shaft_speed}
  unbalanced: {label: A mass spins off the shaft's axis, kind: flag}
  # Each mass times its own deflection under a unit force, times EI, summed. The first two are divided by l³.
  span_whirl_mass: {label: Mass that whirls, symbol: m_w, unit: kg}
  trial_whirl_mass: {label: Mass that whirls on a trial span, symbol: "m_w,i", unit: kg, over: [trial]}
  arm_whirl_sum: {label: Sum of m·a³/3 beyond the nuts, symbol: S_m, unit: kg·m3}
  # For an arm that is pinned at its outer nuts' centres, or clamped at the centre of its one nut.
  overhang_whirl_sum: {label: Masses times their own give on an arm, symbol: S_m, unit: kg·m3}
  overhang_own_sum: {label: "The arm's own give, summed over its length", symbol: S_s, unit: m4}

tables:
  mode_factors:
    label: Factor of the first bending mode, by the shaft's ends
    source: thk-gc, A-462
    rows: {cantilever: 1.875, pinned: 3.142, clamped: 4.73}

  stiffness_factors:
    label: Least stiffness across the shaft in EI/l³, by its ends
    derived: true
    rows: {cantilever: 3, pinned: 48, clamped: 192}

rules:
  whirl_ends:
    label: Ends of the shaft
    symbol: ends
    value: ends if given(span) else "cantilever" if is_arm else "pinned" if assumed_pinned else "clamped"
    derived: true

  # No nut holds an arm more firmly than a clamp at its face. The harsh bound is the length of a clamped bar
  # that whirls as Dunkerley's sum for the whole arm does.
  whirl_span:
    label: Length that whirls
    symbol: l
    value: max(reach - carriage_length / 2, 1 [mm]) if is_arm else shaft_span
    harsh: mode_factor * overhang_own_sum ** 0.25 if is_arm else shaft_span
    unit: mm
    derived: true
    missing: >
      The shaft stays clear of its critical speed only if its nuts hold it like a clamp. Take a thicker shaft,
      or ask the vendor. If the nuts travel on it, add `shaft` with its span and ends.

  mode_factor:
    label: Factor of the first bending mode
    symbol: λ
    value: mode_factors(whirl_ends)
    source: thk-gc, A-462

  # λ²/(2π·l²)·√(EI/ρA) for a round bar of the minor diameter d, whose √(I/A) is d/4.
  critical_speed:
    label: Critical speed, less a margin of 20 %
    symbol: N_c
    when: given(shaft_speed)
    value: >
      0.8 * mode_factor ** 2 * shaft_minor_diameter / (8 * pi * whirl_span ** 2) * sqrt(elastic_modulus / density)
    unit: rpm
    result: critical_speed
    source: thk-gc, A-462

  # Nuts set apart get no credit for sparing the place where the shaft is softest.
  span_whirl_sum:
    label: Masses times their own give on the span, times EI
    symbol: S_m
    when: not is_arm
    value: >
      shaft_span ** 3 * max(
      moving_mass / stiffness_factors(whirl_ends),
      span_whirl_mass if given(span) else sum(trial_share * trial_whirl_mass, over=trial))
    unit: kg·m3
    derived: true

  whirl_sum:
    label: Masses times their own give, times EI
    symbol: S_m
    value: arm_whirl_sum if is_arm else span_whirl_sum
    harsh: overhang_whirl_sum if is_arm else span_whirl_sum
    unit: kg·m3
    derived: true

  mass_speed:
    label: Critical speed of the masses on a weightless shaft
    symbol: N_m
    value: sqrt(stiffness * equal_shafts / whirl_sum) / (2 * pi)
    unit: rpm
    derived: true

  # Dunkerley's sum, which never reads high.
  loaded_critical_speed:
    label: Critical speed with the moving mass, less a margin of 20 %
    symbol: "N_c,m"
    when: given(shaft_speed) and moving_mass > 0
    value: 1 / sqrt(1 / critical_speed ** 2 + 1 / (0.8 * mass_speed) ** 2)
    unit: rpm
    result: loaded_critical_speed
    derived: true

  # With one x and no `shaft`, a load beyond the nuts may be on a quill, which slides out by the stroke at most.
  may_be_quill:
    value: given(shaft_speed) and span_assumed and moving_mass > 0 and reach > carriage_length / 2
    derived: true

  quill_length: {label: Longest free end, symbol: l_q, value: reach + stroke, unit: mm, derived: true}

  bare_quill_speed:
    label: Critical speed of the bare shaft if it slides out
    symbol: N_q
    value: >
      mode_factors("cantilever") ** 2 * shaft_minor_diameter / (8 * pi * quill_length ** 2)
      * sqrt(elastic_modulus / density)
    unit: rpm
    source: thk-gc, A-462

  quill_speed:
    label: The same with the mass at its end, less a margin of 20 %
    symbol: "N_q,m"
    when: may_be_quill
    value: >
      0.8 / sqrt(1 / bare_quill_speed ** 2
      + (2 * pi) ** 2 * moving_mass * quill_length ** 3 / (3 * stiffness * equal_shafts))
    unit: rpm
    derived: true

  has_bearing: {value: given(bearing_C0) or (given(rotary) and rotary), derived: true}

  # The bearing is wider than the nut's ball rows, so a moment loads it less than it does them.
  bearing_load:
    label: Highest load on the support bearing
    symbol: P_b
    when: has_bearing
    value: max(hypot(radial, lateral), over=(block, phase, instant))
    harsh: max(hypot(radial, lateral) + moment_load, over=(block, phase, instant))
    unit: N
    derived: true
    missing: >
      No moment rating is on record for the support bearing. Ask the vendor, or set two nuts apart, which turns
      the moment into forces.

  bearing_safety:
    label: Static safety of the support bearing
    symbol: "f_s,b"
    when: has_bearing
    value: temperature_factor * bearing_C0 / bearing_load
    digits: 3
    derived: true

  # A ball bearing's dynamic rating is for a million turns.
  bearing_life:
    label: Life of the support bearing
    symbol: "L_h,b"
    when: has_bearing and given(shaft_speed)
    value: >
      reliability_factor * 1000000 * (temperature_factor * bearing_C / (load_factor * bearing_load)) ** 3 / shaft_speed
    unit: h
    derived: true

  required_bearing_life:
    label: Required life in hours
    symbol: "L_h,req"
    value: required_hours if given(required_hours) else required_life / (cycle_distance * cycle_rate)
    unit: h
    derived: true
    missing: The support bearing wears by the hour. Give the life in hours, or motion.cycles_per_minute.

checks:
  critical_speed:
    label: Critical speed
    when: given(shaft_speed)
    value: shaft_speed
    at_most: critical_speed
    unit: rpm
    message: The shaft would whirl. Take a thicker shaft or a shorter span, or clamp its ends.
    source: thk-gc, A-462

  loaded_critical_speed:
    label: Critical speed with the mass
    when: given(shaft_speed) and moving_mass > 0
    value: shaft_speed
    at_most: loaded_critical_speed
    unit: rpm
    message: The shaft would whirl with what it carries. Take a thicker shaft or a shorter span, or clamp its ends.
    derived: true

  quill_speed:
    label: Critical speed as a quill
    when: may_be_quill and not (given(quill_speed) and shaft_speed <= quill_speed)
    holds: unknown
    missing: >
      A load lies beyond the nuts, and the shaft may whirl if it slides out with it. If it does, give the load's x
      at both ends of the stroke, like `x: [200 mm, 400 mm]`. If not, add `shaft` with its span and ends.
    derived: true

  nut_speed:
    label: Speed of the rotary nut
    when: given(shaft_speed) and (given(max_speed) or (given(rotary) and rotary))
    value: shaft_speed
    at_most: max_speed
    unit: rpm
    source: thk-511-spline, A3-114

  bearing_safety:
    label: Static safety of the support bearing
    when: has_bearing and bearing_load > 0
    value: bearing_safety
    at_least: required_static_safety
    derived: true

  bearing_life:
    label: Life of the support bearing
    when: has_bearing and given(shaft_speed) and bearing_load > 0 and given(required_life)
    value: bearing_life
    at_least: required_bearing_life
    unit: h
    derived: true

warnings:
  unbalance:
    when: given(shaft_speed) and moving_mass > 0 and not unbalanced
    message: What spins with the shaft is taken to be balanced. Enter the pull of an unbalance under `forces`.

  centrifugal:
    when: unbalanced
    message: >
      A mass off the shaft's axis is taken to spin with it, and its centrifugal force is counted.
      If it doesn't spin, enter its weight under `forces`.

  bearing_at_rest:
    when: has_bearing and not given(shaft_speed)
    message: The support bearing of this rotary nut is checked only at rest. Give `shaft_speed`.

assumptions:
  shaft_speed:
    when: not given(shaft_speed)
    message: "No shaft speed is given: the shaft doesn't spin, and the critical speed is not checked."

limits:
  - The critical speed takes each mass as a point, and the nuts as rigid.
  - A support bearing's life is that under its highest load, spinning all the time.
