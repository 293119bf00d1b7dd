format: 2
family: follower
method: SKF

rules:
  has_running_limit: {value: "true", source: skf-17000}
  has_strength_limit: {value: "true", source: skf-17000}

  least_running_load:
    label: Least load while running
    symbol: P_min
    value: >
      least_holding_force if has_cam
      else min(load if travel_share > 0 else unlimited, over=position) * least_share
    unit: N
    derived: true

  least_share:
    label: Mean share of the other followers
    symbol: q_min
    when: part_count > 1
    value: (1 - load_share) / (part_count - 1)
    otherwise: 1
    unit: "%"
    derived: true

checks:
  minimum_load:
    label: Minimum load
    when: moves
    value: least_running_load
    at_least: 0.0167 * C0
    unit: N
    message: So lightly loaded, the roller may skid. Use a smaller follower, or preload it.
    source: skf-17000
