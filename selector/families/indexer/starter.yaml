# A dial on a cam indexer. Run it with: selector select FILE --report indexer.pdf
# The shipped frames have no torque ratings: the report says what to ask the vendor for.
# With the vendor's ratings in a table, add: --catalog ratings.csv
family: indexer

project:
  title: My dial

motion:
  stops: 8                  # or, for an oscillating drive, swing: 60 deg
  index_angle: 270 deg      # of the cam, for one index; without it, give index_time
  curve: MS                 # `selector calc cam-curve --help` lists the curves
  camshaft_speed: 60 rpm    # or: index_time: 0.75 s
  # cam_dwells: 2           # for a cam that indexes twice in a turn
  # dwell_time: 3 s         # cycle on demand; or: cycles_per_minute: 15; or: cycle_time: 4 s
  # emergency_stop_time: 0.1 s

output:
  axis: vertical            # horizontal, or the tilt from the vertical: 30 deg
  own_bearings: false       # true if bearings other than the indexer's carry the load
  # stiffness: 50000 Nm/rad   # of the coupling, shaft or gears between output and load

masses:                     # radius is from the axis, overhang from the output's face
  - {name: dial, shape: disc, diameter: 500 mm, thickness: 16 mm, density: 2.7 g/cm3}
  - {name: fixture, mass: 2.5 kg, radius: 200 mm, count: 8}
  - {name: part, mass: 0.4 kg, radius: 200 mm, count: 8, may_be_absent: true, overhang: 60 mm}
  # - {shape: ring, diameter: 400 mm, bore: 300 mm, mass: 6 kg}
  # - {shape: block, length: 300 mm, width: 60 mm, mass: 4 kg, radius: 100 mm, overhang: 30 mm}
  # - {inertia: 0.05 kgm2, mass: 3 kg, diameter: 350 mm}

# forces:                   # torque, tangential, radial or axial; during: index, dwell or both
#   - {name: press, axial: 400 N, radius: 200 mm, during: dwell}

# friction: {coefficient: 0.15, radius: 100 mm}     # of a support; or: {torque: 3 Nm}
# gear: {indexer_teeth: 30, load_teeth: 60, efficiency: 95 %, pitch_diameter: 90 mm, overhang: 30 mm}
# conveyor: {sprocket_diameter: 200 mm, chain_mass: 20 kg, load_mass: 30 kg, friction_coefficient: 0.2}

conditions:
  service_factor: 2         # 1.5 to 2
  # camshaft_friction: 2 Nm
  # drive_efficiency: 60 %

require:
  life: 12000 h
  # static_safety: 2
  # frequency_ratio: 8      # natural vibrations in one index

# only:                     # filter on any column of `selector catalog show`
#   series: Sandex DF
