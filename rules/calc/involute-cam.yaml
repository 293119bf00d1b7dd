# The rest is in cam.yaml and cam_sheets.yaml.
format: 2
calc: involute-cam
title: Involute cam
summary: The rise on a flank that is the involute of a circle; linear if the follower runs on a tangent.
example: radius=30mm rise_angle=40deg roller_radius=5mm
geometry: involute_cam

inputs:
  radius:
    {label: Radius of the circle from which the flank unwinds, symbol: r_b, unit: mm, above: 0,
     description: The lift is this radius times the cam angle.}
  rise_angle: {label: Cam angle of the rise, symbol: θ_h, unit: deg, above: 0, at_most: 359}

rules:
  base_radius: {value: radius + roller_radius, derived: true}

  speed_variation:
    label: Variation of the follower's speed over the rise
    symbol: Δv
    value: 1 - min(lift_rate, over=position) / max(lift_rate, over=position)
    unit: "%"
    result: speed_variation
    derived: true

warnings:
  blow:
    message: >
      The follower starts and stops with a blow, so this suits slow cams only.
      For more speed use disc-cam with the curve MCV50.
    derived: true

limits:
  - Only the rising flank is worked out. The return, forces and contact stress are not covered.

table: [cam_angle, x, y, pitch_x, pitch_y, lift, swing, velocity, pressure_angle]

sections:
  The cam: [least_cam_radius, face_length, rise_pressure_angle, return_pressure_angle]
  Motion: [stroke, total_swing, peak_velocity, peak_acceleration, speed_variation]
