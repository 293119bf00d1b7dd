# Load, life and the limits of a cam follower. Its speeds are in motion.yaml, its track in track.yaml
# and hardness.yaml, and the life of a soft cam in soft_cam.yaml.
# A position is a step of the load spectrum or, on a cam, a cam angle.
format: 2
family: follower

given:
  load: {label: Load on all the followers, symbol: F_all, unit: N, over: [position]}
  followers: {label: Followers, symbol: z}
  worst_share: {label: Share of the most loaded follower, symbol: q, unit: "%"}
  load_factor_entered: {label: Load factor, symbol: f_W}
  reliability_entered: {label: Reliability, symbol: R, unit: "%"}
  temperature_entered: {label: Temperature, symbol: T, unit: °C}
  temperature_factor_entered: {label: Temperature factor, symbol: f_T}
  required_distance: {label: Required life, symbol: L_req, unit: km}
  required_hours: {label: Required life in hours, symbol: "L_h,req", unit: h}
  static_safety_entered: {label: Required static safety, symbol: "f_s,req"}

tables:
  reliability_factors:
    label: Life factor by reliability
    source: sankyo-tech, table 3-1
    lookup: next_higher
    key_unit: "%"
    rows: {90: 1, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}

rules:
  basis: {label: Rating basis, value: rating_basis, result: rating_basis, derived: true}

  basis_in_words:
    label: Rating basis
    value: '"track roller" if basis == "track_roller" else basis'
    derived: true

  part_count: {label: Followers, symbol: z, value: followers if given(followers) else 1, derived: true}

  peak_load:
    label: Highest load on all the followers
    symbol: "F_all,max"
    value: max(load, over=position)
    unit: N
    duty: peak_load
    derived: true

  load_share:
    label: Share of the most loaded follower
    symbol: q
    when: part_count > 1
    value: worst_share if given(worst_share) else 1 / part_count
    otherwise: 1
    unit: "%"
    derived: true

  carried_mass:
    value: mass_entered + mass if given(mass) else mass_entered
    derived: true

  weightless_force:
    label: Follower force without the weight
    symbol: F_0g
    value: moving_mass * acceleration + working_load + friction_force + preload + spring_rise
    unit: N
    derived: true

  # Weight relieves the cam only where the spring can lift it.
  kindest_weight:
    value: -own_weight if min(weightless_force, over=position) >= own_weight else 0
    derived: true

  contact_force:
    label: Load on the follower
    symbol: P
    value: (cam_force if cam_force > 0 else 0) if has_cam else load_share * load
    derived: true

  peak_running_load:
    label: Highest load while running
    symbol: P_run
    value: max(contact_force if travel_share > 0 else 0, over=position)
    unit: N
    derived: true

  damage:
    label: Fatigue at one position
    symbol: w
    value: travel_share * (contact_force / peak_running_load) ** (10 / 3) if contact_force > 0 and travel_share > 0 else 0
    source: rbc-cf, pp. 40-44

  mean_load:
    label: Mean load, weighted by the roller's revolutions
    symbol: P_m
    when: has_motion
    value: peak_running_load * sum(damage, over=position) ** (3 / 10) if load_varies else peak_running_load
    unit: N
    result: mean_load
    source: rbc-cf, pp. 40-44

  load_varies:
    label: The load varies
    value: any(travel_share > 0 and contact_force < peak_running_load, over=position)
    derived: true

  load_factor:
    label: Load factor
    symbol: f_W
    value: load_factor_entered if given(load_factor_entered) else 1.5
    duty: load_factor
    source: thk-gc, A-885 to A-887

  temperature:
    label: Temperature
    symbol: T
    value: temperature_entered if given(temperature_entered) else 20 [degC]
    unit: °C
    derived: true

  temperature_factor:
    label: Temperature factor
    symbol: f_T
    when: given(temperature_factor_entered) or temperature > 100 [degC]
    value: temperature_factor_entered if given(temperature_factor_entered) else 1
    harsh: temperature_factor_entered
    otherwise: 1
    source: thk-gc, A-885 to A-887
    missing: >
      Above 100 °C the vendors give the temperature factor only as a graph.
      Read it off their catalog and enter it as conditions.temperature_factor.

  reliability_factor:
    label: Reliability factor
    symbol: a_1
    when: given(reliability_entered) and reliability_entered > 0.9
    value: reliability_factors(reliability_entered)
    otherwise: 1
    source: sankyo-tech, table 3-1

  life_revolutions:
    label: Life in revolutions of the roller
    symbol: L_rev
    value: reliability_factor * 1000000 * (temperature_factor * C / (load_factor * mean_load)) ** (10 / 3)
    result: life_revolutions
    source: thk-gc, A-885 to A-887

  life:
    label: Life
    symbol: L
    value: life_revolutions * pi * outer_diameter
    unit: km
    result: life
    source: thk-gc, A-885 to A-887

  life_hours:
    label: Life in hours
    symbol: L_h
    value: life / mean_speed
    unit: h
    result: life
    source: thk-gc, A-885 to A-887

  static_safety:
    label: Static safety
    symbol: f_s
    value: C0 / max_load
    digits: 3
    result: static_safety
    source: thk-gc, A-885 to A-887

  strength_safety:
    label: Safety against the stud's or ring's load limit
    symbol: f_M
    value: max_permissible_load / max_load
    digits: 3
    result: strength_safety
    source: thk-gc, A-885 to A-887

  usual_static_safety:
    label: Static safety for this use
    symbol: "f_s,use"
    value: max(3, load_factor) if load_factor > 1.5 else 2
    source: thk-gc, A-885 to A-887
    derived: true

  required_static_safety:
    label: Required static safety
    symbol: "f_s,req"
    value: static_safety_entered if given(static_safety_entered) else usual_static_safety
    source: thk-gc, A-885 to A-887

  has_life_target: {label: A life is required, value: given(required_distance) or given(required_hours), derived: true}

  required_life:
    label: Required life
    symbol: L_req
    value: required_distance if given(required_distance) else required_hours * mean_speed
    unit: km
    derived: true
    missing: No life is required. Give require.life.

  second_choice:
    label: The life is reached on the bearing basis only
    value: rating_basis == "bearing" and life < 3 * required_life
    derived: true

  running_limit: {label: Running load limit, symbol: F_max, value: max_dynamic_load, unit: N, derived: true}
  has_running_limit: {label: The running load is limited, value: given(running_limit), derived: true}
  has_strength_limit:
    label: The static load is limited by strength
    value: kind == "stud" or given(max_permissible_load)
    derived: true

checks:
  life:
    label: Life
    # Without a target the check still shows where no life can be worked out.
    waived: given(required_hours) or (not has_life_target and (given(life) or not has_motion))
    value: swing_factor * life
    at_least: required_life if given(required_life) else 0
    unit: km
    source: thk-gc, A-885 to A-887

  life_hours:
    id: life
    label: Life
    waived: not given(required_hours)
    value: swing_factor * life_hours
    at_least: required_hours
    unit: h
    source: thk-gc, A-885 to A-887

  static_safety:
    label: Static safety
    value: static_safety
    at_least: required_static_safety
    source: thk-gc, A-885 to A-887

  stud_limit:
    label: Stud or ring strength
    when: has_strength_limit
    value: strength_safety
    at_least: required_static_safety
    message: The load is too near the static load limit of {max_permissible_load}.
    source: thk-gc, A-885 to A-887

  running_load:
    label: Running load
    when: has_running_limit and moves
    value: peak_running_load
    at_most: running_limit
    unit: N
    source: skf-17000

  temperature:
    label: Temperature
    when: temperature > 80 [degC] or temperature < -10 [degC]
    holds: unknown
    missing: No temperature limits are on record, and {temperature} is beyond normal service. Ask the vendor.
    derived: true

  own_mass:
    label: Follower's own mass
    when: has_cam and not given(mass)
    holds: unknown
    missing: The follower's own mass is not known, so the cam's forces leave it out.
    derived: true

warnings:
  track_roller_basis:
    when: has_motion and rating_basis == "track_roller"
    message: >
      This C allows for the flexing outer ring (track roller basis). A like follower rated as a plain bearing
      shows about 3 times the life without being any better.
    derived: true

  bearing_basis:
    when: second_choice
    message: >
      This C makes no allowance for the flexing outer ring (bearing basis). Rated as a track roller,
      a like follower shows about a third of the life, which would miss your target.
    derived: true

  # About a year of single shifts. Without a speed, the count is of revolutions.
  short_life:
    when: not has_life_target and life_hours < 2000 [h]
    message: "The follower lasts only {life_hours}, and no life is required of it. Give require.life."
    derived: true

  short_distance:
    when: not has_life_target and not given(life_hours) and life_revolutions < 10000000
    message: "The follower lasts only {life}, and no life is required of it. Give require.life."
    derived: true

  low_static_safety:
    when: load_factor > 2 and static_safety_entered < usual_static_safety
    message: >
      A load factor of {load_factor} means shocks, for which the static safety would be {usual_static_safety}
      (THK gives 2 to 3). Your {static_safety_entered} is used.
    source: thk-gc, A-885 to A-887

  equal_shares:
    when: part_count > 1 and not given(worst_share)
    message: >
      The {part_count} followers are taken to share the load equally, which they seldom do.
      Give worst_share: a quarter more load halves the life.
    derived: true

assumptions:
  one_follower:
    when: not has_cam and not given(followers)
    message: "No number of followers is given: one takes the whole load."

  load_factor:
    when: not given(load_factor_entered)
    message: "No load factor is given: {load_factor}, the upper end of the range for normal running."

  static_safety:
    when: not given(static_safety_entered)
    message: >
      No static safety is required: {required_static_safety} is used, for the static rating and for the stud.
      The published ranges are 1 to 2, and 2 to 3 with shocks.

  life:
    when: has_motion and not has_life_target
    message: "No life is required: it is worked out and shown, but any life passes."

  temperature:
    when: not given(temperature_entered)
    message: "No temperature is given: {temperature}."

  reliability:
    when: has_motion and not given(reliability_entered)
    message: "No reliability is given: life is what 90 % of parts reach."

limits:
  - The load is radial and central. Skew, tilt and axial load shorten life and are not modelled.
  - Life is the fatigue life with clean, adequate lubrication. Wear, dirt and corrosion are not covered.
  - Lives on the bearing basis and on the track roller basis differ by a factor of about 3, and don't compare.
  - The pin of a yoke follower, and the part that holds a stud, are yours to check.
