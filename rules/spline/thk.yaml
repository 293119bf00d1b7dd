# THK turns torque into a radial load by the ball circle. For some series that gives a longer life than THK's
# own formula for torque alone, so the load never counts as less than the torque's share of its rating.
format: 2
family: spline
method: THK

rules:
  converted_torque:
    label: Torque as a load on the ball rows
    symbol: "P_T,b"
    value: 4 * nut_torque / (loaded_rows * ball_center_diameter * cos(contact_angle))
    unit: N
    source: thk-511-spline, A3-22

  converts:
    value: has_torque and given(loaded_rows) and given(ball_center_diameter) and given(contact_angle)
    derived: true

  P:
    value: max(transverse_load + converted_torque, torque_load) if converts else transverse_load + torque_load
    source: thk-511-spline, A3-22

  P0:
    value: >
      transverse_load + max(converted_torque, static_torque_load) if converts
      else transverse_load + static_torque_load
    source: thk-511-spline, A3-21

  max_temperature:
    value: 80 [degC]
    source: thk-gc, A-467

assumptions:
  no_ball_circle:
    when: has_torque and not converts
    message: "THK's conversion of torque needs a ball circle, and none is on record: the derived C·T/CT is used."
