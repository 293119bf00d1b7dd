# A cam of 40 HRC or more outlasts its follower. A softer one lasts as a follower with a lower C would.
# The sentence that goes with the table is hard to read in the scan, so the formula counts as derived.
format: 2
family: follower

tables:
  cam_factors:
    label: Rating factor of a cam by HRC; between rows, the softer one
    source: sankyo-tech, table 3-6
    lookup: next_lower
    rows: {20: 0.4, 25: 0.5, 30: 0.6, 35: 0.8, 40: 1}

  hardness_for_strength:
    label: HRC of steel by its tensile strength; between rows, the softer one
    source: ntn-2300, A-55 and A-56
    lookup: next_lower
    key_unit: MPa
    rows: {755: 20, 843: 25, 951: 30, 1078: 35, 1245: 40}

rules:
  soft_cam:
    label: The cam may be softer than 40 HRC
    value: >
      (has_cam or given(cam_diameter))
      and (hardness_hrc < 40 if given(hardness_hrc)
           else mild_steel or (given(allowable_stress) and allowable_stress < 1245 [MPa]))
    derived: true

  # An allowable stress may be a hard cam's, with a reserve, or all that a soft one has.
  cam_factor:
    label: Factor for the cam's hardness
    symbol: H_c
    when: soft_cam
    value: cam_factors(max(hardness_hrc, 20)) if given(hardness_hrc) else cam_factors(20) if mild_steel else 1
    harsh: >
      unknown if mild_steel
      else cam_factors(hardness_hrc if given(hardness_hrc) else hardness_for_strength(allowable_stress))
    source: sankyo-tech, table 3-6
    missing: A soft cam wears out before its follower. Give track.hardness; below 20 HRC no life is on record.

  cam_life:
    label: Life of the cam
    symbol: "L_h,c"
    when: soft_cam
    value: cam_factor ** (10 / 3) * life_hours
    unit: h
    result: cam_life
    derived: true

checks:
  cam_life:
    label: Life of the cam
    # Without a target the check still shows where no life can be worked out.
    when: soft_cam and (has_life_target or not given(cam_life))
    value: cam_life
    at_least: required_hours if given(required_hours) else required_life / mean_speed if given(required_life) else 0
    unit: h
    message: The cam wears out before the follower. Harden it to 40 HRC or more.
    derived: true

warnings:
  short_cam_life:
    when: not has_life_target and cam_life < 2000 [h]
    message: "The cam may last only {cam_life}, and no life is required of it. Harden it, or give require.life."
    derived: true

assumptions:
  cam_hardness:
    when: soft_cam and not given(hardness_hrc) and not mild_steel
    message: "No hardness is given: the cam may be as soft as a steel whose tensile strength is {allowable_stress}."
