# What slide bushes and ball splines share: moments on a round part, and the shaft as a beam.
# A family adds the moment coefficients E_one and E_two, and the shaft's I_s, Z_s and mass per length.
format: 2
family: [bush, spline]
axes: [station]

given:
  block_x: {label: Place along the travel, symbol: x, unit: mm, over: [block]}
  span: {label: Span of the shaft, symbol: l, unit: mm, digits: 5, duty: span}
  ends: {label: Ends of the shaft, symbol: ends, kind: text}
  gravity_across: {label: Gravity across the shaft, symbol: g_n, unit: m/s2}
  # The beam's answer at each station that can govern: to the loads, along gravity and square to it, and
  # to a weight of 1 N/m. Deflections and slopes are multiplied by E·I. A slope is 0 away from the parts.
  # An arm has only the deflections.
  deflection_down: {label: EI × the loads' deflection, symbol: D_v, unit: N·m3, over: [station]}
  deflection_side: {label: EI × the loads' side deflection, symbol: D_h, unit: N·m3, over: [station]}
  deflection_weight: {label: EI × a unit weight's deflection, symbol: D_w, unit: m4, over: [station]}
  slope_down: {label: EI × the loads' slope, symbol: S_v, unit: N·m2, over: [station]}
  slope_side: {label: EI × the loads' side slope, symbol: S_h, unit: N·m2, over: [station]}
  slope_weight: {label: EI × a unit weight's slope, symbol: S_w, unit: m3, over: [station]}
  moment_down: {label: Bending moment by the loads, symbol: M_v, unit: N·m, over: [station]}
  moment_side: {label: Side bending moment by the loads, symbol: M_h, unit: N·m, over: [station]}
  moment_weight: {label: Bending moment by unit weight, symbol: M_w, unit: m2, over: [station]}

tables:
  reliability_factors:
    label: Life factor by reliability
    source: nbs, p. 62
    lookup: next_higher
    key_unit: "%"
    rows: {90: 1, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}

rules:
  p: {label: Life exponent, symbol: p, value: 3, source: "thk-gc, A-538"}

  elastic_modulus: {label: Elastic modulus, symbol: E, value: "206 [GPa]", unit: GPa, source: "thk-gc, A-460 to 461"}
  density: {label: Density of steel, symbol: ρ, value: "7850 [kg/m3]", unit: kg/m3, source: "thk-gc, A-462"}

  allowed_bending_stress:
    label: Bending stress allowed
    symbol: σ_a
    value: 98 [MPa]
    unit: MPa
    source: thk-gc, A-458 to 459

  has_moment: {value: has_pitch or has_yaw, derived: true}

  tilting_moment:
    label: Tilting moment on one part
    symbol: M
    value: abs(pitch) + abs(yaw)
    unit: N·m
    source: nb-linear-system

  # A two-part coefficient applies to the moment on the whole group, of which each part holds a share.
  E_moment:
    label: Moment coefficient
    symbol: K
    value: >
      touching * E_two if touching == 2 and given(E_two)
      else min(touching * E_two, E_one) if touching > 2 and given(E_two)
      else E_one
    unit: 1/mm
    source: thk-511-spline, A3-22
    missing: >
      No moment coefficient or moment rating is on record for this part. Two parts set apart on the shaft
      would turn the moment into forces.

  moment_load:
    label: Tilting moment as a load
    symbol: P_M
    when: has_moment
    value: E_moment * tilting_moment
    otherwise: 0
    unit: N
    source: thk-511-spline, A3-22

  transverse_load:
    label: Load across the shaft, with the moments
    symbol: P_r
    value: abs(radial) + abs(lateral) + moment_load
    unit: N
    source: nb-linear-system

  bends: {value: given(span) and ends != "supported", derived: true}
  is_arm: {label: The shaft slides out through its parts, value: "false", derived: true}
  sags: {value: bends or span_assumed, derived: true}

  shaft_span:
    label: Span of the shaft
    symbol: l
    when: sags
    value: span if given(span) else shortest_span
    unit: mm
    digits: 5
    derived: true

  deflection_limit:
    label: Deflection allowed
    symbol: δ_max
    value: allowed_deflection if given(allowed_deflection) else shaft_span / 1000
    unit: mm
    derived: true

  round_bar_mass:
    label: Mass of a solid round shaft
    symbol: m_s
    value: density * pi * shaft_diameter ** 2 / 4
    unit: kg/m
    derived: true

  shaft_weight:
    label: Weight of the shaft, across it
    symbol: w
    value: shaft_mass_per_length * gravity_across
    unit: N/m
    derived: true

  stiffness:
    label: Bending stiffness
    symbol: EI
    value: elastic_modulus * I_s
    unit: N·m2
    source: thk-gc, A-460 to 461

  station_deflection:
    label: Deflection at one place
    symbol: δ_i
    value: hypot(deflection_down + shaft_weight * deflection_weight, deflection_side) / stiffness
    unit: mm
    derived: true

  deflection:
    label: Deflection
    symbol: δ
    when: given(ends) or span_assumed or is_arm
    value: >
      point_deflection if has_point and (given(ends) or is_arm)
      else max(station_deflection, over=station) if bends or is_arm else 0 if given(ends) else assumed_deflection
    unit: mm
    result: deflection
    derived: true

  station_slope:
    label: Slope at one part
    symbol: θ_i
    value: hypot(slope_down + shaft_weight * slope_weight, slope_side) / stiffness
    unit: deg
    derived: true

  slope:
    label: Slope of the shaft at a part
    symbol: θ
    when: given(ends) or span_assumed
    value: max(station_slope, over=station) if bends else 0 if given(ends) else assumed_slope
    unit: deg
    digits: 3
    result: slope
    derived: true

  station_moment:
    label: Bending moment at one place
    symbol: M_i
    value: hypot(moment_down + shaft_weight * moment_weight, moment_side)
    unit: N·m
    derived: true

  moment_without_span: {label: Bending moment without a span, symbol: M_b, value: assumed_moment, unit: N·m, derived: true}

  bending_moment:
    label: Bending moment in the shaft
    symbol: M_b
    value: max(station_moment, over=station) if bends else 0 if given(ends) else moment_without_span
    unit: N·m
    result: bending_moment
    derived: true

  bending_stress:
    label: Bending stress
    symbol: σ
    value: bending_moment / Z_s
    unit: MPa
    digits: 3
    result: bending_stress
    source: thk-gc, A-458 to 459

  guide_length:
    label: Shaft length
    symbol: l_g
    value: span if given(span) else ceil(length_needed / 1 [mm]) * 1 [mm]
    unit: mm
    digits: 5
    result: shaft_length
    derived: true

  guide_diameter:
    label: Shaft diameter
    symbol: d
    value: shaft_diameter
    unit: mm
    digits: 5
    result: shaft_diameter
    derived: true

  total_mass:
    label: Mass of parts and shafts
    symbol: m_g
    value: part_count * part_mass + guide_count * guide_length * shaft_mass_per_length
    unit: kg
    digits: 3
    result: mass
    derived: true

checks:
  span:
    label: Room for the travel
    fit: true
    when: given(span)
    value: span
    at_least: length_needed
    unit: mm
    message: The stroke and the parts take more than the span. Lengthen it, or take shorter parts.
    derived: true

  # No flange on record is more than 2.5 times as wide as its sleeve.
  flange_room:
    label: Room for the flanges
    when: given(guide_spacing) and given(flange_unknown) and flange_unknown and guide_spacing < 2.5 * part_width
    holds: unknown
    missing: No flange size is on record, and at {guide_spacing} the flanges may overlap. Look at the drawing.
    derived: true

  deflection:
    label: Deflection
    when: given(allowed_deflection) or (sags and not (has_point and bends))
    value: deflection
    at_most: deflection_limit
    unit: mm
    message: Take a thicker shaft or a shorter span, or hold the shaft more firmly.
    derived: true

  bending_stress:
    label: Bending stress
    when: (sags or given(bending_moment)) and bending_moment > 0
    value: bending_stress
    at_most: allowed_bending_stress
    unit: MPa
    message: Take a thicker shaft, or shorten the span or the overhang.
    source: thk-gc, A-458 to 459

warnings:
  least_shaft_length:
    when: not given(span)
    message: The shaft to buy covers only the travel, the parts and any load that slides out. Add what its supports hold.

  valid_range:
    when: mean_load > 0.5 * hardness_factor * temperature_factor * C100
    message: >
      The mean load of {mean_load} is over half the dynamic rating as used, on a 100 km basis.
      The life formula may not hold; ask the vendor.
    source: rexroth-r999000353, p. 23

  touching_without_rating:
    when: touching > 1 and has_moment and given(E_one) and not given(E_two)
    message: >
      No moment rating for touching parts is on record, so each takes its share of the moment as a single
      part. The vendor's own figure would give a longer life.

assumptions:
  travel_centred:
    when: bends and ends != "cantilever"
    message: The travel is centred in the span.

  travel_at_tip:
    when: bends and ends == "cantilever"
    message: The shaft is clamped at its −x end, and the outer part's centre travels right to the free end.

  deflection:
    when: sags and not given(allowed_deflection)
    message: "No deflection is required: {deflection_limit} is allowed for the shaft, a thousandth of the span."

  shaft_length:
    when: given(span)
    message: The shaft to buy is as long as the span. Add what its supports hold.

limits:
  - The shaft is a slender solid steel beam on rigid supports. Clearance and the balls' give add to its sag.
  - The loads on the parts are those on a straight shaft. Fatigue and machined ends are not checked.
