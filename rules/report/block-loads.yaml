# One block's share of the forces and moments on a rigid table, as the report works it out for the checker.
# It sizes nothing. Its results are shown only where they equal the loads that the rules were given.
format: 2
calc: block-loads

given:
  table_fy: {label: Force on the table across the guides, symbol: F_y, unit: N}
  table_fz: {label: Force on the table away from the guides, symbol: F_z, unit: N}
  table_mx: {label: Rolling moment on the table, symbol: M_x, unit: N·m}
  table_my: {label: Pitching moment on the table, symbol: M_y, unit: N·m}
  table_mz: {label: Yawing moment on the table, symbol: M_z, unit: N·m}
  block_count: {label: Parts in all, symbol: n_p}
  centroid_x: {label: Parts' lengthwise centre, symbol: x_c, unit: mm}
  centroid_y: {label: Parts' crosswise centre, symbol: y_c, unit: mm}
  offset_x: {label: This part's lengthwise offset from the centre, symbol: x_i, unit: mm}
  offset_y: {label: This part's crosswise offset, symbol: y_i, unit: mm}
  sum_xx: {label: Sum of squared lengthwise offsets, symbol: S_xx, unit: mm2, digits: 5}
  sum_yy: {label: Sum of squared crosswise offsets, symbol: S_yy, unit: mm2, digits: 5}
  sum_xy: {label: Sum of the offsets' products, symbol: S_xy, unit: mm2, digits: 5}

rules:
  at_one_point: {value: sum_xx + sum_yy == 0, derived: true}
  in_one_line: {value: sum_xx * sum_yy - sum_xy ** 2 <= 1e-12 * sum_xx * sum_yy, derived: true}
  square: {value: abs(sum_xy) <= 1e-12 * (sum_xx + sum_yy), derived: true}

  centred_mx:
    label: Rolling moment about the centre
    symbol: "M_x,c"
    value: table_mx if centroid_y == 0 else table_mx - centroid_y * table_fz
    unit: N·m
    derived: true

  centred_my:
    label: Pitching moment about the centre
    symbol: "M_y,c"
    value: table_my if centroid_x == 0 else table_my + centroid_x * table_fz
    unit: N·m
    derived: true

  centred_mz:
    label: Yawing moment about the centre
    symbol: "M_z,c"
    value: table_mz if centroid_x == 0 else table_mz - centroid_x * table_fy
    unit: N·m
    derived: true

  radial:
    label: Radial load
    symbol: F_r
    value: >
      -(table_fz / block_count) if at_one_point
      else -(table_fz / block_count) + centred_my * offset_x / sum_xx if sum_yy == 0
      else -(table_fz / block_count) - centred_mx * offset_y / sum_yy if sum_xx == 0
      else -(table_fz / block_count) + (centred_my * offset_x - centred_mx * offset_y) / (sum_xx + sum_yy) if in_one_line
      else -(table_fz / block_count) + centred_my * offset_x / sum_xx - centred_mx * offset_y / sum_yy if square
      else -(table_fz / block_count)
      + (centred_my * (sum_yy * offset_x - sum_xy * offset_y) - centred_mx * (sum_xx * offset_y - sum_xy * offset_x))
      / (sum_xx * sum_yy - sum_xy ** 2)
    unit: N
    result: radial
    derived: true

  lateral:
    label: Lateral load
    symbol: F_t
    value: table_fy / block_count + centred_mz * offset_x / sum_xx if sum_xx > 0 else table_fy / block_count
    unit: N
    result: lateral
    derived: true

  # Parts in one line can't turn every moment into forces, and hold what is left in equal shares.
  roll:
    label: Roll moment
    symbol: M_roll
    when: in_one_line and (sum_xx > 0 or at_one_point)
    value: >
      centred_mx / block_count if sum_yy == 0
      else (sum_xx * centred_mx + sum_xy * centred_my) / ((sum_xx + sum_yy) * block_count)
    unit: N·m
    result: roll
    derived: true

  pitch:
    label: Pitch moment
    symbol: M_pitch
    when: in_one_line and (sum_yy > 0 or at_one_point)
    value: >
      centred_my / block_count if sum_xx == 0
      else (sum_yy * centred_my + sum_xy * centred_mx) / ((sum_xx + sum_yy) * block_count)
    unit: N·m
    result: pitch
    derived: true

  yaw:
    label: Yaw moment
    symbol: M_yaw
    when: sum_xx == 0
    value: centred_mz / block_count
    unit: N·m
    result: yaw
    derived: true
