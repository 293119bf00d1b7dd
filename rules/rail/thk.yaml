# THK rates some series lower against lift-off and sideways. Each load is scaled here to the rating for a
# pressing load, which gives the life and safety that THK gets by scaling the rating.
format: 2
family: rail
method: THK

tables:
  direction:
    label: Ratings by direction as shares of C and C0, and the weight Y of a lateral load
    source: thk-511, A1-57 to 61
    # A Y of 0 stands for "separate": the pressing and lateral loads are not added.
    columns: [lift_C, lift_C0, side_C, side_C0, Y_pressing, Y_lifting]
    rows:
      equal:       [1, 1, 1, 1, 1, 1]
      small SRS:   [1, 1, 1.19, 1.19, 0.839, 0.839]
      SSR:         [0.50, 0.50, 0.53, 0.43, 0, 1.155]
      SR:          [0.62, 0.50, 0.56, 0.43, 0, 1.155]
      large SR:    [0.78, 0.71, 0.48, 0.35, 0, 2.000]
      large NR:    [0.78, 0.71, 0.48, 0.45, 0, 2.000]
      large RSR:   [0.78, 0.70, 0.78, 0.71, 0.830, 0.990]
      SVR:         [0.64, 0.64, 0.47, 0.38, 0, 1.678]
      SVS:         [0.84, 0.84, 0.92, 0.85, 0.935, 1.020]
      small HRW:   [0.78, 0.71, 0.48, 0.35, 0, 2.000]

rules:
  # SRS-G is not in the table. It takes no credit for the higher lateral rating of the small SRS.
  listed_group:
    label: Direction group
    value: >
      "equal" if series in ("SHS", "SHW", "HSR", "SRG", "SRN", "SRS-G")
      else ("small SRS" if size in (5, 7, 9, 20) else "equal") if series == "SRS"
      else ("small HRW" if size <= 14 else "equal") if series == "HRW"
      else "SSR" if series == "SSR"
      else ("SR" if size <= 70 else "large SR") if series == "SR"
      else "large NR" if series == "NR" and size >= 75
      else "equal" if series == "NRS" and size >= 75
      else ("equal" if size <= 9 else "large RSR") if series in ("RSR", "RSR-M1")
      else "SVR" if series in ("SVR", "NR-X")
      else "SVS" if series in ("SVS", "NRS-X")
      else unknown
    source: thk-511, A1-57 to 61; thk-2006 for the RSR sizes that it omits

  group:
    label: Direction group
    value: listed_group if given(listed_group) else "equal"
    source: thk-511, A1-57 to 61

  c_L: {label: Lift-off rating as a share of C, value: lift_C(group), source: thk-511}
  c_0L: {label: Lift-off rating as a share of C0, value: lift_C0(group), source: thk-511}
  c_T: {label: Lateral rating as a share of C, value: side_C(group), source: thk-511}
  c_0T: {label: Lateral rating as a share of C0, value: side_C0(group), source: thk-511}
  Y_R: {label: Weight of a lateral load when pressing, value: Y_pressing(group), source: thk-511}
  Y_L: {label: Weight of a lateral load when lifting, value: Y_lifting(group), source: thk-511}

  pressing_load:
    label: Load on the most pressed corner
    symbol: P_R
    value: radial + roll_load + pitch_load
    unit: N
    source: thk-511, B1-59

  lifting_load:
    label: Load on the most lifted corner
    symbol: P_L
    value: c_0L * (roll_load + pitch_load) - radial if has_roll or has_pitch else -radial
    unit: N
    source: thk-511, B1-59

  side_load:
    label: Lateral load with the yaw moment
    symbol: P_T
    value: abs(lateral) + c_0T * yaw_load if has_yaw else abs(lateral)
    unit: N
    source: thk-511, B1-59

  pressing_equivalent:
    label: Equivalent pressing load
    symbol: "P_E,R"
    value: pressing_load + Y_R * side_load
    unit: N
    source: thk-511, A1-57 to 61

  lifting_equivalent:
    label: Equivalent lifting load
    symbol: "P_E,L"
    when: lifting_load > 0
    value: lifting_load + Y_L * side_load
    otherwise: 0
    unit: N
    source: thk-511, A1-57 to 61

  P:
    value: >
      abs(radial) + abs(lateral) + roll_load + pitch_load + yaw_load if group == "equal"
      else max(pressing_equivalent, lifting_equivalent / c_L, side_load / c_T)
    source: thk-511, A1-57 to 61

  P0:
    value: P if group == "equal" else max(pressing_equivalent, lifting_equivalent / c_0L, side_load / c_0T)
    source: thk-511, A1-57 to 61

  plain_class: {value: '"normal"', source: "thk-511, A1-68"}

  max_temperature:
    value: 50 [degC] if with_lubricator else 150 [degC] if given(series) and series == "RSR-M1" else 80 [degC]
    source: thk-511, A1-66, 361 and 531

  min_temperature:
    value: -10 [degC] if with_lubricator else unknown
    source: thk-511, A1-531

checks:
  lubricator_stroke:
    label: Stroke for the lubricator
    fit: true
    when: with_lubricator and travels
    value: stroke
    at_least: part_length
    unit: mm
    message: THK's lubricator needs a stroke longer than the block.
    source: thk-511, A1-531

  load_direction:
    label: Ratings by direction
    when: not given(listed_group) and any(radial < 0 or lateral != 0 or roll != 0 or pitch != 0 or yaw != 0,
      over=(block, phase, instant))
    holds: unknown
    missing: >
      Some THK series carry less against lift-off and sideways, and this part's series and size are not
      among those on record. Its figures take all directions alike.
    source: thk-511, A1-57 to 61
