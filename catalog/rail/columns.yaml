# What the catalog holds on a rail guide's block.
columns:
  size: {label: Size}
  rolling_element: {label: Rolling element, kind: text, required: true, choices: [ball, roller]}
  rating_basis: {label: Rating basis, unit: km, symbol: L_0, required: true, may_be_unknown: true, plausible: [25, 254]}
  C: {label: Dynamic load rating, unit: N, symbol: C, required: true, plausible: [100, 1000000]}
  C0: {label: Static load rating, unit: N, symbol: C_0, required: true, plausible: [150, 2000000], aliases: [Co]}
  M0_roll: {label: "Static moment rating, roll", unit: N·m, symbol: "M_0,roll"}
  M0_pitch: {label: "Static moment rating, pitch", unit: N·m, symbol: "M_0,pitch"}
  M0_yaw: {label: "Static moment rating, yaw", unit: N·m, symbol: "M_0,yaw"}
  M0_pitch_two: {label: Pitch rating of two touching blocks, unit: N·m, symbol: "M_0,pitch,2"}
  M0_yaw_two: {label: Yaw rating of two touching blocks, unit: N·m, symbol: "M_0,yaw,2"}
  K_roll: {label: "Moment coefficient, roll", unit: 1/mm, symbol: K_roll}
  K_pitch: {label: "Moment coefficient, pitch", unit: 1/mm, symbol: K_pitch}
  K_yaw: {label: "Moment coefficient, yaw", unit: 1/mm, symbol: K_yaw}
  K_pitch_two: {label: Pitch coefficient of two touching blocks, unit: 1/mm, symbol: "K_pitch,2"}
  K_yaw_two: {label: Yaw coefficient of two touching blocks, unit: 1/mm, symbol: "K_yaw,2"}
  height: {label: Height, unit: mm, symbol: H, plausible: [2, 250]}
  block_width: {label: Block width, unit: mm, symbol: W, plausible: [3, 500]}
  block_length: {label: Block length, unit: mm, symbol: L_b, plausible: [5, 700]}
  rail_width: {label: Rail width, unit: mm, symbol: W_r, plausible: [1, 250]}
  hole_spacing_across: {label: Hole spacing across, unit: mm, symbol: B, zero_allowed: true}
  hole_spacing_along: {label: Hole spacing along, unit: mm, symbol: J, zero_allowed: true}
  flanged: {label: Flanged, kind: flag}
  # Tapped holes take bolts from above, through the table; a flange's plain holes take them from below.
  block_bolting: {label: Block bolted from, kind: text, choices: [above, below, either]}
  block_thread: {label: Block thread, kind: text, spelling: thread}
  block_bolt_below: {label: Block bolt from below, kind: text, spelling: thread}
  material: {label: Material, kind: text}
  block_mass: {label: Block mass, unit: kg, symbol: m_b, plausible: [0.0001, 100]}
  rail_mass: {label: Rail mass, unit: kg/m, symbol: m_r, plausible: [0.005, 150]}
  rail_height: {label: Rail height, unit: mm, symbol: H_r, plausible: [1, 150]}
  rail_bolt: {label: Rail bolt, kind: text, spelling: thread}
  rail_hole_pitch: {label: Rail hole pitch, unit: mm, symbol: F, plausible: [5, 300]}
  standard_rail_lengths: {label: Standard rail lengths, unit: mm, kind: list, symbol: L_std}
  max_rail_length: {label: Longest rail, unit: mm, symbol: L_max, plausible: [50, 12000]}
  standard_end: {label: Standard distance from a rail's end to its first hole, unit: mm, symbol: E_std}
  joints_offered: {label: Longer rails are jointed, kind: flag}
  special_purpose: {label: "Of a series for a special purpose, such as quiet running", kind: flag}
  # An order code's options set these.
  rail_tapped: {label: Rail tapped from below, kind: flag}
  added_lubricator: {label: A lubricator is added, kind: flag}
  added_scrapers: {label: Scrapers are added, kind: flag}
  metal_end_caps: {label: Metal end caps, kind: flag}
  special_make: {label: Specially made, kind: flag}
  long_block: {label: Long block, kind: flag}
  screw_lift: {label: Lift-off that class 8.8 screws hold, unit: N, symbol: "F_s,lift"}
  screw_roll: {label: Roll that class 8.8 screws hold, unit: N·m, symbol: "M_s,roll"}
  screw_slip: {label: Side load that class 8.8 screws hold, unit: N, symbol: "F_s,side"}
  preload_name: {label: Preload class on offer, kind: text}
  preload_of_C: {label: Its preload as a share of C, symbol: k_pr, zero_allowed: true}
  preload_up_to: {label: Upper end of a class that counts as none, symbol: "k_pr,max"}
  rating_doubted: {label: The ratings are in doubt, kind: flag}
  stiffness_preload: {label: Preload class of a stiffness, kind: text}
  block_stiffness: {label: Block stiffness, unit: N/μm, symbol: k_b, plausible: [5, 10000]}
  friction_coefficient: {label: Friction coefficient, symbol: μ, plausible: [0.0001, 0.05]}
  seal_drag: {label: Drag of a block's standard seals, unit: N, symbol: f_seal}
  mounting_preload: {label: Preload class of a mounting limit, kind: text}
  parallelism: {label: Parallelism permitted, unit: μm, symbol: P_1}
  height_step: {label: Height difference permitted, unit: μm, symbol: S_0}
  step_spacing: {label: Rail spacing of that difference, unit: mm, symbol: a_0}
  step_less_tolerance: {label: The height's tolerance comes off that difference, kind: flag}
  accuracy_name: {label: Accuracy class on offer, kind: text}
  height_over: {label: Height may be over by, unit: μm, zero_allowed: true}
  height_under: {label: Height may be under by, unit: μm, zero_allowed: true}
  width_over: {label: Width may be over by, unit: μm, zero_allowed: true}
  width_under: {label: Width may be under by, unit: μm, zero_allowed: true}
  accuracy_parallelism: {label: Parallelism permitted in that accuracy, unit: μm, symbol: P_1}
  relube_distance: {label: Travel between lubrications, unit: km}
  relube_months_least: {label: Fewest months between lubrications}
  relube_months_most: {label: Most months between lubrications}

tables:
  long_blocks: {keys: [vendor, size, block_length], values: [long_block]}
  screws: {keys: [vendor, rolling_element, size, long_block], values: [screw_lift, screw_roll, screw_slip]}
  rail_ends: {keys: [vendor, series, rail_hole_pitch, size], values: [standard_end]}
  joints: {keys: [vendor, series, size], values: [joints_offered]}
  special_series: {keys: [vendor, series], values: [special_purpose]}
  # The classes that are sold. Where a vendor's method has a table of their shares, those are not repeated.
  preloads:
    keys: [vendor, rolling_element, series, size]
    axis: preload
    options: [preload_name]
    values: [preload_of_C, preload_up_to]
  # Lightest class first.
  stiffnesses:
    keys: [vendor, series, size, part_number]
    axis: stiffness_class
    options: [stiffness_preload]
    values: [block_stiffness]
  frictions: {keys: [vendor, series], values: [friction_coefficient]}
  seal_drags: {keys: [vendor, series, size], values: [seal_drag]}
  mounting_errors:
    keys: [vendor, series, size]
    axis: mounting
    options: [mounting_preload]
    values: [parallelism, height_step, step_spacing, step_less_tolerance]
  # Of matched sets, and the plainest class first.
  accuracies:
    keys: [vendor, series, size]
    axis: accuracy
    options: [accuracy_name]
    values: [height_over, height_under, width_over, width_under, accuracy_parallelism]
  lubrication: {keys: [vendor, series], values: [relube_distance, relube_months_least, relube_months_most]}

listed: [rolling_element, rating_basis, C, C0, height]
guide: "{series} {size} rail"

shorthands:
  stainless: material

ratios:
  - {above: [C], below: [C0], plausible: [0.15, 1.5]}
  - {above: [C], below: [height, block_length], plausible: [1, 40], unit: N/mm2}
  - {above: [M0_roll], below: [C0], plausible: [0.5, 120], unit: mm}
  - {above: [M0_pitch], below: [C0], plausible: [0.5, 120], unit: mm}
  - {above: [M0_yaw], below: [C0], plausible: [0.5, 120], unit: mm}
  # A printed coefficient is C0/M0, to its rounding.
  - {above: [K_roll, M0_roll], below: [C0], plausible: [0.95, 1.05]}
  - {above: [K_pitch, M0_pitch], below: [C0], plausible: [0.95, 1.05]}
  - {above: [K_yaw, M0_yaw], below: [C0], plausible: [0.95, 1.05]}
  - {above: [K_pitch_two, M0_pitch_two], below: [C0], plausible: [0.95, 1.05]}
  - {above: [K_yaw_two, M0_yaw_two], below: [C0], plausible: [0.95, 1.05]}

interchange:
  # Makers number their wide rails differently, so the rail's width tells the size best.
  size: [rail_width, size]
  mounting: [height, block_width, hole_spacing_across, hole_spacing_along, flanged, block_bolting,
    block_thread, block_bolt_below, rail_width, rail_height, rail_bolting, rail_bolt, rail_hole_pitch]
  ratings: [C100, C0]
  only_where:
    block_thread: [bolts_from_above, true]
    block_bolt_below: [bolts_from_below, true]
    rail_bolt: [rail_bolting, above]
  suits_any:
    block_bolting: either
  also: [block_length, material]
  last: [special_purpose, rating_doubted]
  cautions:
    - column: rolling_element
      text: >-
        Balls against rollers: life and stiffness change differently with load.
  described:
    - {words: [stainless, inox, rostfrei, edelstahl, 440C, SUS440C, SUS304, 304L, 316L], column: material, value: stainless}
    - {words: [flanged, flange, flansch, flanschwagen], column: flanged, value: true}
  notes:
    - Blocks and rails of different makers, or of different series, don't mix. Replace both together.
    - Thread depths, the rail's end distance, preload and accuracy may differ. Compare the drawings.
