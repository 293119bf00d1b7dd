# What the catalog holds on a cam indexer: its frame, and a rating for each stops, angle, curve and speed.
columns:
  stops: {label: Stops, symbol: S, required: true, per_rating: true, whole: true, aliases: [number of stops, no. of stops]}
  swing: {label: Swing, unit: deg, symbol: Φ_r, per_rating: true, in_place_of: stops, maximum: 360}
  index_angle:
    label: Index angle
    unit: deg
    symbol: θ_h
    required: true
    per_rating: true
    maximum: 360
    plausible: [30, 360]
    aliases: [index period, index period θ]
  curve: {label: Cam curve, kind: text, required: true, per_rating: true, spelling: curve}
  cam_dwells: {label: Dwells in one turn of the cam, symbol: z, per_rating: true, whole: true}
  camshaft_speed:
    label: Rated camshaft speed
    unit: rpm
    symbol: n_r
    required: true
    per_rating: true
    plausible: [1, 2000]
  dynamic_torque:
    label: Dynamic torque rating
    unit: N·m
    symbol: T_op
    required: true
    per_rating: true
    plausible: [0.1, 200000]
  last_rated_speed: {label: Speed beyond which the vendor gives no rating, unit: rpm, symbol: n_max, per_rating: true}
  static_torque: {label: Static torque rating, unit: N·m, symbol: T_s, per_rating: true}
  rated_life: {label: Rated life, unit: h, symbol: L_r, required: true, per_rating: true, plausible: [1000, 100000]}
  centre_distance: {label: Centre distance, unit: mm, symbol: a, plausible: [15, 1500], aliases: [center distance]}
  max_axial: {label: Thrust limit, unit: N, symbol: "F_a,max"}
  max_radial: {label: Radial load limit, unit: N, symbol: "F_r,max"}
  max_tilting_moment: {label: Tilting moment limit, unit: N·m, symbol: M_max}
  max_input_torque: {label: Camshaft torque limit, unit: N·m, symbol: "T_c,max"}
  output_inertia: {label: Output inertia, unit: kg·m2, symbol: J_o}
  output_stiffness: {label: Output stiffness, unit: N·m/rad, symbol: K_o}
  table_diameter_ratio: {label: Largest table over centre distance, symbol: k_D, plausible: [2, 15]}
  accuracy: {label: Index accuracy, unit: arcsec, symbol: Δθ}
  mass: {label: Mass, unit: kg, symbol: m}

listed: [centre_distance, stops, index_angle, curve, camshaft_speed, dynamic_torque]
rating_key: [stops, swing, index_angle, curve, cam_dwells, camshaft_speed]

ratios:
  - {above: [dynamic_torque], below: [static_torque], plausible: [0.02, 1.2]}
  # Derived, and wide enough to catch only a wrong prefix: the shipped tilting moments give 0.09 to 0.5.
  - {above: [dynamic_torque], below: [centre_distance, centre_distance, centre_distance], plausible: [0.001, 10], unit: N/mm2}
  - {above: [static_torque], below: [centre_distance, centre_distance, centre_distance], plausible: [0.001, 10], unit: N/mm2}
  - {above: [max_tilting_moment], below: [centre_distance, centre_distance, centre_distance], plausible: [0.001, 10], unit: N/mm2}
  - {above: [max_input_torque], below: [centre_distance, centre_distance, centre_distance], plausible: [0.001, 10], unit: N/mm2}
  - {above: [max_axial], below: [centre_distance, centre_distance], plausible: [0.005, 30], unit: N/mm2}
  - {above: [max_radial], below: [centre_distance, centre_distance], plausible: [0.005, 30], unit: N/mm2}
