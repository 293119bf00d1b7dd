# Each name here was the author's own in format 1, and is now also a shipped one.
format: 1
family: rail
rules:
  stroke_factor: {value: stroke / block_length, result: stroke_factor}
  top_speed: {value: "5 [m/s]", unit: m/s}
  shocks: {value: 1.3}
  overhead: {value: 2 * shocks}
checks:
  long_stroke: {value: stroke_factor, at_least: 2}
  company_speed: {value: speed, at_most: top_speed, unit: m/s}
  company_safety: {value: static_safety, at_least: overhead}
  screws: {value: size, at_least: 20, message: "We allow {top_speed} only on M4 screws."}
  acceleration: {value: acceleration, at_most: "5 [m/s2]", unit: m/s2}
