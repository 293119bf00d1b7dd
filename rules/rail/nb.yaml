format: 2
family: rail
method: NB

tables:
  lateral_factors:
    label: Lateral load factor by series
    source: nb-linear-system
    rows: {SGL: 1, SEB-A: 0.84}

rules:
  k:
    label: Lateral load factor
    symbol: k
    value: lateral_factors(series) if given(lateral_factors(series)) else 1
    source: nb-linear-system

  P:
    value: abs(radial) + k * abs(lateral) + roll_load + pitch_load + yaw_load
    source: nb-linear-system

  P0:
    value: P
    source: nb-linear-system
