# How a block is mounted: the bolts that an equivalent must share, and the tolerances for the drawing.
format: 2
family: rail

rules:
  # Where the side is not on record, both count.
  bolts_from_above: {value: not given(block_bolting) or block_bolting != "below", derived: true}
  bolts_from_below: {value: not given(block_bolting) or block_bolting != "above", derived: true}
  rail_bolting:
    label: Rail bolted from
    value: '"below" if given(rail_tapped) and rail_tapped else "above"'
    derived: true

  plain_accuracy: {label: Plainest accuracy class, value: "pick(accuracy_name, over=accuracy)", derived: true}

  accuracy_used:
    label: Accuracy class
    value: accuracy_asked if given(accuracy_asked) else plain_accuracy
    result: accuracy_class
    derived: true

  in_accuracy: {value: accuracy_name == accuracy_used, derived: true}
  in_preload: {value: mounting_preload == class_used, derived: true}

  height_upper:
    label: Upper tolerance of the assembly's height
    symbol: "ΔH_u"
    value: pick(height_over if in_accuracy else unknown, over=accuracy)
    unit: μm
    result: height_upper
    derived: true

  height_lower:
    label: Lower tolerance of the assembly's height
    symbol: "ΔH_l"
    value: 0 - pick(height_under if in_accuracy else unknown, over=accuracy)
    unit: μm
    result: height_lower
    derived: true

  width_upper:
    label: Upper tolerance of the width from rail to block
    symbol: "ΔN_u"
    value: pick(width_over if in_accuracy else unknown, over=accuracy)
    unit: μm
    result: width_upper
    derived: true

  width_lower:
    label: Lower tolerance of the width from rail to block
    symbol: "ΔN_l"
    value: 0 - pick(width_under if in_accuracy else unknown, over=accuracy)
    unit: μm
    result: width_lower
    derived: true

  # A vendor gives it by preload or by accuracy.
  permitted_parallelism:
    label: Parallelism permitted between rails
    symbol: P_1
    when: guide_count > 1
    value: >
      pick(parallelism if in_preload else unknown, over=mounting) if any(given(parallelism), over=mounting)
      else pick(accuracy_parallelism if in_accuracy else unknown, over=accuracy)
    unit: μm
    result: permitted_parallelism
    derived: true

  # Where the vendor takes the height's tolerance off, its whole width is taken. That may leave nothing.
  permitted_height_difference:
    label: Height difference permitted between rails
    symbol: S_1
    when: guide_count > 1
    value: >
      max(0, pick(height_step * guide_spacing / step_spacing
      - (height_upper - height_lower if given(step_less_tolerance) and step_less_tolerance else 0)
      if in_preload else unknown, over=mounting))
    unit: μm
    digits: 3
    result: permitted_height_difference
    derived: true

  lubrication_interval:
    label: Travel between lubrications
    symbol: s_lub
    value: relube_distance
    unit: km
    digits: 3
    result: lubrication_interval
    derived: true

  lubrication_months_least:
    label: Months between lubrications, in hard use
    value: relube_months_least
    result: lubrication_months_least
    derived: true

  lubrication_months_most:
    label: Months between lubrications, at most
    value: relube_months_most
    result: lubrication_months_most
    derived: true
