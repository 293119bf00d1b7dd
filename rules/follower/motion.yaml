# How far and how fast the roller runs.
format: 2
family: follower

given:
  moves:
    label: The roller runs under this load
    kind: flag
    missing: Give `motion`, or the load as `static_load` if the roller never turns under it.
  share: {label: Share of the spectrum, symbol: u, unit: "%", over: [position]}
  steps_have_speeds: {label: Each step has its own speed, kind: flag}
  step_surface_speed: {label: Speed in the step, symbol: v_i, unit: m/s, over: [position]}
  step_roller_speed: {label: Roller speed in the step, symbol: n_i, unit: rpm, over: [position]}
  stroke: {label: Stroke, symbol: l_s, unit: mm, duty: stroke}
  swing: {label: Swing of the roller, symbol: ψ, unit: deg}
  cycle_rate: {label: Cycle rate, symbol: n_1, unit: 1/min, duty: cycles}
  speed_entered: {label: Speed along the track, symbol: v, unit: m/s}
  roller_speed_entered: {label: Roller speed, symbol: n, unit: rpm}
  cam_diameter: {label: Mean diameter of the cam, symbol: D_1, unit: mm}
  pitch_rate: {label: Length of pitch curve by cam angle, symbol: s′, unit: mm/rad, over: [position]}
  lever_rate: {label: Turn of the lever by cam angle, symbol: ψ′, over: [position]}
  angle_step: {label: Cam angle that a position stands for, symbol: Δθ, unit: rad, over: [position]}
  lubrication: {label: Lubrication, kind: text}
  seals_wanted: {label: The sealed version is wanted, kind: flag}

rules:
  has_motion: {label: A motion is given, value: given(moves) and moves, derived: true}
  reverses: {label: The roller runs out and back, value: given(stroke) or given(swing), derived: true}
  has_speed:
    label: A speed is given
    value: has_motion and (not reverses or given(cycle_rate) or given(speed_entered) or given(roller_speed_entered))
    derived: true

  oiled: {label: Lubricated with oil, value: given(lubrication) and lubrication == "oil", derived: true}
  has_seals: {label: It runs with seals, value: seals_wanted or (given(sealed) and sealed), derived: true}

  rim_rate:
    label: Travel of the roller's rim by cam angle
    symbol: s′_r
    value: abs(pitch_rate - roller_radius * (1 - lever_rate))
    unit: mm/rad
    derived: true

  rim_step:
    label: Travel of the rim at a position
    symbol: Δs
    value: rim_rate * angle_step
    unit: mm
    derived: true

  turn_travel:
    label: Travel of the rim in one turn of the cam
    symbol: s_c
    value: sum(rim_step, over=position)
    unit: mm
    derived: true

  step_speed:
    label: Speed in the step
    symbol: v_i
    value: step_surface_speed if given(step_surface_speed) else pi * outer_diameter * step_roller_speed
    unit: m/s
    derived: true

  one_way:
    label: Travel one way
    symbol: l_s
    value: stroke if given(stroke) else swing * roller_radius
    unit: mm
    source: iko-lm

  mean_speed:
    label: Mean speed of the roller's rim
    symbol: v_m
    value: >
      turn_travel * cam_speed if has_cam
      else sum(share * step_speed, over=position) if steps_have_speeds
      else 2 * one_way * cycle_rate if reverses
      else pi * cam_diameter * cam_speed if given(cam_diameter)
      else speed_entered if given(speed_entered)
      else pi * outer_diameter * roller_speed_entered
    unit: m/s
    source: thk-gc, A-885 to A-887

  travel_share:
    label: Share of the roller's revolutions
    symbol: u_n
    value: rim_step / turn_travel if has_cam else share * step_speed / mean_speed if steps_have_speeds else share
    unit: "%"
    source: rbc-cf, pp. 40-44

  speed_ratio:
    label: Top speed over the mean
    symbol: k_v
    value: 1
    harsh: 2 if reverses and not given(speed_entered) and not given(roller_speed_entered) else 1
    derived: true
    missing: Give the top speed, as motion.speed or motion.roller_speed.

  top_speed:
    label: Top speed of the roller's rim
    symbol: v_max
    value: >
      max(rim_rate, over=position) * angular_speed if has_cam
      else max(step_speed, over=position) if steps_have_speeds
      else speed_entered if given(speed_entered)
      else speed_ratio * mean_speed if reverses else mean_speed
    unit: m/s
    derived: true

  roller_speed:
    label: Top speed of the roller
    symbol: n
    value: roller_speed_entered if given(roller_speed_entered) else top_speed / (pi * outer_diameter)
    unit: rpm
    result: roller_speed
    derived: true

  speed_limit:
    label: Speed limit
    symbol: n_lim
    value: unknown if seals_wanted and not (given(sealed) and sealed) else limiting
    unit: rpm
    derived: true
    missing: No limiting speed is on record for this part or, if you asked for seals, for its sealed version.

  roller_swing:
    label: Swing of the roller
    symbol: ψ
    value: one_way / roller_radius
    unit: deg
    derived: true

  # The critical swing is a little under 360° over the number of rollers, which the catalogs don't give.
  small_swing: {label: The swing may be too small, value: "reverses and roller_swing < 60 [deg]", source: "ntn-2300, 2.6"}

  swing_factor:
    label: Life factor of a small swing
    symbol: f_ψ
    when: small_swing
    value: 1
    harsh: unknown
    otherwise: 1
    source: ntn-2300, 2.6
    missing: The life formula may not hold for a swing of {roller_swing}. Ask the vendor, or take a smaller roller.

  stated_speed:
    label: Top speed as given
    value: speed_entered if given(speed_entered) else pi * outer_diameter * roller_speed_entered
    unit: m/s
    derived: true

checks:
  speed:
    label: Speed
    when: has_speed
    value: roller_speed
    at_most: speed_limit
    unit: rpm
    derived: true

warnings:
  small_swing:
    when: small_swing
    message: >
      The roller swings only {roller_swing}. If that is less than the angle between its rolling elements,
      life is shorter than calculated and the raceways may fret. Ask the vendor.
    source: ntn-2300, 2.6

  rounded_cycle:
    when: reverses and mean_speed > 1.000001 * stated_speed
    message: >
      At the top speed a cycle takes a little longer than its rate allows. That is taken as rounding,
      and the hours are those at {cycle_rate}.
    derived: true

  pauses:
    when: speed_ratio > 1 and roller_speed > speed_limit / 2
    message: >
      The roller is taken to reach {roller_speed}, of at most {speed_limit}. A move with pauses is faster:
      give the top speed.
    derived: true

  no_motion:
    when: not given(moves)
    message: "No motion is given, so only static checks are made: life and speed are not checked."

  no_speed:
    when: has_motion and not has_speed
    message: "No speed or cycle rate is given, so the roller's speed is not checked."

assumptions:
  stands:
    when: not moves
    message: "Only a static_load is given: the roller never turns under load."

  top_speed:
    when: given(cycle_rate) and not given(speed_entered) and not given(roller_speed_entered)
    message: "No top speed is given: at least the mean speed, and at most twice that in a move without pauses."

  lubrication:
    when: has_motion and not given(lubrication)
    message: "No lubrication is given: speed limits are those for grease."
