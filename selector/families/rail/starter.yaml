# An axis on profile rails. Run it with: selector select FILE --report axis.pdf
# Every dimension needs its unit; mm, in, kg, lb, N, kgf, lbf and the like all work.
family: rail

project:
  title: My axis
  # customer, author and reference also go on the report.

# horizontal, inverted, wall or vertical (out is up); or {roll: 20 deg, pitch: 10 deg}
mounting: horizontal

layout:
  rails: 2
  blocks_per_rail: 2
  rail_spacing: 300 mm      # centre to centre
  block_spacing: 250 mm     # centre to centre, or: touching
  # Or any pattern, in place of these four: positions: [{x: -100 mm, y: 150 mm}, ...]

# Positions are measured from the centre of the block pattern, on the rails' centre line:
# x along the travel ("out" is +x), y across it, z from the rails toward the table.
drive: {y: 0 mm, z: 10 mm}  # the line of the screw, belt or cylinder

masses:                     # each at its centre of gravity
  - {name: table, mass: 40 kg, x: 0 mm, y: 0 mm, z: 40 mm}
  - {name: work, mass: 80 kg, x: 50 mm, y: 30 mm, z: 150 mm}
  # A load may act only `during: out`, `back` or `rest`, and may move: `x: [200 mm, 400 mm]`.

# forces:
#   - {name: cutting, fx: -800 N, fy: +-300 N, fz: -500 N, x: 50 mm, z: 250 mm, during: out}  # +- acts either way

# point: {x: 50 mm, z: 250 mm}    # the tool, whose deflection is worked out

motion:                     # a cycle is out and back
  stroke: 600 mm
  speed: 0.8 m/s            # or: move_time: 0.9 s
  accel_time: 0.15 s        # or: acceleration: 5 m/s2
  decel_time: 0.15 s
  cycles_per_minute: 15     # or: cycle_time: 4 s

conditions:
  load_factor: 1.5          # 1 to 1.2 smooth and slow, up to 3.5 fast with shocks
  # temperature: 40 degC
  # reliability: 95 %
  # preload: 5 %            # of C; or a force, or a vendor's class

require:
  life: 20000 h             # or in km, cycles or years
  static_safety: 3
  # deflection: 10 um       # at `point`

# only:                     # filter on any column of `selector catalog show`
#   vendor: [NB, THK]
#   height: "<= 30 mm"
