format: 2
calc: clutch
title: Clutch or brake energy and life
summary: Heat that a friction clutch or brake takes at each engagement, and how long its lining lasts.
example: inertia=0.02kgm2 speed=600rpm total_energy=130MJ engagements_per_minute=10 min_life=5000h

inputs:
  inertia:
    {label: Moment of inertia at the clutch or brake, symbol: J, unit: kg·m2, above: 0,
     description: "All that it starts or stops, referred to its own shaft."}
  speed: {label: Speed between its two sides, symbol: n, unit: rpm, above: 0}
  total_energy:
    {label: Total energy that the lining can take, symbol: E_t, unit: MJ, optional: true, above: 0,
     description: "From the maker's catalog. Without it, no life is worked out."}
  engagements_per_minute:
    {label: Engagements a minute, symbol: N, optional: true, above: 0,
     description: "Without it, there is no heat and no life in hours."}
  torque:
    {label: Dynamic torque of the clutch or brake, symbol: T_d, unit: N·m, optional: true, above: 0,
     description: "Without it, the time and angle of slip are not worked out."}
  load_torque:
    {label: Load torque that works against it, symbol: T_L, unit: N·m, default: 0 N·m, at_least: 0,
     description: "It needs `torque`. For a brake, give only a load that keeps driving."}
  min_life:
    {label: Required life, symbol: L_req, unit: h, optional: true, above: 0,
     description: "It needs `total_energy` and `engagements_per_minute`. Without it, life is not checked."}
  max_slip_angle:
    {label: Allowed turn while it slips, symbol: φ_max, unit: deg, optional: true, above: 0,
     description: "At its own shaft; it needs `torque`. Without it, slip is not checked."}

rules:
  # The handbook writes J·n² / 182 with n in rpm. The 182 is 182.4, rounded.
  kinetic_energy:
    label: Kinetic energy
    symbol: E_k
    value: inertia * (2 * pi * speed) ** 2 / 2
    unit: J
    source: sankyo-tech, eq. 10-6

  load_factor:
    label: Factor for slipping against the load
    symbol: k_L
    when: load_torque > 0
    value: torque / (torque - load_torque)
    otherwise: 1
    derived: true

  energy:
    label: Energy of one engagement
    symbol: E_e
    value: kinetic_energy * load_factor
    unit: J
    result: energy
    source: sankyo-tech, eq. 10-6

  engagements:
    label: Life in engagements
    symbol: L
    when: given(total_energy)
    value: total_energy / energy
    result: life_engagements
    source: sankyo-tech, eq. 10-5

  life:
    label: Life
    symbol: L_h
    when: given(total_energy) and given(engagements_per_minute)
    value: engagements / engagements_per_minute * 1 [min]
    unit: h
    result: life
    derived: true

  heat:
    label: Mean heat
    symbol: P
    when: given(engagements_per_minute)
    value: energy * engagements_per_minute / 1 [min]
    unit: W
    result: heat
    derived: true

  slip_time:
    label: Slip time
    symbol: t_s
    when: given(torque)
    value: inertia * 2 * pi * speed / (torque - load_torque)
    unit: s
    result: slip_time
    derived: true

  slip_angle:
    label: Turn of the load while it slips
    symbol: φ
    when: given(torque)
    value: pi * speed * slip_time
    unit: deg
    result: slip_angle
    derived: true

checks:
  life:
    label: Life
    waived: not given(min_life)
    value: life
    at_least: min_life
    unit: h
    message: Put it on a slower shaft or nearer the load, or use a larger one.
    missing: Give total_energy, from the maker's catalog, and engagements_per_minute.
    source: sankyo-tech, eq. 10-5

  slip_angle:
    label: Turn while it slips
    when: given(max_slip_angle)
    value: slip_angle
    at_most: max_slip_angle
    unit: deg
    message: An indexer's camshaft must start and stop within the dwell. Give more torque or less speed.
    missing: Give the torque of the clutch or brake.
    source: sankyo-tech, section 2-10-3

  slip_time:
    label: Slip ends before the next engagement
    when: given(torque) and given(engagements_per_minute)
    value: slip_time
    at_most: 1 [min] / engagements_per_minute
    unit: s
    message: Give more torque, or fewer engagements.
    derived: true

warnings:
  # About a year of single shifts.
  short_life:
    when: not given(min_life) and life < 2000 [h]
    message: The lining lasts only {life}, and no life is required of it. Give min_life.

refusals:
  no_torque:
    when: load_torque > 0 and not given(torque)
    field: torque
    message: is missing. With a load_torque, the energy depends on the torque of the clutch or brake.

  slips_for_ever:
    when: torque <= load_torque
    field: torque
    message: is no more than the load torque of {load_torque}, so the slip never ends. Give more.

limits:
  - A clutch and a brake each take this energy once a cycle. Work them out one at a time.
  - Compare the energy and the mean heat with the maker's limits. Neither is checked here.
  - The torque is steady from the first instant. The delay before it builds up adds to the time and the turn.

sections:
  Energy and heat: [energy, heat, engagements]
  Engagement: [slip_time, slip_angle]
  Life: [life]
