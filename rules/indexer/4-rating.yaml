# One indexer against the duty: its rating for this cam and speed, and its life.
format: 2
family: indexer

given:
  life_entered: {label: Required life, symbol: "L_h,req", unit: h, missing: No life is required. Give require.life.}
  life_cycles_entered: {label: Required life in cycles, symbol: "N_req"}
  static_safety_entered: {label: Required static safety, symbol: "f_s,req"}

rules:
  has_life_target: {label: A life is required, value: given(life_entered) or given(life_cycles_entered), derived: true}

  required_hours:
    label: Required life
    symbol: "L_h,req"
    value: life_cycles_entered / cycle_rate if given(life_cycles_entered) else life_entered
    unit: h
    derived: true

  part_count: {label: Parts to buy, symbol: n_p, value: 1, derived: true}

  # Where this is unknown the part can still fail without it, and a check of its own keeps it from passing.
  own_torque:
    label: Torque for the indexer's own inertia
    symbol: T_oi
    when: given(output_inertia)
    value: output_inertia * acceleration
    otherwise: 0
    unit: N·m
    source: sankyo-gloss

  required_torque:
    label: Design torque with the indexer's own inertia
    symbol: "T_e,o"
    value: design_torque + service_factor * own_torque
    # A cam that isn't chosen yet may be a short one.
    harsh: >
      design_torque + service_factor * own_torque if cam_chosen or given(service_factor_entered)
      else 2.2 * (total_torque + own_torque)
    unit: N·m
    result: design_torque
    source: sankyo-gloss

  input_torque:
    label: Peak camshaft torque with the indexer's own inertia
    symbol: "T_c,o"
    value: >
      max(abs(camshaft_torque_at + step / cam_angle * V * service_factor * own_torque * A / Am), over=instant)
    unit: N·m
    result: camshaft_torque
    source: sankyo-tech, formula 3-35

  input_power:
    label: Peak motor power with the indexer's own inertia
    symbol: P_o
    value: 2 * pi * speed * input_torque / drive_efficiency
    unit: W
    result: motor_power
    source: mechtool

  same_cam:
    label: The row is for this cam
    value: >
      given(dynamic_torque) and cam_chosen
      and (given(swing) and swing == swing_angle if oscillates else given(stops) and stops == stop_count)
      and index_angle == cam_angle and curve == cam_curve
      and (cam_dwells if given(cam_dwells) else 1) == dwell_count
    source: sankyo-gloss

  rated: {label: A row is for this cam, value: "any(same_cam, over=option)", derived: true}

  lower_speed:
    label: Tabulated speed that the rating starts from
    symbol: n_1
    when: rated
    value: >
      max(camshaft_speed if same_cam and camshaft_speed <= speed else 0, over=option)
      if any(same_cam and camshaft_speed <= speed, over=option)
      else min(camshaft_speed if same_cam else unlimited, over=option)
    unit: rpm
    derived: true

  has_faster:
    label: A faster speed is tabulated
    value: any(same_cam and camshaft_speed > speed, over=option)
    derived: true

  between:
    label: The speed lies between two tabulated ones
    value: has_faster and speed > lower_speed
    derived: true

  upper_speed:
    label: Next tabulated speed
    symbol: n_2
    value: min(camshaft_speed if same_cam and camshaft_speed > speed else unlimited, over=option)
    unit: rpm
    derived: true

  lower_row: {label: The slower row, value: same_cam and camshaft_speed == lower_speed, derived: true}
  upper_row: {label: The faster row, value: between and same_cam and camshaft_speed == upper_speed, derived: true}

  lower_torque:
    label: Rating at the speed it starts from
    symbol: T_1
    value: min(dynamic_torque if lower_row else unlimited, over=option)
    unit: N·m
    derived: true

  upper_torque:
    label: Rating at the next speed
    symbol: T_2
    value: min(dynamic_torque if upper_row else unlimited, over=option)
    unit: N·m
    derived: true

  above_table: {label: No speed this fast is tabulated, value: not has_faster and speed > lower_speed, derived: true}

  earlier_speed:
    label: Tabulated speed before that
    symbol: n_0
    value: max(camshaft_speed if same_cam and camshaft_speed < lower_speed else 0, over=option)
    unit: rpm
    derived: true

  earlier_torque:
    label: Rating at the speed before that
    symbol: T_0
    value: min(dynamic_torque if same_cam and camshaft_speed == earlier_speed else unlimited, over=option)
    unit: N·m
    derived: true

  # The published law, or the table's own slope where that is steeper.
  speed_exponent:
    label: Exponent of the speed law
    symbol: k
    value: >
      max(0.3, log(lower_torque / upper_torque) / log(upper_speed / lower_speed)) if between
      else max(0.3, log(earlier_torque / lower_torque) / log(lower_speed / earlier_speed))
      if above_table and earlier_speed > 0 else 0.3
    source: ssh-ha070

  scaled_torque:
    label: Rating by the speed law
    symbol: T_n
    value: lower_torque * (lower_speed / speed) ** speed_exponent if speed > lower_speed else lower_torque
    unit: N·m
    source: ssh-ha070

  torque_rating:
    label: Dynamic torque rating at this speed
    symbol: T_r
    when: rated
    # Where a table levels off, the law would dip below both of its rows.
    value: min(lower_torque, upper_torque) if between and upper_torque > scaled_torque else scaled_torque
    unit: N·m
    result: torque_rating
    source: ssh-ha070

  rating_life:
    label: Life that the rating is for
    symbol: L_0
    value: min(rated_life if lower_row or upper_row else unlimited, over=option)
    unit: h
    derived: true

  life_hours:
    label: Life in hours
    symbol: L_h
    when: rated
    value: >
      rating_life / running_share * (torque_rating / required_torque) ** (10 / 3) if on_demand
      else rating_life * (torque_rating / required_torque) ** (10 / 3)
    unit: h
    result: life
    derived: true
    missing: It follows from the torque rating, which is not known.

  life:
    label: Life in indexes
    symbol: L
    value: life_hours * cycle_rate * move_count
    result: life_indexes
    derived: true

  running_hours:
    label: Required life in hours of a turning camshaft
    symbol: "L_0,req"
    when: cam_chosen
    value: required_hours * running_share
    unit: h
    derived: true

  static_listed: {label: The row has a static rating, value: same_cam and given(static_torque), derived: true}

  static_rating:
    label: Static torque rating
    symbol: T_s
    when: any(static_listed, over=option)
    value: min(static_torque if static_listed else unlimited, over=option)
    unit: N·m
    source: sankyo-gloss
    missing: Ask the vendor for a static torque rating of at least {required_static_torque}.

  static_safety:
    label: Static safety
    symbol: f_s
    when: holding_torque > 0
    value: static_rating / holding_torque
    digits: 3
    result: static_safety
    source: sankyo-gloss

  required_static_safety:
    label: Required static safety
    symbol: "f_s,req"
    value: static_safety_entered if given(static_safety_entered) else service_factor
    derived: true

  required_static_torque:
    label: Required static torque rating
    symbol: "T_s,req"
    value: required_static_safety * (max(holding_torque, stop_torque) if given(stop_time) else holding_torque)
    unit: N·m
    derived: true

checks:
  torque:
    label: Torque rating
    when: cam_chosen and not oscillates and has_life_target
    value: torque_rating
    at_least: required_torque
    unit: N·m
    missing: >
      Ask the vendor for this size, or the next that has it, with a rating of at least {required_torque}
      at {stop_count} stops, {cam_angle} index angle, {cam_curve} curve ({dwell_count}-dwell cam) and {speed},
      for a life of {running_hours} at that speed.
    source: sankyo-gloss

  torque_without_life:
    id: torque
    label: Torque rating
    when: cam_chosen and not oscillates and not has_life_target
    value: torque_rating
    at_least: required_torque
    unit: N·m
    missing: >
      Ask the vendor for this size, or the next that has it, with a rating of at least {required_torque}
      at {stop_count} stops, {cam_angle} index angle, {cam_curve} curve ({dwell_count}-dwell cam) and {speed},
      and for the life that the rating holds for.
    source: sankyo-gloss

  torque_of_an_oscillator:
    id: torque
    label: Torque rating
    when: cam_chosen and oscillates
    value: torque_rating
    at_least: required_torque
    unit: N·m
    missing: >
      Ask the vendor for an oscillating drive with a rating of at least {required_torque} at {swing_angle} swing,
      {cam_angle} index angle, {cam_curve} curve and {speed}, and for the life that the rating holds for.
    source: sankyo-gloss

  torque_without_cam:
    id: torque
    label: Torque rating
    when: not cam_chosen
    value: torque_rating
    at_least: required_torque
    unit: N·m
    missing: >
      Ask the vendor for a cam that moves {step} in {index_time} on the {cam_curve} curve, with a rating of
      at least {required_torque}. Then give its angle as motion.index_angle.
    source: sankyo-gloss

  life:
    label: Life
    waived: not has_life_target
    value: life_hours
    at_least: required_hours
    unit: h
    derived: true

  speed:
    label: Camshaft speed
    when: rated and above_table and speed > 2 * lower_speed
    holds: unknown
    missing: "{speed} is more than twice the fastest tabulated speed, {lower_speed}. Ask the vendor for a rating."
    derived: true

  rated_speed:
    id: speed
    label: Camshaft speed
    when: any(same_cam and given(last_rated_speed) and speed > last_rated_speed, over=option)
    holds: unknown
    missing: The vendor's table leaves this cam unrated above {lower_speed}. Ask the vendor.
    derived: true

  output_inertia:
    label: Own inertia
    when: not given(output_inertia)
    holds: unknown
    missing: Torque and life leave out the indexer's own inertia. Add output_inertia to its row.
    source: sankyo-gloss

  static_safety:
    label: Static safety
    when: holding_torque > 0
    value: static_safety
    at_least: required_static_safety
    source: sankyo-gloss

  camshaft_torque:
    label: Camshaft torque
    when: given(max_input_torque)
    value: input_torque
    at_most: max_input_torque
    unit: N·m
    derived: true

warnings:
  above_table:
    when: rated and above_table
    message: >
      {speed} is above the fastest tabulated speed, {lower_speed}. The rating is scaled down from there;
      ask the vendor whether the indexer may run this fast.
    derived: true

  # About a year of single shifts.
  short_life:
    when: not has_life_target and torque_rating >= required_torque and life_hours < 2000 [h]
    message: "The indexer lasts only {life_hours}, and no life is required of it. Give require.life."
    derived: true

  low_static_safety:
    when: required_static_torque > 0 and service_factor_entered > 2 and static_safety_entered < service_factor
    message: >
      A service factor of {service_factor} means shocks, and the static safety would be no lower.
      Your {static_safety_entered} is used.
    derived: true

  rising_table:
    when: rated and earlier_speed > 0 and earlier_torque < lower_torque
    message: "The rating at {lower_speed} is higher than at {earlier_speed}. Check the table for a slip."
    derived: true

assumptions:
  below_table:
    when: rated and speed < lower_speed
    message: >
      {speed} is below the slowest tabulated speed: the rating and the hours are those at {lower_speed},
      with no credit for running slower.

  life:
    when: not has_life_target
    message: "No life is required: the torque must be within the rating, whatever life that is for."

  on_demand:
    when: on_demand
    message: "Life is in hours of the machine, in which the camshaft turns {running_share} of the time."

  static_safety:
    when: required_static_torque > 0 and not given(static_safety_entered)
    message: "No static safety is required: the service factor, {required_static_safety}, is used."

limits:
  - Ratings are never carried over to other stops, swings, index angles, curves or numbers of dwells.
  - Whether a frame is made with this cam is for the vendor to say.
  - Camshaft torque is checked only where the catalog has a limit for it. Loads across the camshaft are not.
