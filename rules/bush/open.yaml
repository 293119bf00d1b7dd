# An open bush under a load that lifts it, tilts it or pushes it sideways. Its opening faces −z.
format: 2
family: bush

# FLI prints these for C under lift-off, the weakest direction. A vendor's method says which series they cover.
tables:
  lift_off_factors:
    label: Share of C that an open KB or LME bush has under lift-off
    source: fli-glf1a, p. 114
    lookup: exact
    key_unit: mm
    rows: {12: 0.64, 16: 0.64, 20: 0.54, 25: 0.57, 30: 0.57, 40: 0.57, 50: 0.57, 60: 0.57, 80: 0.57}

  aligning_lift_off_factors:
    label: Share of C that an open TK bush has under lift-off
    source: fli-glf1a, p. 114
    lookup: exact
    key_unit: mm
    rows: {12: 0.44, 16: 0.44, 20: 0.6, 25: 0.6, 30: 0.6, 40: 0.6, 50: 0.6}

rules:
  open_factor: {label: Lift-off factor, symbol: f_o, value: unknown, source: "fli-glf1a, p. 114"}

  # Up to 45° from straight down, a load rests on rows that an open bush still has.
  open_side_share: {label: Side load that an open bush takes per pressing load, value: 1, derived: true}

  toward_opening:
    label: The load lifts, tilts or pushes sideways
    value: tilting_moment > 0 or radial < 0 or abs(lateral) > open_side_share * radial
    derived: true

  loaded_toward_opening: {value: "any(toward_opening, over=(block, phase, instant))", derived: true}

  # Taking the factor for side loads, moments and C0 too is our own step.
  direction_factor:
    label: Factor for the load's direction
    symbol: f_d
    when: given(open_factor) and toward_opening
    value: open_factor
    otherwise: 1
    derived: true

  open_rating:
    label: Rating of an open bush toward its opening
    value: unknown
    unit: N
    source: nb-bush
    missing: >
      The load lifts, tilts or pushes sideways. An open bush then carries less than its rating, by a
      factor that is not on record for this one. Ask the vendor, or use a closed bush.

checks:
  open_bush:
    label: Load on an open bush
    when: loaded_toward_opening and is_open and (given(open_rating) or not given(open_factor))
    holds: open_rating >= required_static_safety * max(P0 * direction_factor, over=(block, phase, instant))
    source: nb-bush

assumptions:
  open_factor:
    when: loaded_toward_opening and given(open_factor)
    message: >
      The opening faces −z. A load that lifts, tilts or pushes sideways is divided by {open_factor}, which
      FLI prints for C under lift-off. Using it for side loads, moments and C0 is derived.
    source: fli-glf1a, p. 114
