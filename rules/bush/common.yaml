# The method for a slide bush whose vendor has none of its own: P = |Fr| + |Ft| + K·(|Mp| + |My|).
format: 2
family: bush

given:
  shaft_hardness: {label: Shaft hardness in HRC, symbol: HRC}
  orientation: {label: Position of the ball rows, symbol: rows, kind: text}

tables:
  load_factor_by_speed:
    label: Load factor by speed, the upper end of each band
    source: urb-011, p. 625
    lookup: next_higher
    key_unit: m/min
    rows: {15: 1.5, 60: 2, unlimited: 3.5}

  hardness_factors:
    label: Hardness factor by the shaft's HRC
    source: pbc
    lookup: next_lower
    rows: {40: 0.27, 50: 0.53, 60: 1}

  # The factors that vendors publish are static. The dynamic ones are ratios of IKO's printed ratings.
  static_row_factors:
    label: Gain in C0 with the load between two rows, by ball rows
    source: urb-011, p. 627
    lookup: exact
    rows: {3: 1, 4: 1.414, 5: 1.463, 6: 1.280, 8: 1.115}

  dynamic_row_factors:
    label: Gain in C with the load between two rows, by ball rows
    source: iko-1579e
    derived: true
    lookup: exact
    rows: {4: 1.15, 5: 1.19, 6: 1.06, 8: 0.99}

rules:
  part_length: {label: Bush length, symbol: L_b, value: length, unit: mm, derived: true}
  part_mass: {label: Bush mass, symbol: m_b, value: mass, unit: kg, derived: true}
  flange_unknown: {value: style == "flanged" and not given(flange_diameter), derived: true}
  is_open: {value: style == "open", derived: true}

  # Only an open bush can run on a supported shaft, which doesn't bend.
  span_assumed: {value: not given(ends) and not (given(is_open) and is_open), derived: true}

  part_width:
    label: Bush width
    symbol: W_b
    value: housing_width if housed else flange_diameter if given(flange_diameter) else outer_diameter
    unit: mm
    derived: true

  usual_static_safety:
    label: Static safety for calm duty
    symbol: "f_s,req"
    value: 2
    source: urb-011, p. 623

  shaft_mass_per_length: {label: Shaft mass, symbol: m_s, value: round_bar_mass, unit: kg/m, derived: true}
  I_s: {label: Second moment of area, symbol: I, value: pi * shaft_diameter ** 4 / 64, unit: mm4, derived: true}
  Z_s: {label: Section modulus, symbol: Z, value: pi * shaft_diameter ** 3 / 32, unit: mm3, derived: true}

  E_one:
    label: Moment coefficient of one bush
    symbol: K_1
    value: K_one if given(K_one) else C0 / M0
    unit: 1/mm
    source: nb-linear-system

  E_two: {label: Moment coefficient of two touching, symbol: K_2, value: K_two, unit: 1/mm, source: nb-linear-system}

  P: {label: Equivalent load, symbol: P, value: transverse_load / direction_factor, unit: N, source: nb-linear-system}
  P0: {label: Static equivalent load, symbol: P_0, value: P, unit: N, source: nb-linear-system}

  full_hardness: {label: Shaft hardness that the ratings need, symbol: HRC_min, value: 60, source: urb-011}

  hardness_factor:
    when: given(hardness_factor_entered) or given(shaft_hardness)
    value: >
      hardness_factor_entered if given(hardness_factor_entered)
      else 1 if shaft_hardness >= full_hardness
      else hardness_factors(shaft_hardness)
    otherwise: 1
    source: pbc
    missing: >
      No hardness factor is published for {shaft_hardness} HRC.
      Ask the vendor, and enter it as conditions.hardness_factor.

  wants_orientation: {value: given(orientation) and orientation == "between_rows", derived: true}
  rated_over_a_row: {label: The ratings are for one row under the load, value: not is_open, derived: true}

  # A load that swings, or a moment, which presses on both sides of the bush, comes to lie over a row.
  # Forces add up to their full size only if they all point one way; 0.999 allows about 2.5° either side.
  load_keeps_direction:
    value: >
      not has_moment and all(
      hypot(sum(radial, over=(phase, instant)), sum(lateral, over=(phase, instant)))
      >= 0.999 * sum(hypot(radial, lateral), over=(phase, instant)), over=block)
    derived: true

  oriented:
    value: wants_orientation and load_keeps_direction and not housed and given(rated_over_a_row) and rated_over_a_row
    derived: true

  dynamic_orientation_factor:
    label: Orientation factor for C
    symbol: f_B
    when: oriented
    value: >
      C_max / C if given(C_max)
      else dynamic_row_factors(ball_rows) if given(dynamic_row_factors(ball_rows)) else 1
    otherwise: 1
    source: iko-1579e
    derived: true

  static_orientation_factor:
    label: Orientation factor for C0
    symbol: f_B0
    when: oriented
    value: >
      C0_max / C0 if given(C0_max)
      else static_row_factors(ball_rows) if given(static_row_factors(ball_rows)) else 1
    otherwise: 1
    source: urb-011, p. 627

  dynamic_rating:
    value: hardness_factor * temperature_factor * contact_factor * dynamic_orientation_factor * C
    source: thk-gc, A-538

  static_rating:
    value: hardness_factor * temperature_factor * contact_factor * static_orientation_factor * C0
    source: nbs, p. 58

  max_temperature:
    value: 80 [degC] if retainer == "resin" else unknown
    source: thk-gc, A-539

checks:
  life: {source: "thk-gc, A-538"}
  life_hours: {source: "thk-gc, A-538"}
  static_safety: {source: "nbs, p. 58"}

  roll_moment:
    label: Roll moment
    when: has_roll
    holds: not has_roll
    message: >
      A bush turns freely on a single round shaft, so it can't hold a moment about the shaft.
      Add a second shaft, or use a ball spline (`family: spline`).
    derived: true

  shaft:
    label: Shaft of an open bush
    when: not given(ends) and not span_assumed
    holds: unknown
    missing: >
      An open bush may run on a supported shaft or on one that sags. Add `shaft: {ends: supported}`,
      or `shaft` with its span and `ends: pinned` or `clamped`.
    derived: true

  supported_shaft:
    label: Fit on a supported shaft
    when: given(ends) and not bends
    holds: is_open
    message: Only an open bush can pass the support under the shaft.
    derived: true

  slope:
    label: Slope at the bush
    when: sags and given(max_tilt)
    value: slope
    at_most: max_tilt
    unit: deg
    message: The shaft tilts more than the bush can align itself. Take a thicker shaft or a shorter span.
    source: ina-tpi122, p. 5

warnings:
  no_shaft:
    when: not given(ends)
    message: No shaft is given. A longer one, or one held at one end, bends more. Add `shaft` with its span and ends.

  static_load_factor:
    when: not shocks and static_safety >= required_static_safety and static_safety < load_factor
    message: >
      Where speed or shocks matter, THK also divides a bush's static rating by the load factor. The static safety
      of {static_safety} doesn't cover the load factor of {load_factor}.
    source: thk-gc, A-539

  orientation_lost:
    when: wants_orientation and not load_keeps_direction
    message: >
      The load on a bush changes direction or tilts it, so it can't stay between two ball rows.
      No credit is taken for orientation.

  orientation_unrated:
    when: wants_orientation and load_keeps_direction and not oriented
    message: No gain from orientation is on record for this bush, so none is taken.

assumptions:
  hardness:
    when: not given(hardness_factor_entered) and not given(shaft_hardness)
    message: "No shaft hardness is given: the shaft is hardened as the vendor asks, to 58 or 60 HRC or more."

  orientation:
    when: not given(orientation)
    message: "No orientation is given: a ball row may lie right under the load, so the ratings take no credit."

  supported:
    when: given(ends) and not bends
    message: The support under the shaft is rigid, so the shaft doesn't bend. The bushes' openings face −z.

limits:
  - The bushes pass no force along the shaft, so it is not checked for buckling.
  - No limit on slope is on record for bushes that don't align themselves.
    Where the shaft bends enough to pinch them, URB asks for a static safety of 2 to 4.
