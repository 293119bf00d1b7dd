# What all linear guides share: mean load, life and static safety.
# A family adds the equivalent loads P and P0, the life exponent p, and the part's length.
format: 2
family: [rail, bush, spline]
axes: [block, phase, instant]

given:
  radial:
    label: Radial load
    symbol: F_r
    unit: N
    over: [block, phase, instant]
    harsh: radial_touching if taken_as_touching else radial
  lateral:
    label: Lateral load
    symbol: F_t
    unit: N
    over: [block, phase, instant]
    harsh: lateral_touching if taken_as_touching else lateral
  roll: {label: Roll moment, symbol: M_roll, unit: N·m, over: [block, phase, instant]}
  pitch:
    label: Pitch moment
    symbol: M_pitch
    unit: N·m
    over: [block, phase, instant]
    harsh: pitch_touching if taken_as_touching else pitch
  yaw:
    label: Yaw moment
    symbol: M_yaw
    unit: N·m
    over: [block, phase, instant]
    harsh: yaw_touching if taken_as_touching else yaw
  radial_touching: {label: Radial load on touching parts, unit: N, over: [block, phase, instant]}
  lateral_touching: {label: Lateral load on touching parts, unit: N, over: [block, phase, instant]}
  pitch_touching: {label: Pitch moment on touching parts, unit: N·m, over: [block, phase, instant]}
  yaw_touching: {label: Yaw moment on touching parts, unit: N·m, over: [block, phase, instant]}
  drive_force: {label: Force of the drive, symbol: F_d, unit: N, over: [phase, instant]}
  distance: {label: Distance travelled, symbol: s, unit: mm, over: [phase]}
  direction: {label: "Direction of travel: 1 out, −1 back", symbol: d, over: [phase]}
  loads_move: {label: A load moves relative to the guides, kind: flag}
  at_end: {label: The instant is the end of its phase, kind: flag, over: [instant]}
  signs_exact: {label: The worst signs of the ± loads are found exactly, kind: flag}
  travels: {label: The table moves, kind: flag}
  in_thirds: {label: A move is given by its time alone, kind: flag}
  speed_left_out: {label: A move has an acceleration and no speed, kind: flag}
  fills_cycle: {label: A move has a ramp time and no speed, kind: flag}
  peak_of_short_move: {label: Top speed of a move that is too short for its speed, symbol: v, unit: m/s}
  overhead: {label: The table hangs under the guides, kind: flag}
  heights_left_out: {label: A load that pushes along or across the table has no z, kind: flag}
  unloaded_without_heights: {label: The masses load the parts only by a z that is left out, kind: flag}
  ramps_left_out: {label: A move has no ramp, kind: flag}
  cycle_overrun: {label: Share by which a cycle is too long for its rate, unit: "%", digits: 2}
  overtravel: {label: Overtravel at each end, symbol: s_o, unit: mm}
  stroke: {label: Stroke, symbol: l_s, unit: mm, duty: stroke}
  cycle_rate: {label: Cycle rate, symbol: n, unit: 1/min, duty: cycles}
  speed_entered: {label: Top speed, symbol: v, unit: m/s}
  peak_speed: {label: Top speed with the ramps that are used, symbol: v, unit: m/s}
  acceleration: {label: Peak acceleration, symbol: a, unit: m/s2, duty: acceleration}
  moving_mass: {label: Moving mass, symbol: m, unit: kg, duty: moving_mass}
  guide_count: {label: Guides side by side, symbol: n_g}
  per_guide: {label: Parts on a guide, symbol: n_b}
  touching: {label: Parts that touch, symbol: n_c, harsh: could_touch if taken_as_touching else touching}
  could_touch: {label: Parts that touch if the closest do, symbol: n_c}
  block_count: {label: Parts in all, symbol: n_p}
  pattern_length: {label: Distance between the outer parts' centres, symbol: l_p, unit: mm}
  guide_spacing: {label: Spacing of the guides, symbol: l_1, unit: mm}
  block_spacing: {label: Spacing along a guide, symbol: l_0, unit: mm}
  load_factor_entered: {label: Load factor, symbol: f_W}
  temperature_entered: {label: Temperature, symbol: T, unit: °C}
  reliability_entered: {label: Reliability, symbol: R, unit: "%"}
  hardness_factor_entered: {label: Hardness factor, symbol: f_H}
  temperature_factor_entered: {label: Temperature factor, symbol: f_T}
  required_distance: {label: Required life, symbol: L_req, unit: km}
  required_hours: {label: Required life in hours, symbol: "L_h,req", unit: h}
  has_point: {label: A tool point is given, kind: flag}
  force_off_point: {label: A force leaves out a coordinate that the point has, kind: flag}
  point_height_left_out: {label: The point has no z, kind: flag}
  has_forces: {label: Forces from outside are given, kind: flag}
  allowed_deflection: {label: Deflection allowed, symbol: δ_max, unit: mm}
  static_safety_entered: {label: Required static safety, symbol: "f_s,req"}

tables:
  load_factor_by_speed:
    label: Load factor by speed, the upper end of each band
    source: thk-511, A1-67
    lookup: next_higher
    key_unit: m/s
    rows: {0.25: 1.2, 1: 1.5, 2: 2, unlimited: 3.5}

  contact_factors:
    label: Contact factor by the number of parts that touch
    source: thk-2006, A-101
    lookup: next_lower
    rows: {1: 1, 2: 0.81, 3: 0.72, 4: 0.66, 5: 0.61, 6: 0.6}

rules:
  cycle_distance:
    label: Travel in one cycle
    symbol: s_c
    value: sum(distance, over=phase)
    unit: mm
    duty: cycle_distance
    derived: true

  speed:
    label: Speed
    symbol: v
    value: speed_entered if given(speed_entered) else cycle_distance * cycle_rate
    unit: m/s
    duty: speed
    derived: true

  top_speed:
    label: Top speed
    symbol: v
    value: speed if not speed_left_out else cycle_distance * cycle_rate if given(cycle_rate) else 0
    harsh: peak_speed
    unit: m/s
    derived: true
    missing: Give motion.speed.

  least_acceleration:
    label: Least acceleration that the motion allows
    symbol: a_min
    value: acceleration if ramps_left_out else 0
    unit: m/s2
    digits: 3
    derived: true

  # Life would otherwise jump tenfold at the first hair's breadth between two parts.
  taken_as_touching:
    label: The parts count as touching
    value: "false"
    harsh: >
      given(block_spacing) and given(part_length)
      and part_length <= block_spacing and block_spacing < 1.1 * part_length
    derived: true
    missing: >
      Parts of {part_length} all but touch at {block_spacing}, and then share the load less evenly.
      Write the spacing as `touching`, or space them further apart.

  peak_drive_force:
    label: Peak drive force, without friction
    symbol: "F_d,max"
    value: max(abs(drive_force), over=(phase, instant))
    unit: N
    duty: peak_drive_force
    derived: true

  temperature:
    label: Temperature
    symbol: T
    value: temperature_entered if given(temperature_entered) else 20 [degC]
    unit: °C
    derived: true

  reliability:
    label: Reliability
    symbol: R
    value: reliability_entered if given(reliability_entered) else 0.9
    unit: "%"
    derived: true

  load_factor:
    label: Load factor
    symbol: f_W
    value: >
      load_factor_entered if given(load_factor_entered)
      else load_factor_by_speed(speed) if given(speed_entered)
      else max(1.5, load_factor_by_speed(peak_speed)) if given(peak_speed) else 1.5
    duty: load_factor
    source: thk-511, A1-67

  contact_factor:
    label: Contact factor
    symbol: f_C
    when: touching > 1
    value: contact_factors(touching)
    otherwise: 1
    source: thk-2006, A-101

  hardness_factor:
    label: Hardness factor
    symbol: f_H
    when: given(hardness_factor_entered)
    value: hardness_factor_entered
    otherwise: 1
    source: thk-511, A1-66

  temperature_factor:
    label: Temperature factor
    symbol: f_T
    when: given(temperature_factor_entered) or temperature > 100 [degC]
    value: temperature_factor_entered
    otherwise: 1
    source: thk-511, A1-66
    missing: >
      Above 100 °C the vendors give the temperature factor only as a graph.
      Read it off their catalog and enter it as conditions.temperature_factor.

  reliability_factor:
    label: Reliability factor
    symbol: a_1
    when: reliability > 0.9
    value: reliability_factors(reliability)
    otherwise: 1
    derived: true

  has_roll: {value: "any(roll != 0, over=(block, phase, instant))", derived: true}
  has_pitch: {value: "any(pitch != 0, over=(block, phase, instant))", derived: true}
  has_yaw: {value: "any(yaw != 0, over=(block, phase, instant))", derived: true}

  running_load:
    label: Load that counts for life
    symbol: P
    value: P
    unit: N
    derived: true

  least_load:
    label: Load at the lighter end of a phase
    symbol: P_min
    value: >
      min(max(0 if at_end else running_load, over=instant), max(running_load if at_end else 0, over=instant))
    unit: N
    derived: true

  phase_load:
    label: Load over a phase
    symbol: P_i
    value: >
      (least_load + 2 * max(running_load, over=instant)) / 3 if loads_move
      else max(running_load, over=instant)
    unit: N
    source: thk-2006, A-97

  block_mean_load:
    label: Mean load over the cycle
    symbol: P_m
    when: travels
    value: (sum(phase_load ** p * distance, over=phase) / cycle_distance) ** (1 / p)
    unit: N
    source: nb-linear-system

  mean_load:
    label: Highest mean load
    symbol: P_m
    value: max(block_mean_load, over=block)
    unit: N
    result: mean_load
    source: nb-linear-system

  dynamic_rating:
    label: Dynamic rating as used
    symbol: C_e
    value: hardness_factor * temperature_factor * contact_factor * C
    unit: N
    source: thk-511, A1-64

  life:
    label: Life
    symbol: L
    value: reliability_factor * rating_basis * (dynamic_rating / (load_factor * mean_load)) ** p
    unit: km
    result: life
    source: thk-511, A1-64

  life_hours:
    label: Life in hours
    symbol: L_h
    value: life / (cycle_distance * cycle_rate)
    unit: h
    result: life
    source: nb-linear-system

  max_load:
    label: Highest static load
    symbol: "P_0,max"
    value: max(P0, over=(block, phase, instant))
    unit: N
    result: max_load
    source: nb-linear-system

  static_rating:
    label: Static rating as used
    symbol: "C_0,e"
    value: hardness_factor * temperature_factor * contact_factor * C0
    unit: N
    source: thk-511, A1-61

  static_safety:
    label: Static safety
    symbol: f_s
    value: static_rating / max_load
    digits: 3
    result: static_safety
    source: thk-511, A1-61

  required_life:
    label: Required life
    symbol: L_req
    value: required_distance if given(required_distance) else required_hours * cycle_distance * cycle_rate
    unit: km
    derived: true
    missing: No life is required. Give require.life.

  # A stroke this short doesn't turn the balls over or renew their grease, and no vendor prints a factor.
  stroke_factor:
    label: Life factor of a short stroke
    symbol: f_l
    when: travels and given(part_length) and stroke < part_length / 2
    value: 1
    harsh: unknown
    otherwise: 1
    source: thk-life-jp
    derived: true
    missing: >
      The life formula doesn't hold for a stroke of {stroke}, under half the part's length of {part_length}.
      Ask the vendor.

  shocks: {value: given(load_factor_entered) and load_factor_entered > 2, source: "thk-511, A1-67"}

  shock_static_safety:
    label: Static safety with shocks
    symbol: "f_s,shock"
    value: 3
    source: hiwin-g99te20, p. 2

  overhead_static_safety: {label: Static safety overhead, symbol: "f_s,over", value: 0, derived: true}

  static_safety_for_use:
    label: Static safety that this use asks for
    symbol: "f_s,use"
    value: >
      max(shock_static_safety, load_factor_entered, overhead_static_safety) if shocks else overhead_static_safety
    derived: true

  required_static_safety:
    label: Required static safety
    symbol: "f_s,req"
    value: >
      static_safety_entered if given(static_safety_entered)
      else static_safety_for_use if static_safety_for_use > usual_static_safety else usual_static_safety
    derived: true

  C100:
    label: Dynamic rating on a 100 km basis
    symbol: C_100
    value: C * (rating_basis / 100 [km]) ** (1 / p)
    unit: N
    source: thk-life-jp

  part_count:
    label: Parts to buy
    symbol: n_p
    value: block_count
    derived: true

  carriage_length:
    label: Length over the parts on one guide
    symbol: l_c
    value: pattern_length + part_length if given(block_spacing) else pattern_length + per_guide * part_length
    unit: mm
    derived: true

  length_needed:
    label: Least length of a guide
    symbol: l_min
    value: stroke + 2 * overtravel + carriage_length if given(overtravel) else stroke + carriage_length
    unit: mm
    digits: 5
    derived: true

checks:
  life:
    label: Life
    # Without a target the check still shows where no life can be worked out.
    waived: given(required_hours) or (not given(required_life) and (given(life) or not travels))
    value: stroke_factor * life
    at_least: required_life if given(required_life) else 0
    unit: km
    source: thk-511, A1-64

  life_hours:
    id: life
    label: Life
    waived: not given(required_hours)
    value: stroke_factor * life_hours
    at_least: required_hours
    unit: h
    source: thk-511, A1-64

  static_safety:
    label: Static safety
    value: static_safety
    at_least: required_static_safety
    source: thk-511, A1-61

  force_place:
    label: Place of the forces
    when: force_off_point
    holds: unknown
    missing: A force leaves out a coordinate that `point` has. Give the force its x, y and z; at the tool, the point's.
    derived: true

  spacing_along:
    label: Room along the guide
    fit: true
    when: given(block_spacing)
    value: block_spacing
    at_least: part_length
    unit: mm
    message: Neighbours would overlap. Space them further apart, or make them `touching`.
    derived: true

  spacing_across:
    label: Room between the guides
    fit: true
    when: given(guide_spacing)
    value: guide_spacing
    at_least: part_width
    unit: mm
    message: Parts on neighbouring guides would overlap. Space the guides further apart.
    derived: true

warnings:
  no_motion:
    when: not travels
    message: No motion is given, so only static checks are made, and the guides have no length for a stroke.
    derived: true

  in_thirds:
    when: in_thirds
    message: >
      No ramp is given, so speeding up and braking each take a third of the move time.
      A sharper ramp loads the parts more. Give motion.accel_time or motion.acceleration.
    derived: true

  speed_left_out:
    when: speed_left_out
    message: No speed is given, so the table speeds up until it must brake, and reaches {speed}. Give motion.speed.
    derived: true

  fills_cycle:
    when: fills_cycle
    message: No speed is given, so the moves fill the cycle at {speed}. A faster move loads more. Give motion.speed.
    derived: true

  short_move:
    when: given(peak_of_short_move)
    message: A move is too short to reach its speed. It peaks at {peak_of_short_move} and brakes at once.
    derived: true

  signs_bounded:
    when: not signs_exact
    message: So many loads reverse that the smallest are bounded from above. Merge some for exact loads.
    derived: true

  inertia:
    when: least_acceleration > 0 and moving_mass > 0
    message: >
      No ramp is given, so the gentlest that the motion allows is used: {least_acceleration}.
      A sharper ramp loads the parts more. Give motion.speed and motion.acceleration.
    derived: true

  no_inertia:
    when: travels and acceleration == 0 and moving_mass > 0
    message: No speed or cycle rate is given, so inertia is not counted. Give motion.speed and motion.acceleration.
    derived: true

  cycle_overrun:
    when: cycle_overrun > 0
    message: With its ramps the cycle takes {cycle_overrun} longer than the rate allows, which is taken as rounding.
    derived: true

  heights_left_out:
    when: heights_left_out
    message: A mass or force has no z, so it acts level with the guides. Further out it tilts the table more.
    derived: true

  nearly_touching:
    when: taken_as_touching
    message: Parts of {part_length} all but touch at {block_spacing}, so they are sized as touching.
    derived: true

  static_safety_for_use:
    when: static_safety_entered < static_safety_for_use
    message: >
      Your static safety of {static_safety_entered} stands, but with shocks or overhead
      the vendors ask for {static_safety_for_use} here.

  # About a year of single shifts; without a cycle rate, at 10 m/min.
  short_life:
    when: not given(required_life) and life_hours < 2000 [h]
    message: No life is required, and this part lasts only {life_hours}. Give require.life.
    derived: true

  short_travel:
    when: not given(required_life) and not given(cycle_rate) and life < 1200 [km]
    message: No life is required, and this part lasts only {life}. Give require.life.
    derived: true

  short_stroke:
    when: travels and stroke <= 2 * part_length
    message: >
      Short stroke: {stroke} is no more than twice the part's length of {part_length}.
      The life formula may not hold; ask the vendor.
    source: thk-life-jp

assumptions:
  load_factor_by_speed:
    when: not given(load_factor_entered) and given(speed_entered)
    message: "No load factor is given: {load_factor}, the upper end of the published range for {speed}."

  load_factor:
    when: travels and not given(load_factor_entered) and not given(speed_entered)
    message: "No load factor or top speed is given: the load factor is {load_factor}."

  mean_speed:
    when: not given(speed_entered) and given(speed)
    message: "No speed is given: the mean speed is {speed}, and the gentlest ramps reach {peak_speed}."

  no_speed:
    when: travels and not given(speed)
    message: "No speed or cycle rate is given: speed limits are not checked."

  static_safety:
    when: not given(static_safety_entered) and not shocks
    message: "No static safety is required: {required_static_safety} is used, which allows for no shocks."

  static_safety_with_shocks:
    when: not given(static_safety_entered) and shocks
    message: "No static safety is required: {required_static_safety} is used, as a load factor over 2 means shocks."

  life:
    when: travels and not given(required_life)
    message: "No life is required: it is worked out and shown, but any life passes."

  temperature:
    when: not given(temperature_entered)
    message: "No temperature is given: {temperature}."

  reliability:
    when: not given(reliability_entered)
    message: "No reliability is given: life is what {reliability} of parts reach."

limits:
  - The table is rigid and all parts are equally stiff. A table that flexes loads some of them more.
  - Mounting error is not modelled. Guides that are out of parallel or level add loads that shorten life.
  - Life is the fatigue life with clean, adequate lubrication. Wear, dirt and corrosion are not covered.
  - The duty's drive force leaves out the friction of the guides and their seals.
