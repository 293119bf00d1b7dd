# What the track or the cam can carry. A catalog's track capacity is for flat steel of 40 HRC.
format: 2
family: follower

given:
  radius_entered: {label: Radius of the track, symbol: ρ, unit: mm}
  track_width: {label: Width of the track, symbol: b_t, unit: mm}
  greatest_pitch_radius: {label: Greatest radius of the pitch curve, symbol: r_h, unit: mm}

tables:
  track_factors:
    label: Track capacity factor by HRC; between rows, the softer one
    source: ntn-2300, A-55 and A-56
    lookup: next_lower
    columns: [cylindrical_factor, crowned_factor]
    rows:
      20: [0.368, 0.223]
      25: [0.459, 0.311]
      30: [0.583, 0.446]
      35: [0.750, 0.650]
      40: [1, 1]
      45: [1.414, 1.681]
      50: [1.987, 2.800]
      55: [2.787, 4.652]

rules:
  roller_radius: {value: outer_diameter / 2, derived: true}
  greatest_cam_radius: {value: greatest_pitch_radius - roller_radius, derived: true}
  crowned: {label: The roller is crowned, value: profile == "crowned", derived: true}

  # Chamfers and side plates don't bear. The track capacity tells how much of the width does.
  bearing_width:
    label: Width of the roller that bears
    symbol: b_r
    when: not crowned and given(track_capacity)
    value: min(width, track_capacity * contact_modulus / (pi * roller_radius * (1245 [MPa]) ** 2))
    otherwise: width
    unit: mm
    derived: true

  contact_width:
    value: min(bearing_width, track_width) if given(track_width) else bearing_width
    derived: true

  track_radius:
    label: Radius of the track
    symbol: ρ
    value: radius_entered if given(radius_entered) else cam_diameter / 2
    unit: mm
    derived: true

  curved: {label: The track is curved, value: has_cam or given(track_radius), derived: true}
  checks_stress: {value: curved or given(allowable_stress), derived: true}

  contact_curvature:
    value: cam_curvature if has_cam else 1 / roller_radius + 1 / track_radius if curved else 1 / roller_radius
    source: sankyo-tech, eq. 3-20

  # A line contact carries in proportion to its radius. A crowned one carries no less than a ball, whose load
  # goes with the square. A hollow gets no credit.
  curve_factor:
    label: Factor for the track's curve
    symbol: f_ρ
    when: curved
    value: max(roller_radius * contact_curvature, 1) ** (2 if crowned else 1)
    otherwise: 1
    derived: true

  width_factor:
    label: Factor for a narrow track
    symbol: f_b
    when: given(track_width)
    value: bearing_width / contact_width
    otherwise: 1
    derived: true

  track_load:
    label: Equivalent load on a flat track
    symbol: P_t
    when: not undercut
    value: width_factor * max(curve_factor * contact_force, over=position)
    unit: N
    derived: true

  hardness_factor:
    label: Factor for the track's hardness
    symbol: f_H
    value: crowned_factor(hardness_hrc) if crowned else cylindrical_factor(hardness_hrc)
    source: ntn-2300, A-55 and A-56

  track_factor:
    label: Factor for the track's strength
    symbol: f_t
    value: >
      hardness_factor if given(hardness_hrc) and hardness_hrc >= 20
      else ((mild_strength if given(mild_strength) else allowable_stress) / 1245 [MPa]) ** (3 if crowned else 2)
    derived: true
    missing: >
      The track's strength is not known. Give track.hardness (from 20 HRC, 76 HB or 80 HV)
      or track.allowable_stress.

  track_limit:
    label: Capacity of this track
    symbol: F_t
    value: track_factor * track_capacity
    unit: N
    result: track_capacity
    source: ntn-2300, A-55 and A-56

  # Catalogs give no crown radius, but the track capacity is the load at which the stress reaches 1245 MPa.
  crown_stress:
    label: Stress under the crown
    symbol: σ_p
    value: 1245 [MPa] * (track_load / track_capacity) ** (1 / 3)
    unit: MPa
    derived: true

  contact_stress:
    when: not undercut
    value: max(max(line_stress, over=position), crown_stress) if crowned else max(line_stress, over=position)
    source: sankyo-tech, eq. 3-19

checks:
  track_capacity:
    label: Track capacity
    when: not undercut
    value: track_load
    at_most: track_limit
    unit: N
    message: The track would dent. Harden it, or use a larger or a cylindrical roller.
    source: ntn-2300, A-55 and A-56

warnings:
  soft_track:
    when: given(stress_entered)
    message: Contact stress and track capacity take the track to be as stiff as steel.
    derived: true

  round_cam:
    when: given(cam_diameter) and not given(radius_entered)
    message: >
      No track radius is given: the cam is taken as round, with a radius of {track_radius}.
      A lobe is sharper; give its radius as track.radius.

assumptions:
  flat_track:
    when: not curved
    message: "No track radius is given: the track is flat."

  track_width:
    when: not given(track_width)
    message: "No track width is given: the track is at least as wide as the roller."
