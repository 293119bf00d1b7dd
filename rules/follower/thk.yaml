format: 2
family: follower
method: THK

rules:
  oil_factor:
    label: Speed factor for oil
    symbol: f_oil
    when: oiled
    value: 1.3
    otherwise: 1
    source: thk-gc

  seal_factor:
    label: Speed factor for seals
    symbol: f_seal
    when: has_seals
    value: 0.7 if kind == "stud" else 0.4
    otherwise: 1
    source: thk-gc

  speed_limit:
    value: oil_factor * seal_factor * limiting
    source: thk-gc
