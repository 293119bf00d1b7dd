# What a selection's advice tries on any linear guide.
format: 2
family: [rail, bush, spline]

changes:
  longer_pattern:
    scales: {layout.positions.x: 1}
    make: larger
    message: "{size} passes with each x under `positions` at {value}: {part}."

  wider_pattern:
    scales: {layout.positions.y: 1}
    make: larger
    message: "{size} passes with each y under `positions` at {value}: {part}."

  filters:
    field: only
    to: none
    counts_as: 1.05
    last_resort: true
    message: "{size} passes without your `only` filters: {part}."

  loads:
    scales: &loads
      masses.mass: 1
      forces.fx: 1
      forces.fy: 1
      forces.fz: 1
      forces.mx: 1
      forces.my: 1
      forces.mz: 1
      torque: 1
    make: smaller
    last_resort: true
    message: "{size} passes with {value} of the loads: {part}."

  acceleration:
    scales: &ramps
      motion.acceleration: 1
      motion.deceleration: 1
      motion.accel_time: -1
      motion.decel_time: -1
      motion.moves.acceleration: 1
      motion.moves.deceleration: 1
      motion.moves.accel_time: -1
      motion.moves.decel_time: -1
    make: smaller
    last_resort: true
    message: "{size} passes with {value} of the acceleration: {part}."

  speed:
    field: motion.speed
    make: smaller
    last_resort: true
    message: "{size} passes at a speed of {value}: {part}."

headroom:
  loads:
    scales: *loads
    message: The loads may grow by a factor of {value}.

  acceleration:
    scales: *ramps
    otherwise: {motion.acceleration: acceleration}
    message: The acceleration may grow by a factor of {value}.
