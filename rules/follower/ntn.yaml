format: 2
family: follower
method: NTN

rules:
  # NTN prints no limit for a double-row ring, but IKO's for the same type is as little as 0.43 C0.
  has_strength_limit:
    value: kind == "stud" or given(max_permissible_load) or (given(series) and series == "NUTR")
    derived: true

  track_limit:
    value: min(track_factor * track_capacity, C0)
    source: ntn-2203e, E-10 and E-11

  speed_limit:
    value: min(limiting, 10000 [rpm]) if has_seals else limiting
    source: ntn-2300
