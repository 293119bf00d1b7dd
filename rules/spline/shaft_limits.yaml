# How long a spline shaft can be: what the vendor makes, and what it bears along its axis.
format: 2
family: spline

given:
  thrust: {label: Force along one shaft toward its nuts, symbol: F_a, unit: N}
  end_force: {label: Force along one shaft either way, symbol: F_e, unit: N}
  drive_on_axis: {label: The drive acts on the centre line, kind: flag}

rules:
  # A shaft that slides out reaches from the farthest load to the back of the nuts.
  guide_length:
    value: >
      span if given(span)
      else ceil((max(length_needed, reach + (length_needed - stroke) / 2) if is_arm else length_needed) / 1 [mm]) * 1 [mm]
    derived: true

  least_order_length: {value: guide_length, derived: true}

  made_length:
    label: Length of shaft to be made
    symbol: l_g
    value: span if given(span) else shortest_span
    harsh: span if given(span) else max(shortest_span, reach + (shortest_span - stroke) / 2) if is_arm else shortest_span
    unit: mm
    digits: 5
    derived: true
    missing: A shaft that reaches the load at {reach} is longer than the vendor is known to make. Ask the vendor.

  # All but three of the shafts whose limit is on record are made to this length.
  usual_shaft_length:
    label: Length that needs no question
    symbol: l_u
    value: 40 * shaft_diameter
    unit: mm
    derived: true

  # Nuts pass no force along the shaft. An arm that is driven on its axis carries all of it. A shaft that is
  # described may be a ram as well: one whose load moves out, or a cantilever with no drive beside it.
  ram_force:
    label: Force along a cantilever that is driven on its axis
    symbol: F_r
    when: given(span) and ends == "cantilever" and drive_on_axis
    value: max(abs(drive_force), over=(phase, instant)) / equal_shafts
    otherwise: 0
    unit: N
    derived: true

  compression:
    label: Compression in the shaft
    symbol: F_c
    value: thrust if is_arm and drive_on_axis else 0
    harsh: max(ram_force, thrust if slides_out or not given(span) else 0)
    unit: N
    derived: true
    missing: >
      The shaft would buckle if it passed the drive's force to the load. If it slides out as a ram, take a
      thicker one. If the nuts travel on it, give `shaft`, the place of `drive`, and loads whose x stays.

  axial_force:
    label: Force along the shaft
    symbol: F_x
    value: end_force if is_arm and drive_on_axis else 0
    harsh: max(ram_force, end_force if slides_out or not given(span) else 0)
    unit: N
    derived: true
    missing: >
      The shaft would be overloaded if it passed the drive's force to the load. If it slides out as a ram, take
      a thicker one. If the nuts travel on it, give `shaft`, the place of `drive`, and loads whose x stays.

  section_area:
    label: Area of a round bar that is as strong in bending
    symbol: A
    value: pi / 4 * (32 * Z_s / pi) ** (2 / 3)
    unit: mm2
    derived: true

  # By the greatest shear stress, as THK combines bending and torsion.
  axial_stress:
    label: Stress along the shaft, with bending and torsion
    symbol: σ_x
    value: hypot(axial_force / section_area + bending_stress, 2 * shaft_torque / Zp_s)
    unit: MPa
    digits: 3
    derived: true

  free_length:
    label: Length that may buckle
    symbol: l_k
    value: max(span, reach) if given(span) and ends == "cantilever" else reach
    unit: mm
    derived: true

  buckling_load:
    label: Euler load of the free end, less a margin of half
    symbol: F_k
    value: 0.5 * pi ** 2 * stiffness / (2 * free_length) ** 2
    unit: N
    derived: true

checks:
  shaft_length:
    label: Longest shaft made
    fit: true
    when: given(max_shaft_length) or made_length > usual_shaft_length
    value: made_length
    at_most: max_shaft_length
    unit: mm
    message: The vendor doesn't make this shaft so long. Take a larger size or another series.
    missing: No longest shaft is on record for this part. Ask the vendor whether {made_length} is made.
    derived: true

  axial_stress:
    label: Stress along the shaft
    when: axial_force > 0
    value: axial_stress
    at_most: allowed_bending_stress
    unit: MPa
    message: Take a thicker shaft.
    derived: true

  buckling:
    label: Buckling
    when: compression > 0
    value: compression
    at_most: buckling_load
    unit: N
    message: The shaft would buckle. Take a thicker shaft, or shorten its reach.
    derived: true
