format: 2
calc: torque-compensation
title: Torque compensation of an indexer
summary: Torque that a compensating cam must supply, and the peak that it takes off the camshaft.
example: inertia=2kgm2 stops=8 index_angle=120deg speed=60rpm curve=MS load_torque=15Nm force=2kN
geometry: torque_compensation
axes: point

inputs:
  inertia: {label: Moment of inertia at the output shaft, symbol: J, unit: kg·m2, above: 0}
  stops:
    {label: Stops, symbol: S, whole: true, at_least: 1, at_most: 1000,
     description: Stations in one turn of the output.}
  index_angle:
    {label: Cam angle of one index, symbol: θ_h, unit: deg, above: 0, at_most: 360,
     description: "The angle that the cam turns, not the table's step."}
  speed: {label: Camshaft speed, symbol: n, unit: rpm, above: 0}
  curve:
    {label: Cam curve, kind: text, default: MS,
     description: "By short or full name, as in the cam-curve sheet."}
  load_torque: {label: Friction and work torque at the output shaft, symbol: T_L, unit: N·m, default: 0 N·m, at_least: 0}
  force:
    {label: Force of the air spring on the compensating cam, symbol: F, unit: N, optional: true, above: 0,
     description: "Taken as constant. Without it, the spring's stroke is not worked out."}

given:
  progress: {label: Share of the index time, symbol: T, over: point}
  V: {label: Velocity of the curve, symbol: V, over: point}
  A: {label: Acceleration of the curve, symbol: A, over: point}
  Vm: {label: Peak velocity of the curve, symbol: V_m}
  AVm: {label: Peak of the curve's A·V, symbol: (AV)_m}

rules:
  step: {label: Output step, symbol: Φ, value: "360 [deg] / stops", unit: deg, source: "sankyo-tech, eq. 8-1"}
  cam_angle: {label: Cam angle, symbol: θ, value: progress * index_angle, unit: deg, source: "sankyo-tech, eq. 9-4"}

  index_time:
    label: Index time
    symbol: t_h
    value: index_angle / (2 * pi * speed)
    unit: s
    source: sankyo-tech, eq. 9-3

  torque_scale:
    label: Camshaft torque for A·V = 1
    symbol: T_1
    value: inertia * (step / index_time) ** 2 / index_angle
    unit: N·m
    source: sankyo-tech, eq. 9-7

  compensating_torque:
    label: Compensating cam
    symbol: T_k
    value: -(torque_scale * A * V)
    unit: N·m
    source: sankyo-tech, eq. 9-9

  compensated_torque:
    label: With compensation
    symbol: T_r
    value: load_torque * step / index_angle * V
    unit: N·m
    source: sankyo-tech, eq. 3-34

  camshaft_torque:
    label: Without compensation
    symbol: T_c
    value: torque_scale * A * V + compensated_torque
    unit: N·m
    source: sankyo-tech, eq. 9-7

  peak_compensation:
    label: Peak torque of the compensating cam (±)
    symbol: "T_k,max"
    value: torque_scale * AVm
    unit: N·m
    result: compensating_torque
    source: sankyo-tech, eq. 9-9

  # The exact peak of A·V keeps the sampled points from reading low where there is little load.
  peak:
    label: Peak camshaft torque without it
    symbol: "T_c,max"
    value: max(max(camshaft_torque, over=point), peak_compensation) if load_torque > 0 else peak_compensation
    unit: N·m
    result: peak_torque
    derived: true

  compensated_peak:
    label: Peak camshaft torque with it
    symbol: "T_r,max"
    value: load_torque * step / index_angle * Vm
    unit: N·m
    result: compensated_peak_torque
    derived: true

  removed:
    label: Peak torque removed
    symbol: ΔT
    value: max(peak - compensated_peak, 0)
    unit: N·m
    result: removed_torque
    derived: true

  energy:
    label: Energy given and taken back in each index
    symbol: E
    value: inertia * (Vm * step / index_time) ** 2 / 2
    unit: J
    result: energy
    derived: true

  # F · dy/dθ cancels the inertia torque, so the spring gives up just what the load gains in kinetic energy.
  stroke:
    label: Stroke of the air spring
    symbol: y_h
    when: given(force)
    value: energy / force
    unit: mm
    result: stroke
    source: sankyo-tech, eq. 9-8
    derived: true

  released:
    label: Energy given up
    symbol: E_θ
    value: energy * (V / Vm) ** 2
    unit: J
    derived: true

  break_even_speed:
    label: Speed below which a spring does harm
    symbol: n_0
    value: speed / sqrt(2)
    unit: rpm
    result: break_even_speed
    derived: true

table: [cam_angle, camshaft_torque, compensating_torque, compensated_torque, released]

charts:
  - title: Camshaft torque through one index
    x: cam_angle
    y: [camshaft_torque, compensating_torque, compensated_torque]

assumptions:
  steady:
    message: The camshaft turns steadily at {speed}, and the compensator has no friction or mass of its own.

limits:
  - >
    A spring cancels the inertia torque at one speed only, because that torque grows with the square of the speed.
    A flywheel cam cancels it at every speed.
  - The indexer's own friction at the camshaft comes on top, with or without compensation.

sections:
  Torque: [peak, peak_compensation, compensated_peak, removed]
  The compensator: [energy, stroke, break_even_speed]
