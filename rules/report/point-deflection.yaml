# How far the point gives on a rail's blocks, as the report works it out for the checker: the table shifts and turns
# about the blocks' centre. It adds to block-loads.yaml, and is shown only where it gives the rules' deflection.
format: 2
calc: block-loads

given:
  spring: {label: Stiffness of a block, symbol: k, unit: N/μm}
  point_x: {label: Point's lengthwise offset from the centre, symbol: x_P, unit: mm}
  point_y: {label: Point's crosswise offset, symbol: y_P, unit: mm}
  point_z: {label: Point's height, symbol: z_P, unit: mm}
  lever_y: {label: Point's crosswise offset from the drive, symbol: e_y, unit: mm}
  lever_z: {label: Point's height over the drive, symbol: e_z, unit: mm}

rules:
  roll_angle:
    label: The table's roll
    symbol: φ_x
    value: >
      0 if sum_yy == 0 else centred_mx / (spring * sum_yy) if square
      else (centred_mx * sum_xx + centred_my * sum_xy) / (spring * (sum_xx * sum_yy - sum_xy ** 2))
    unit: μm/m
    derived: true

  pitch_angle:
    label: The table's pitch
    symbol: φ_y
    value: >
      0 if sum_xx == 0 else centred_my / (spring * sum_xx) if square
      else (centred_my * sum_yy + centred_mx * sum_xy) / (spring * (sum_xx * sum_yy - sum_xy ** 2))
    unit: μm/m
    derived: true

  yaw_angle:
    label: The table's yaw
    symbol: φ_z
    value: 0 if sum_xx == 0 else centred_mz / (spring * sum_xx)
    unit: μm/m
    derived: true

  shift_x:
    label: The point's shift along x
    symbol: u_x
    value: pitch_angle * lever_z - yaw_angle * lever_y
    unit: μm
    derived: true

  shift_y:
    label: The point's shift along y
    symbol: u_y
    value: table_fy / (block_count * spring) + yaw_angle * point_x - roll_angle * point_z
    unit: μm
    derived: true

  shift_z:
    label: The point's shift along z
    symbol: u_z
    value: table_fz / (block_count * spring) + roll_angle * point_y - pitch_angle * point_x
    unit: μm
    derived: true

  deflection:
    label: Deflection at the point
    symbol: δ
    value: sqrt(shift_x ** 2 + shift_y ** 2 + shift_z ** 2)
    unit: μm
    result: deflection
    derived: true
