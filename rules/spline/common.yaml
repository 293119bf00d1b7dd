# The method for a spline nut whose vendor publishes no way to combine load and torque: P = Pr + C·T/CT.
# It gives the published life under either alone.
format: 2
family: spline

given:
  applied_torque: {label: Applied torque, symbol: T_a, unit: N·m}
  on_shaft: {label: Nuts on the same shaft, symbol: n_b, over: [block]}
  equal_shafts: {label: Shafts that share a moment equally, symbol: n_g}
  side_moment: {label: Moment of the loads on one side of the nuts, symbol: M_o, unit: N·m}
  slides_out: {label: A load moves out with the shaft, kind: flag}
  load_travel: {label: The most that a load moves along the shaft, symbol: Δx, unit: mm}
  places_left_out: {label: A load that bends the shaft has no x, kind: flag}
  reach: {label: Farthest load from the centre of the nuts, symbol: a, unit: mm}

rules:
  part_length: {label: Nut length, symbol: L_n, value: nut_length, unit: mm, derived: true}
  part_width: {label: Nut width, symbol: W_n, value: nut_outer_diameter, unit: mm, derived: true}
  part_mass: {label: Nut mass, symbol: m_n, value: nut_mass, unit: kg, derived: true}
  flange_unknown: {value: flanged, derived: true}
  is_arm: {value: not given(span) and slides_out, derived: true}
  span_assumed: {value: not given(span) and not slides_out, derived: true}

  usual_static_safety:
    label: Static safety for calm duty
    symbol: "f_s,req"
    value: 3
    source: thk-web-fs

  shaft_mass_per_length:
    label: Shaft mass
    symbol: m_s
    value: shaft_mass if given(shaft_mass) else round_bar_mass
    unit: kg/m
    derived: true

  I_s: {label: Second moment of area, symbol: I, value: I, unit: mm4, source: "thk-gc, A-460 to 461"}
  Z_s: {label: Section modulus, symbol: Z, value: Z, unit: mm3, source: "thk-gc, A-458 to 459"}
  Ip_s: {label: Polar moment of area, symbol: I_p, value: Ip if given(Ip) else 2 * I, unit: mm4, derived: true}
  Zp_s: {label: Polar section modulus, symbol: Z_p, value: Zp if given(Zp) else 2 * Z, unit: mm3, derived: true}

  shear_modulus: {label: Shear modulus, symbol: G, value: "79 [GPa]", unit: GPa, source: "thk-gc, A-458 to 459"}

  allowed_torsion_stress:
    label: Torsion stress allowed
    symbol: τ_a
    value: 49 [MPa]
    unit: MPa
    source: thk-gc, A-458 to 459

  E_one:
    label: Moment coefficient of one nut
    symbol: K_1
    value: K_one if given(K_one) else C0 / M0_one_nut
    unit: 1/mm
    derived: true

  E_two:
    label: Moment coefficient of two touching
    symbol: K_2
    value: K_two if given(K_two) else C0 / M0_two_nuts
    unit: 1/mm
    derived: true

  nut_torque:
    label: Torque on one nut
    symbol: T_n
    value: abs(roll) + applied_torque / on_shaft if given(applied_torque) else abs(roll)
    unit: N·m
    source: thk-gc, A-473 to 475

  shaft_twists: {value: has_roll or (given(applied_torque) and applied_torque > 0), derived: true}

  shaft_torque:
    label: Highest torque in the shaft
    symbol: T_s
    value: max(on_shaft * nut_torque, over=(block, phase, instant))
    unit: N·m
    duty: shaft_torque
    derived: true

  has_torque: {value: shaft_torque > 0, derived: true}

  torque_load:
    label: Torque as a load
    symbol: P_T
    when: has_torque
    value: C * nut_torque / CT
    otherwise: 0
    unit: N
    derived: true

  static_torque_load:
    label: Torque as a static load
    symbol: P_0T
    when: has_torque
    value: C0 * nut_torque / C0T
    otherwise: 0
    unit: N
    derived: true

  P: {label: Equivalent load, symbol: P, value: transverse_load + torque_load, unit: N, derived: true}
  P0: {label: Static equivalent load, symbol: P_0, value: transverse_load + static_torque_load, unit: N, derived: true}

  torque_safety:
    label: Static safety of the torque
    symbol: "f_s,T"
    when: has_torque
    value: hardness_factor * temperature_factor * contact_factor * C0T / max(nut_torque, over=(block, phase, instant))
    digits: 3
    result: torque_safety
    source: thk-web-fs

  moment_rating:
    label: Static moment rating for each nut
    symbol: M_0
    value: >
      M0_two_nuts / 2 if touching == 2 and given(M0_two_nuts)
      else max(M0_two_nuts / touching, M0_one_nut) if touching > 2 and given(M0_two_nuts)
      else M0_one_nut
    unit: N·m
    derived: true

  moment_safety:
    label: Static safety of the moment
    symbol: "f_s,M"
    when: has_moment
    value: hardness_factor * temperature_factor * moment_rating / max(tilting_moment, over=(block, phase, instant))
    digits: 3
    result: moment_safety
    source: iko-1579e, III-6

  centre_pitch:
    label: Pitch moment about the centre of the nuts
    symbol: "M_c,p"
    value: sum(radial * block_x + pitch, over=block) / equal_shafts
    unit: N·m
    derived: true

  centre_yaw:
    label: Yaw moment about the centre of the nuts
    symbol: "M_c,y"
    value: sum(lateral * block_x + yaw, over=block) / equal_shafts
    unit: N·m
    derived: true

  centre_moment:
    label: Moment about the centre of the nuts
    symbol: M_c
    value: max(hypot(centre_pitch, centre_yaw), over=(phase, instant))
    unit: N·m
    source: thk-gc, A-473 to 475

  travel_moment:
    label: Moment in the shortest shaft
    symbol: M_l
    when: span_assumed
    value: assumed_moment
    otherwise: 0
    unit: N·m
    derived: true

  moment_without_span:
    label: Least bending moment that the loads allow
    symbol: M_b
    value: >
      centre_moment if centre_moment >= max(side_moment, travel_moment)
      else side_moment if side_moment >= travel_moment else travel_moment
    derived: true

  torsion_stress:
    label: Torsion stress
    symbol: τ
    when: has_torque
    value: shaft_torque / Zp_s
    unit: MPa
    digits: 3
    result: torsion_stress
    source: thk-gc, A-458 to 459

  bent_and_twisted: {value: has_torque and bending_moment > 0, derived: true}

  equivalent_torque:
    label: Equivalent torque
    symbol: T_e
    value: hypot(bending_moment, shaft_torque)
    unit: N·m
    source: thk-gc, A-458 to 459

  equivalent_moment:
    label: Equivalent bending moment
    symbol: M_e
    value: (bending_moment + equivalent_torque) / 2
    unit: N·m
    source: thk-gc, A-458 to 459

  combined_bending_stress:
    label: Bending stress, with torsion
    symbol: σ_e
    when: bent_and_twisted
    value: equivalent_moment / Z_s
    unit: MPa
    digits: 3
    result: combined_bending_stress
    source: thk-gc, A-458 to 459

  combined_torsion_stress:
    label: Torsion stress, with bending
    symbol: τ_e
    when: bent_and_twisted
    value: equivalent_torque / Zp_s
    unit: MPa
    digits: 3
    result: combined_torsion_stress
    source: thk-gc, A-458 to 459

  twist:
    label: Twist
    symbol: φ
    when: has_torque
    value: shaft_torque / (shear_modulus * Ip_s)
    unit: deg/m
    digits: 3
    result: twist
    source: thk-gc, A-458 to 459

checks:
  life: {source: "thk-511-spline, A3-21"}
  life_hours: {source: "thk-511-spline, A3-21"}
  static_safety: {source: "thk-web-fs"}

  load_places:
    label: Places of the loads on the arm
    when: is_arm and places_left_out
    holds: unknown
    missing: >
      A mass or force has no x, so it acts at the nuts and doesn't bend the arm. Give its x at both ends of the
      stroke, like `x: [200 mm, 400 mm]`.
    derived: true

  static_torque:
    label: Static torque
    when: has_torque
    value: torque_safety
    at_least: required_static_safety
    source: thk-web-fs

  static_moment:
    label: Static moment
    when: has_moment
    value: moment_safety
    at_least: required_static_safety
    message: Two nuts set apart would turn the moment into forces.
    source: iko-1579e, III-6

  torsion_stress:
    label: Torsion stress
    when: has_torque
    value: torsion_stress
    at_most: allowed_torsion_stress
    unit: MPa
    source: thk-gc, A-458 to 459

  combined_bending_stress:
    label: Bending with torsion
    when: bent_and_twisted
    value: combined_bending_stress
    at_most: allowed_bending_stress
    unit: MPa
    source: thk-gc, A-458 to 459

  combined_torsion_stress:
    label: Torsion with bending
    when: bent_and_twisted
    value: combined_torsion_stress
    at_most: allowed_torsion_stress
    unit: MPa
    source: thk-gc, A-458 to 459

  twist:
    label: Twist
    when: has_torque
    value: twist
    at_most: 0.25 [deg/m]
    unit: deg/m
    source: thk-gc, A-458 to 459

warnings:
  no_shaft:
    when: span_assumed
    message: No shaft is given. A longer one, or one held at one end, bends more. Add `shaft` with its span and ends.

  arm:
    when: is_arm
    message: >
      The shaft is taken to slide out through the nuts, whose own give and clearance are not counted.
      If the nuts travel on it, add `shaft` with its span and ends.

  arm_sag:
    when: is_arm and not given(allowed_deflection) and deflection > 0
    message: The shaft bends by {deflection}, which is not checked. Give `require.deflection`.

  load_travel:
    when: is_arm and load_travel > 1.001 * stroke
    message: >
      A load's x moves by {load_travel}, more than the stroke of {stroke}. What rides on the shaft moves just as
      far as it does: check `x` and `motion.stroke`.

assumptions:
  polar_section:
    when: has_torque and ((given(I) and not given(Ip)) or (given(Z) and not given(Zp)))
    message: "No polar section values are on record: they are derived as twice those for bending."

  preload:
    message: "No preload is counted, as for a nut of normal clearance. A preloaded nut has a shorter life."

  torque:
    when: not given(applied_torque)
    message: "No torque is given: the shaft carries only that of the masses and forces."

limits:
  - The highest bending moment and the highest torque are taken to act together.
