# An axis on slide bushes. Run it with: selector select FILE --report axis.pdf
# Every dimension needs its unit; mm, in, kg, lb, N, kgf, lbf and the like all work.
family: bush

project:
  title: My slide
  # customer, author and reference also go on the report.

# horizontal, inverted, wall or vertical (out is up); or {roll: 20 deg, pitch: 10 deg}
mounting: horizontal

layout:
  shafts: 2
  bushes_per_shaft: 2
  shaft_spacing: 160 mm     # centre to centre
  bush_spacing: 120 mm      # centre to centre, or: touching

shaft:                      # its sag usually decides the size
  span: 650 mm              # the free length between the supports
  ends: clamped             # pinned, clamped, cantilever, or supported (all along; needs open bushes)

# Positions are measured from the centre of the bush pattern, at the height of the shafts' axes:
# x along the travel ("out" is +x), y across it, z from the shafts toward the table.
drive: {y: 0 mm, z: 0 mm}   # the line of the screw, belt or cylinder

masses:                     # each at its centre of gravity
  - {name: table, mass: 6 kg, x: 0 mm, y: 0 mm, z: 25 mm}
  - {name: work, mass: 14 kg, x: 20 mm, y: 15 mm, z: 70 mm}
  # A load may act only `during: out`, `back` or `rest`, and may move: `x: [200 mm, 400 mm]`.

# forces:
#   - {name: pressing, fz: -150 N, x: 20 mm, z: 100 mm, during: rest}

motion:                     # a cycle is out and back
  stroke: 400 mm
  speed: 0.5 m/s
  accel_time: 0.15 s        # or: acceleration: 3 m/s2
  decel_time: 0.15 s
  cycles_per_minute: 10

conditions:
  load_factor: 1.5          # 1 to 1.5 smooth and slow, up to 3.5 fast with shocks
  # shaft_hardness: 60 HRC
  # orientation: between_rows   # if each bush is fitted with its load between two ball rows
  # temperature: 40 degC
  # reliability: 95 %

require:
  life: 10000 h             # or in km
  static_safety: 3
  deflection: 0.1 mm

only:                       # filter on any column of `selector catalog show`
  system: metric            # or: inch
  # shaft_diameter: ">= 20 mm"
  # flanged: true           # likewise open and stainless
