format: 2
calc: shaft-strength
title: Shaft strength
summary: Stress in a round shaft under bending and torsion, with notch and shock factors.
example: >
  diameter=40mm torque=200Nm radial_load=2kN overhang=60mm notch_factor=1.85 shock_factor=1.5 allowable_stress=120MPa

inputs:
  diameter:
    {label: Shaft diameter, symbol: d, unit: mm, above: 0, at_most: 5000,
     description: At the notch.}
  bore:
    {label: Bore, symbol: d_i, unit: mm, default: 0 mm, at_least: 0,
     description: At the notch; 0 for a solid shaft.}
  torque: {label: Torque, symbol: T, unit: N·m, default: 0 N·m, at_least: 0}
  bending_moment:
    {label: Bending moment, symbol: M_0, unit: N·m, optional: true, at_least: 0,
     description: "At the notch. `radial_load` × `overhang` adds to it."}
  radial_load:
    {label: Radial load, symbol: W, unit: N, optional: true, at_least: 0,
     description: "With its `overhang`. Without it, only `bending_moment` bends the shaft."}
  overhang:
    {label: Distance from the radial load to the notch, symbol: l, unit: mm, optional: true, above: 0,
     description: "A `radial_load` needs it."}
  notch_factor:
    {label: Notch factor, symbol: K_a, at_least: 1, at_most: 20,
     description: For the shoulder or keyway.}
  torsion_notch_factor:
    {label: Notch factor in torsion, symbol: "K_a,t", optional: true, at_least: 1, at_most: 20,
     description: "Without it, the same as `notch_factor`."}
  shock_factor:
    {label: Shock factor, symbol: K_b, at_least: 1, at_most: 20,
     description: By the kind of load and of drive. Published values run from 1 to 2.9.}
  allowable_stress:
    {label: Allowable bending stress, symbol: σ_a, unit: MPa, above: 0,
     description: For the material and the number of cycles.}
  allowable_shear:
    {label: Allowable shear stress, symbol: τ_a, unit: MPa, optional: true, above: 0,
     description: "Without it, half of `allowable_stress`."}

rules:
  moment:
    label: Bending moment at the notch
    symbol: M
    value: >
      bending_moment + radial_load * overhang if given(bending_moment) and given(radial_load)
      else radial_load * overhang if given(radial_load)
      else bending_moment if given(bending_moment) else 0
    unit: N·m
    source: sankyo-tech, eq. 7-15

  design_moment:
    label: Bending moment with notch and shock
    symbol: M_d
    value: notch_factor * shock_factor * moment
    unit: N·m
    source: sankyo-tech, eq. 7-11

  # Equation 7-22 has the notch factor alone. Shock acts on the torque as it does on the moment.
  design_torque:
    label: Torque with notch and shock
    symbol: T_d
    value: (torsion_notch_factor if given(torsion_notch_factor) else notch_factor) * shock_factor * torque
    unit: N·m
    source: sankyo-tech, eq. 7-22
    derived: true

  equivalent_moment:
    label: Equivalent bending moment
    symbol: M_e
    value: (design_moment + equivalent_torque) / 2
    unit: N·m
    result: equivalent_moment
    source: sankyo-tech, eq. 7-13

  equivalent_torque:
    label: Equivalent torque
    symbol: T_e
    value: hypot(design_moment, design_torque)
    unit: N·m
    result: equivalent_torque
    source: sankyo-tech, eq. 7-14

  section_modulus:
    label: Section modulus
    symbol: Z
    value: pi * (diameter ** 4 - bore ** 4) / (32 * diameter) if bore > 0 else pi * diameter ** 3 / 32
    unit: mm3
    source: sankyo-tech, eq. 7-10

  stress:
    label: Greatest normal stress
    symbol: σ
    value: equivalent_moment / section_modulus
    unit: MPa
    result: stress
    source: sankyo-tech, eq. 7-16

  shear:
    label: Greatest shear stress
    symbol: τ
    value: equivalent_torque / (2 * section_modulus)
    unit: MPa
    result: shear_stress
    source: sankyo-tech, eq. 7-17

  shear_limit:
    label: Allowable shear stress
    symbol: τ_a
    value: allowable_shear if given(allowable_shear) else allowable_stress / 2
    unit: MPa
    derived: true

  min_diameter:
    label: Least diameter
    symbol: d_min
    value: diameter * max(stress / allowable_stress, shear / shear_limit) ** (1 / 3)
    unit: mm
    result: min_diameter
    derived: true

checks:
  stress:
    label: Normal stress
    value: stress
    at_most: allowable_stress
    unit: MPa
    message: The shaft needs a diameter of {min_diameter}, a larger fillet or a shorter overhang.
    source: sankyo-tech, eq. 7-16

  shear_stress:
    label: Shear stress
    value: shear
    at_most: shear_limit
    unit: MPa
    message: The shaft needs a diameter of {min_diameter}, or a larger fillet.
    source: sankyo-tech, eq. 7-17

refusals:
  bore:
    when: bore >= diameter
    field: bore
    message: leaves no wall in a shaft of {diameter}. Give a smaller bore.

  no_overhang:
    when: given(radial_load) and not given(overhang)
    field: overhang
    message: is missing. Give the distance from the radial load to the notch.

  no_radial_load:
    when: given(overhang) and not given(radial_load)
    field: radial_load
    message: is missing. Give the load that acts at the overhang, or remove overhang.

  no_load:
    when: torque == 0 and moment == 0
    field: torque
    message: the shaft carries nothing. Give a torque, a bending_moment, or a radial_load with its overhang.

warnings:
  pure_torsion:
    when: not (given(bending_moment) or given(radial_load))
    message: "A gear, pulley or cam on the shaft would bend it too. Give its radial_load and overhang."

assumptions:
  no_bending:
    when: not (given(bending_moment) or given(radial_load))
    message: "No bending moment or radial load is given: the shaft is in pure torsion."
  both_moments:
    when: given(bending_moment) and given(radial_load)
    message: The bending moment and the radial load bend the shaft the same way.
  torsion_notch:
    when: torque > 0 and not given(torsion_notch_factor)
    message: "Notch factor in torsion is not given: {notch_factor}, as in bending."
  shear_limit:
    when: not given(allowable_shear)
    message: "Allowable shear stress is not given: {shear_limit}, half the allowable bending stress."
  hollow:
    when: bore > 0
    message: The least diameter keeps the bore in proportion.

limits:
  - One section is checked. Axial load, keyways beyond the notch factor, and deflection are not.
  - Fatigue counts only through the allowable stresses. Give those for the number of load cycles that is wanted.

sections:
  Loads: [equivalent_torque, equivalent_moment]
  Stress: [stress, shear, shear_limit]
  Diameter: [min_diameter]
