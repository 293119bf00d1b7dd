# How far `point` gives on round shafts: their sag, and the tilt of the table that follows from it.
format: 2
family: [bush, spline]
axes: [pose]

given:
  # A pose is the table at a place along the stroke. Each value is multiplied by E·I.
  give_x: {label: "Give along x by the loads, times EI", symbol: G_x, unit: N·m3, over: [pose]}
  give_y: {label: "Give along y by the loads, times EI", symbol: G_y, unit: N·m3, over: [pose]}
  give_z: {label: "Give along z by the loads, times EI", symbol: G_z, unit: N·m3, over: [pose]}
  give_weight_x: {label: "Give along x by unit weight, times EI", symbol: "G_w,x", unit: m4, over: [pose]}
  give_weight_y: {label: "Give along y by unit weight, times EI", symbol: "G_w,y", unit: m4, over: [pose]}
  give_weight_z: {label: "Give along z by unit weight, times EI", symbol: "G_w,z", unit: m4, over: [pose]}
  compliance_x: {label: "Give under a unit force along x, times EI", symbol: c_x, unit: m3}
  compliance_y: {label: "Give under a unit force along y, times EI", symbol: c_y, unit: m3}
  compliance_z: {label: "Give under a unit force along z, times EI", symbol: c_z, unit: m3}
  twist_moves_point: {label: A twist of the shaft would move the point, kind: flag}

rules:
  shaft_twists: {label: The shaft carries a torque, value: has_roll, derived: true}

  bending_moves_point:
    value: has_point and (bends or is_arm) and not (twist_moves_point and shaft_twists)
    derived: true

  pose_deflection_x:
    label: The point's shift along x
    symbol: u_x
    value: (give_x + shaft_weight * give_weight_x) / stiffness
    unit: mm
    derived: true

  pose_deflection_y:
    label: The point's shift along y
    symbol: u_y
    value: (give_y + shaft_weight * give_weight_y) / stiffness
    unit: mm
    derived: true

  pose_deflection_z:
    label: The point's shift along z
    symbol: u_z
    value: (give_z + shaft_weight * give_weight_z) / stiffness
    unit: mm
    derived: true

  point_deflection:
    label: Deflection at the point
    symbol: δ_p
    when: bending_moves_point
    value: max(hypot(hypot(pose_deflection_x, pose_deflection_y), pose_deflection_z), over=pose)
    unit: mm
    derived: true
    missing: >
      The point gives with the balls on a supported shaft, and with the twist of a single shaft under a torque.
      Neither is worked out. Ask the vendor, or remove `point` to limit the shaft's sag alone.

  deflection_x:
    label: Largest deflection of the point along x
    symbol: "δ_p,x"
    when: bending_moves_point
    value: max(abs(pose_deflection_x), over=pose)
    unit: mm
    result: deflection_x
    derived: true

  deflection_y:
    label: Largest deflection of the point along y
    symbol: "δ_p,y"
    when: bending_moves_point
    value: max(abs(pose_deflection_y), over=pose)
    unit: mm
    result: deflection_y
    derived: true

  deflection_z:
    label: Largest deflection of the point along z
    symbol: "δ_p,z"
    when: bending_moves_point
    value: max(abs(pose_deflection_z), over=pose)
    unit: mm
    result: deflection_z
    derived: true

  stiffness_x:
    label: Stiffness at the point along x
    symbol: k_x
    when: has_point
    value: stiffness / compliance_x
    unit: N/μm
    digits: 3
    result: stiffness_x
    derived: true

  stiffness_y:
    label: Stiffness at the point along y
    symbol: k_y
    when: has_point
    value: stiffness / compliance_y
    unit: N/μm
    digits: 3
    result: stiffness_y
    derived: true

  stiffness_z:
    label: Stiffness at the point along z
    symbol: k_z
    when: has_point
    value: stiffness / compliance_z
    unit: N/μm
    digits: 3
    result: stiffness_z
    derived: true

  shaft_deflection:
    label: Deflection of the shaft
    symbol: δ_s
    when: has_point and (bends or is_arm)
    value: max(station_deflection, over=station)
    unit: mm
    result: shaft_deflection
    derived: true

checks:
  shaft_deflection:
    label: Deflection of the shaft
    when: has_point and bends and not given(allowed_deflection)
    value: shaft_deflection
    at_most: deflection_limit
    unit: mm
    message: Take a thicker shaft or a shorter span, or hold the shaft more firmly.
    derived: true

warnings:
  point_without_shaft:
    when: has_point and not given(ends) and not is_arm
    message: The deflection at `point` needs the shaft. Add `shaft` with its span and ends.

  point_and_clearance:
    when: bending_moves_point and has_moment
    message: >
      A part holds a moment alone, so any clearance tilts the table further, on top of the point's {deflection}.
      Take preloaded parts, or two set apart on each shaft.

  point_not_checked:
    when: has_point and bends and not given(allowed_deflection)
    message: The point gives by {deflection}, which is not checked. Give `require.deflection`.

  stiffness_not_checked:
    when: (has_forces or given(allowed_deflection)) and given(ends) and not bends
    message: Stiffness is not checked, as none is on record for parts on a supported shaft.

assumptions:
  point:
    when: bending_moves_point
    message: Only the shafts give at the point. The table, the drive and the parts are rigid, and have no clearance.
