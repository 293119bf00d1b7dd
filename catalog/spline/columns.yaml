# What the catalog holds on a ball spline's nut and shaft.
columns:
  shaft_diameter: {label: Shaft diameter, unit: mm, symbol: d, plausible: [1, 200]}
  rating_basis: {label: Rating basis, unit: km, symbol: L_0, required: true, may_be_unknown: true, plausible: [25, 254]}
  C: {label: Dynamic load rating, unit: N, symbol: C, required: true, plausible: [100, 500000]}
  C0: {label: Static load rating, unit: N, symbol: C_0, required: true, plausible: [100, 1000000], aliases: [Co]}
  CT: {label: Dynamic torque rating, unit: N·m, symbol: C_T, required: true}
  C0T: {label: Static torque rating, unit: N·m, symbol: C_0T, required: true}
  M0_one_nut: {label: "Static moment rating, one nut", unit: N·m, symbol: "M_0,1"}
  M0_two_nuts: {label: "Static moment rating, two touching", unit: N·m, symbol: "M_0,2"}
  K_one: {label: "Moment coefficient, one nut", unit: 1/mm, symbol: K_1, plausible: [0.01, 3]}
  K_two: {label: "Moment coefficient, two touching", unit: 1/mm, symbol: K_2, plausible: [0.002, 1]}
  nut_outer_diameter: {label: Nut outer diameter, unit: mm, symbol: D, plausible: [3, 400]}
  nut_length: {label: Nut length, unit: mm, symbol: L_n, plausible: [4, 500]}
  flanged: {label: Flanged, kind: flag}
  rotary: {label: Rotary nut, kind: flag}
  max_speed: {label: Speed limit of the rotary nut, unit: rpm, symbol: n_max}
  bearing_C: {label: Dynamic rating of the support bearing, unit: N, symbol: C_b, plausible: [100, 500000]}
  bearing_C0: {label: Static rating of the support bearing, unit: N, symbol: C_0b, plausible: [100, 1000000]}
  max_shaft_length: {label: Longest shaft made, unit: mm, symbol: l_max, plausible: [50, 12000]}
  nut_mass: {label: Nut mass, unit: kg, symbol: m_n, plausible: [0.0002, 80]}
  shaft_mass: {label: Shaft mass, unit: kg/m, symbol: m_s, plausible: [0.005, 300]}
  shaft_minor_diameter: {label: Shaft minor diameter, unit: mm, symbol: d_r}
  ball_center_diameter: {label: Ball circle diameter, unit: mm, symbol: d_p}
  ball_rows: {label: Ball rows, symbol: n_rows, whole: true, plausible: [2, 12]}
  loaded_rows: {label: Ball rows under load, symbol: i, whole: true, plausible: [1, 12]}
  contact_angle: {label: Contact angle, unit: deg, symbol: α, maximum: 90}
  I: {label: Second moment of area, unit: mm4, symbol: I}
  Z: {label: Section modulus, unit: mm3, symbol: Z}
  Ip: {label: Polar moment of area, unit: mm4, symbol: I_p}
  Zp: {label: Polar section modulus, unit: mm3, symbol: Z_p}

listed: [shaft_diameter, C, C0, CT, C0T]
guide: "{series} {size} spline shaft"
guide_variant: " ({shaft_diameter} mm)"

ratios:
  - {above: [C], below: [C0], plausible: [0.2, 1.5]}
  - {above: [C], below: [shaft_diameter, nut_length], plausible: [1, 40], unit: N/mm2}
  - {above: [CT], below: [C], plausible: [0.3, 150], unit: mm}
  - {above: [CT], below: [C0T], plausible: [0.2, 1.5]}
  - {above: [M0_one_nut], below: [C0], plausible: [0.3, 60], unit: mm}
  - {above: [M0_two_nuts], below: [M0_one_nut], plausible: [2, 15]}
  - {above: [shaft_minor_diameter], below: [shaft_diameter], plausible: [0.5, 1]}
  - {above: [I], below: [Z, shaft_diameter], plausible: [0.3, 0.7]}

interchange:
  size: [shaft_diameter]
  mounting: [shaft_diameter, nut_outer_diameter, nut_length, flanged, flange_bolt_pattern, keyway]
  ratings: [C100, C0, CT100, C0T]
  size_within: 0.1  # the shafts of a size 20 are 18.2 to 20 mm across
  kind: [rotary]
  only_where:
    flange_bolt_pattern: [flanged, true]
    keyway: [flanged, false]
  described:
    - {words: [flanged, flange type, mit flansch], column: flanged, value: true}
    - {words: [rotary], column: rotary, value: true}
  notes:
    - Nuts and spline shafts of different makers, or of different series, don't mix. Replace both together.
    - Shaft ends, preload and accuracy are not on record. Compare the drawings.
