# NBS adds the loads as the common method does. Its contact and reliability factors are stricter.
format: 2
family: rail
method: NBS

tables:
  life_factors:
    label: Life factor by reliability
    source: nbs, p. 6
    lookup: next_higher
    key_unit: "%"
    rows: {90: 1, 92: 0.81, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}

rules:
  P:
    value: abs(radial) + abs(lateral) + roll_load + pitch_load + yaw_load
    source: nbs, pp. 13-14

  P0:
    value: P
    source: nbs, p. 4

  # Every block on a rail counts, touching or not.
  contact_factor:
    when: per_guide > 1
    value: contact_factors(per_guide)
    otherwise: 1
    source: nbs, p. 4

  reliability_factor:
    when: reliability > 0.9
    value: life_factors(reliability)
    otherwise: 1
    source: nbs, p. 6

  option_preload: {value: preload_of_C * C, source: "nbs, p. 30"}
