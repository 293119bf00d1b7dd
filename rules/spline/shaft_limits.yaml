# How long a spline shaft can be: what the vendor makes, and what stays straight under thrust.
format: 1
family: spline

given:
  thrust: {label: Force along one shaft toward its nuts, symbol: F_a, unit: N}
  drive_on_axis: {label: The drive acts on the centre line, kind: flag}

rules:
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

  # Nuts pass no force along the shaft. An arm that is driven on its axis carries all of it.
  compression:
    label: Compression in the shaft
    symbol: F_c
    value: thrust if is_arm and drive_on_axis else 0
    harsh: 0 if given(span) else thrust
    unit: N
    derived: true
    missing: >
      The shaft would buckle if it passed the drive's force to the load at {reach}. Take a thicker shaft.
      If the nuts travel on it, add `shaft` with its span and ends.

  buckling_load:
    label: Euler load of the free end, less a margin of half
    symbol: F_k
    value: 0.5 * pi ** 2 * stiffness / (2 * reach) ** 2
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

  buckling:
    label: Buckling
    when: compression > 0
    value: compression
    at_most: buckling_load
    unit: N
    message: The shaft would buckle. Take a thicker shaft, or shorten its reach.
    derived: true
