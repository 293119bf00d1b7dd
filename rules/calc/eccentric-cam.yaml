# The rest is in cam.yaml and cam_sheets.yaml.
format: 2
calc: eccentric-cam
title: Eccentric cam
summary: Base radius, stroke, pressure angle and motion of a circle that turns off its centre.
example: radius=30mm eccentricity=8mm roller_radius=10mm speed=120rpm
geometry: eccentric_cam

inputs:
  radius: {label: Radius of the disc, symbol: R, unit: mm, above: 0}
  eccentricity:
    {label: Distance from the disc's centre to the camshaft, symbol: E, unit: mm, above: 0, at_most: 999,
     description: Half the stroke of a follower without offset.}
  return_pressure_angle_limit:
    {label: Pressure angle limit in a return, unit: deg, above: 0, at_most: 89, optional: true,
     description: "Without it, the same as in a rise."}

rules:
  base_radius: {value: radius - eccentricity + roller_radius, source: "cam-textbook, 9-8"}
  greatest_cam_radius: {value: radius + eccentricity, derived: true}

  rise_angle:
    label: Cam angle of the rise
    symbol: θ_h
    value: max(cam_angle if direction > 0 else 0, over=position)
    unit: deg
    digits: 5
    result: rise_angle
    derived: true

limits:
  - The follower is taken to stay on the cam. Forces, jump and contact stress are not covered.

sections:
  The cam: [least_cam_radius, greatest_cam_radius, face_length, rise_pressure_angle, return_pressure_angle]
  Motion: [stroke, total_swing, peak_velocity, peak_acceleration, rise_angle]
