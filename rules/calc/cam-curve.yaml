format: 2
calc: cam-curve
title: Cam curve
summary: Peak values of a cam curve, and its table of lift, velocity, acceleration and jerk.
example: curve=MS
geometry: cam_curve
axes: [point]

inputs:
  curve:
    label: Cam curve, by short or full name
    kind: text
    choices: [MT, MS, MCV50, MCV25, SMT-3, SMS-3, SMCV-3, SHP-5, cycloidal, harmonic, 3-4-5, parabolic]
  step:
    {label: Step of the table, symbol: ΔT, default: 0.01, at_least: 0.0001, at_most: 0.1,
     description: As a share of the time of one move.}

given:
  full_name: {label: Cam curve, symbol: curve, kind: text, result: curve}
  Vm: {label: Peak velocity Vm, symbol: V_m, result: Vm, digits: 5}
  Am: {label: Peak acceleration Am, symbol: A_m, result: Am, digits: 5}
  Jm: {label: Peak jerk Jm, symbol: J_m, result: Jm, digits: 5}
  AVm: {label: Peak of acceleration × velocity (A·V)m, symbol: AV_m, result: AVm, digits: 5}
  T: {label: Time, symbol: T, over: point}
  S: {label: Lift, symbol: S, over: point, digits: 5}
  V: {label: Velocity, symbol: V, over: point, digits: 5}
  A: {label: Acceleration, symbol: A, over: point, digits: 5}
  J: {label: Jerk, symbol: J, over: point, digits: 5}

rules:
  Qm:
    label: Torque coefficient Qm
    symbol: Q_m
    value: AVm / Am
    result: Qm
    source: mechtool

table: [T, S, V, A, J]

charts:
  - {title: Lift, x: T, y: S}
  - {title: Velocity, x: T, y: V}
  - {title: Acceleration, x: T, y: A}
  - {title: Jerk, x: T, y: J}

warnings:
  jump:
    when: 1 / Jm == 0
    message: >
      The acceleration jumps, so the jerk is unlimited there and the follower rings.
      The table gives the values just after a jump, and at T = 1 just before it.
    derived: true

limits:
  - >
    The values have no unit. For a lift h in a time t, the velocity is V·h/t,
    the acceleration A·h/t² and the jerk J·h/t³.
  - Peaks are magnitudes, taken from the exact curve and not from the table.
  - SMT-3, SMS-3, SMCV-3 and SHP-5 are fitted to Sankyo's printed peaks and tables. To cut a cam, ask for its data.

sections:
  Characteristic values: [Qm]
