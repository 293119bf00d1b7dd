format: 2
calc: shaft-stiffness
title: Torsional stiffness and natural frequency
summary: Stiffness, twist and natural frequency of shafts and couplings that turn an inertia.
example: diameter=40mm length=250mm stiffness=186200Nm/rad inertia=2kgm2 torque=200Nm min_frequency=15Hz
axes: [section, element]

inputs:
  diameter:
    {label: Shaft diameter, symbol: d, unit: mm, over: section, optional: true, above: 0, at_most: 5000,
     description: "Of each section. Give the sections, `stiffness`, or both."}
  length:
    {label: Shaft length, symbol: l, unit: mm, over: section, optional: true, above: 0,
     description: "Of each section that has a `diameter`."}
  bore:
    {label: Bore, symbol: d_i, unit: mm, over: section, default: 0 mm, at_least: 0,
     description: Of each section; 0 for a solid one.}
  # The default is the handbook's value for steel.
  shear_modulus:
    {label: Shear modulus, symbol: G, unit: MPa, over: section, default: 82320 MPa, above: 0,
     description: Of each section. The default is for steel.}
  stiffness:
    {label: Stiffness of an indexer or coupling in series, symbol: K_e, unit: N·m/rad, over: element, optional: true, above: 0,
     description: "Without it, only the shaft twists."}
  inertia: {label: Moment of inertia of the load, symbol: J, unit: kg·m2, above: 0}
  torque:
    {label: Torque, symbol: T, unit: N·m, optional: true, at_least: 0,
     description: "Without it, the twist is not worked out."}
  max_twist:
    {label: Allowed twist, symbol: θ_max, unit: deg, optional: true, above: 0,
     description: "It needs `torque`. Without it, twist is not checked."}
  min_frequency:
    {label: Required natural frequency, symbol: f_min, unit: Hz, optional: true, above: 0,
     description: "Without it, the frequency is not checked."}

rules:
  has_shaft: {value: "any(given(diameter), over=section)", derived: true}
  has_length: {value: "any(given(length), over=section)", derived: true}
  has_elements: {value: "any(given(stiffness), over=element)", derived: true}

  section_stiffness:
    label: Stiffness of the shaft
    symbol: K_s
    value: pi * (diameter ** 4 - bore ** 4 if bore > 0 else diameter ** 4) * shear_modulus / (32 * length)
    unit: N·m/rad
    source: sankyo-tech, eq. 7-18

  total_stiffness:
    label: Torsional stiffness
    symbol: K_t
    value: >
      1 / (sum(1 / section_stiffness, over=section) + sum(1 / stiffness, over=element)) if has_shaft and has_elements
      else 1 / sum(1 / section_stiffness, over=section) if has_shaft
      else 1 / sum(1 / stiffness, over=element)
    unit: N·m/rad
    result: stiffness
    derived: true

  frequency:
    label: Natural frequency
    symbol: f
    value: sqrt(total_stiffness / inertia) / (2 * pi)
    unit: Hz
    result: natural_frequency
    source: sankyo-tech, eq. 7-20

  twist:
    label: Twist
    symbol: θ
    when: given(torque)
    value: torque / total_stiffness
    unit: deg
    result: twist
    source: sankyo-tech, eq. 7-19

checks:
  natural_frequency:
    label: Natural frequency
    when: given(min_frequency)
    value: frequency
    at_least: min_frequency
    unit: Hz
    message: Stiffen the softest part, or lower the inertia.
    derived: true

  twist:
    label: Twist
    when: given(max_twist)
    value: twist
    at_most: max_twist
    unit: deg
    message: Make the shaft thicker or shorter.
    derived: true

refusals:
  nothing:
    when: not (has_shaft or has_length or has_elements)
    field: diameter
    message: is missing. Give a shaft's diameter and length, a stiffness, or both.

  no_length:
    when: has_shaft and not has_length
    field: length
    message: is missing. Give the length over which the shaft twists.

  no_diameter:
    when: has_length and not has_shaft
    field: diameter
    message: is missing. Give the shaft's diameter, or remove length.

  bore:
    when: any(bore >= diameter, over=section)
    field: bore
    message: leaves no wall. Give a bore smaller than the diameter.

  no_torque:
    when: given(max_twist) and not given(torque)
    field: torque
    message: is missing. Give the torque at which max_twist applies.

warnings:
  rigid_drive:
    when: not has_elements and (given(min_frequency) or given(max_twist))
    message: Only the shaft is checked. An indexer or a coupling in series gives way too, so give its stiffness.

assumptions:
  rigid_drive:
    when: not has_elements
    message: "No other stiffness is given: what drives the shaft is rigid. An indexer or a coupling lowers the frequency."

limits:
  - One inertia turns on a spring whose far end is held. The shaft's own inertia, damping and backlash are left out.
  - Every part turns at the load's speed. Multiply the stiffness of a part ahead of a reduction by its ratio squared.

sections:
  Stiffness: [total_stiffness]
  Frequency and twist: [frequency, twist]
