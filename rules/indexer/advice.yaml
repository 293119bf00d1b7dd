format: 2
family: indexer

changes:
  index_angle:
    field: motion.index_angle
    to: [180 deg, 210 deg, 240 deg, 270 deg, 300 deg, 330 deg]
    message: "{size} passes with an index angle of {value}: {part}."

  index_time:
    field: motion.index_time
    make: larger
    message: "{size} passes with {value} for an index: {part}."

  own_bearings:
    field: output.own_bearings
    to: "true"
    counts_as: 2
    message: "{size} passes with the load on bearings of its own: {part}."

  speed:
    scales:
      motion.camshaft_speed: 1
      motion.cycles_per_minute: 1
      motion.cycle_time: -1
      motion.index_time: -1
    make: smaller
    last_resort: true
    message: "{size} passes at {value} of the speed: {part}."

  loads:
    scales: &loads
      masses.mass: 1
      masses.inertia: 1
      masses.density: 1
      forces.torque: 1
      forces.tangential: 1
      forces.radial: 1
      forces.axial: 1
      friction.torque: 1
      conveyor.chain_mass: 1
      conveyor.load_mass: 1
      conveyor.force: 1
    make: smaller
    last_resort: true
    message: "{size} passes with {value} of the loads: {part}."

headroom:
  loads:
    scales: *loads
    message: The loads may grow by a factor of {value}.

  acceleration:
    scales:
      motion.camshaft_speed: 0.5
      motion.cycles_per_minute: 0.5
      motion.cycle_time: -0.5
      motion.index_time: -0.5
    message: By a faster index, the acceleration may grow by a factor of {value}.
