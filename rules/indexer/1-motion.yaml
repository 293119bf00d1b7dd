# The timing of an index, and the output's peak speed and acceleration.
format: 2
family: indexer
axes: [instant]

given:
  stop_count: {label: Stops, symbol: S}
  swing_angle: {label: Swing, symbol: Φ, unit: deg}
  cam_angle: {label: Index angle, symbol: θ, unit: deg, missing: "Once the cam is chosen, give motion.index_angle."}
  cam_curve: {label: Cam curve, symbol: curve, kind: text}
  dwell_count_entered: {label: Dwells in one turn of the cam, symbol: z}
  speed_entered: {label: Camshaft speed, symbol: n, unit: rpm}
  index_time_entered: {label: Index time, symbol: t, unit: s}
  dwell_time_entered: {label: Dwell time, symbol: t_d, unit: s}
  cycle_rate_entered: {label: Cycle rate, symbol: n_c, unit: 1/min}
  Vm: {label: Peak velocity of the curve, symbol: V_m}
  Am: {label: Peak acceleration of the curve, symbol: A_m}
  Jm: {label: Peak jerk of the curve, symbol: J_m}
  T: {label: Share of the index time, symbol: T, over: instant}
  V: {label: Velocity of the curve, symbol: V, over: instant}
  A: {label: Acceleration of the curve, symbol: A, over: instant}

rules:
  oscillates: {label: The output swings out and back, value: given(swing_angle), derived: true}
  cam_chosen: {label: The cam is chosen, value: given(cam_angle), derived: true}
  move_count: {label: Moves in a cycle, symbol: z_m, when: oscillates, value: 2, otherwise: 1, derived: true}

  dwell_count:
    label: Dwells in one turn of the cam
    symbol: z
    value: dwell_count_entered if given(dwell_count_entered) else 1
    derived: true

  speed:
    label: Camshaft speed
    symbol: n
    value: speed_entered if given(speed_entered) else cam_angle / (360 [deg] * index_time_entered)
    unit: rpm
    duty: camshaft_speed
    derived: true

  index_time:
    label: Index time
    symbol: t
    value: index_time_entered if given(index_time_entered) else cam_angle / (360 [deg] * speed)
    unit: s
    duty: index_time
    derived: true

  asked_rate:
    label: Cycle rate asked for
    symbol: "n_c,req"
    value: cycle_rate_entered if given(cycle_rate_entered) else 1 / (move_count * (index_time + dwell_time_entered))
    unit: 1/min
    derived: true

  on_demand: {label: Cycle on demand, value: cam_chosen and given(asked_rate), derived: true}

  rounded_cycle:
    label: The cam is a little too slow for that rate
    value: on_demand and asked_rate > 1.000001 * dwell_count * speed
    derived: true

  cycle_rate:
    label: Cycle rate
    symbol: n_c
    value: asked_rate if given(asked_rate) and not rounded_cycle else dwell_count * speed
    unit: 1/min
    duty: cycles
    source: mechtool

  dwell_time:
    label: Dwell time
    symbol: t_d
    value: >
      dwell_time_entered if given(dwell_time_entered) and not rounded_cycle
      else max(1 / (move_count * cycle_rate) - index_time, 0)
    unit: s
    duty: dwell_time
    derived: true

  running_share:
    label: Share of the time that the camshaft turns
    symbol: u
    when: on_demand
    value: cycle_rate / (dwell_count * speed)
    otherwise: 1
    unit: "%"
    derived: true

  running_angle:
    label: Index angle of a cam that gives this timing without halting
    symbol: θ_run
    when: not cam_chosen
    value: 360 [deg] * index_time * cycle_rate / dwell_count
    unit: deg
    derived: true

  step:
    label: Output step
    symbol: Φ
    value: swing_angle if oscillates else 360 [deg] / stop_count
    unit: deg
    duty: step
    source: sankyo-tech, formula 4-5

  peak_speed:
    label: Peak output speed
    symbol: ω
    value: Vm * step / index_time
    unit: rad/s
    source: sankyo-tech, formula 4-5

  acceleration:
    label: Peak output acceleration
    symbol: α
    value: Am * step / index_time ** 2
    unit: rad/s2
    duty: acceleration
    source: sankyo-tech, formula 4-6

warnings:
  angle_is_step:
    when: abs(cam_angle - step) < 0.01 * step
    message: >
      The index_angle of {cam_angle} equals the output's step. It is the angle that the cam turns in one move,
      often 180° or 270°, and the torque depends on it. If you meant the step, correct it or give only index_time.
    derived: true

  rounded_cycle:
    when: rounded_cycle
    message: >
      The cam makes {cycle_rate} without halting, a little less than the {asked_rate} asked for.
      That is taken as rounding. To reach that rate, turn it faster and size again.
    derived: true

  on_demand:
    when: on_demand and running_share < 0.999999
    message: >
      Cycle on demand: the camshaft must stop, and get back to {speed}, inside the cam's dwell.
      Starting or stopping during an index is not covered.
    source: sankyo-tech, section 2-10-3

  jump:
    when: 1 / Jm == 0
    message: >
      The {cam_curve} curve's acceleration jumps. However stiff the drive, an undamped load then rings at
      twice the inertia torque or more. Choose a curve such as MS, or raise the service factor.
    derived: true

assumptions:
  open_cam:
    when: not cam_chosen
    message: "No index_angle is given: camshaft speed and torque, motor power, rating and life are left open."

  running_angle:
    when: given(running_angle)
    message: >
      A camshaft that runs on gives this timing with an index angle of {running_angle}.
      With a larger one it halts in each dwell.

  oscillates:
    when: oscillates
    message: The output swings out and back in one turn of the cam, with like moves and like dwells.

  continuous:
    when: cam_chosen and not on_demand
    message: "No dwell time is given: the camshaft runs without halting."

  dwell_count:
    when: not given(dwell_count_entered) and not oscillates
    message: "No cam_dwells is given: the cam indexes once in a turn."

limits:
  - The camshaft turns at a steady speed, and nothing between the motor and the load has backlash.
