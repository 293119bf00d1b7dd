# An axis on a ball spline. Run it with: selector select FILE --report axis.pdf
# Every dimension needs its unit; mm, in, kg, lb, N, kgf, lbf and the like all work.
family: spline

project:
  title: My spline
  # customer, author and reference also go on the report.

# horizontal, inverted, wall or vertical (out is up); or {roll: 20 deg, pitch: 10 deg}
mounting: horizontal

layout:
  nuts: 2
  nut_spacing: 100 mm       # centre to centre, or: touching

# The nuts travel along a shaft that is held like this. For a shaft that slides out through fixed nuts,
# leave out `shaft` and let its load move: `x: [200 mm, 400 mm]`.
shaft:
  span: 600 mm              # the free length between the supports
  ends: pinned              # pinned, clamped or cantilever

torque: 8 Nm                # what the shaft transmits, in either direction
shaft_speed: 900 rpm        # leave it out if the shaft doesn't spin

# Positions are measured from the centre of the nuts, on the shaft's axis:
# x along the travel ("out" is +x), y and z across it.
drive: {y: 0 mm, z: 0 mm}   # the line of the screw, belt or cylinder

masses:                     # each at its centre of gravity
  - {name: cutter head, mass: 12 kg, x: 15 mm, y: 0 mm, z: 0 mm}

forces:                     # a load may act only `during: out`, `back` or `rest`
  - {name: cutting, fy: 150 N, x: 30 mm, y: 0 mm, z: 0 mm, during: out}

motion:                     # a cycle is out and back
  stroke: 300 mm
  speed: 0.25 m/s
  accel_time: 0.1 s         # or: acceleration: 3 m/s2
  decel_time: 0.1 s
  cycles_per_minute: 10

conditions:
  load_factor: 1.5          # 1 to 1.2 smooth and slow, up to 3.5 fast with shocks
  # temperature: 40 degC
  # reliability: 95 %

require:
  life: 20000 h             # or in km
  static_safety: 3
  deflection: 0.2 mm

# only:                     # filter on any column of `selector catalog show`
#   shaft_diameter: "<= 30 mm"
#   flanged: true
#   rotary: false
