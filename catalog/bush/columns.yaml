# What the catalog holds on a slide bush.
columns:
  shaft_diameter: {label: Shaft diameter, unit: mm, symbol: d, plausible: [2, 200]}
  ball_rows: {label: Ball rows, symbol: n_rows, whole: true, plausible: [2, 16]}
  rating_basis: {label: Rating basis, unit: km, symbol: L_0, required: true, may_be_unknown: true, plausible: [25, 254]}
  C: {label: Dynamic load rating, unit: N, symbol: C, required: true, plausible: [30, 100000]}
  C0:
    label: Static load rating
    unit: N
    symbol: C_0
    required: true
    may_be_unknown: true
    plausible: [30, 200000]
    aliases: [Co]
  C_max: {label: "Dynamic rating, best orientation", unit: N, symbol: C_max}
  C0_max: {label: "Static rating, best orientation", unit: N, symbol: "C_0,max"}
  M0: {label: Static moment rating, unit: N·m, symbol: M_0}
  K_one: {label: "Moment coefficient, one bush", unit: 1/mm, symbol: K_1, plausible: [0.005, 3]}
  K_two: {label: "Moment coefficient, two touching", unit: 1/mm, symbol: K_2, plausible: [0.002, 1]}
  max_tilt: {label: Self-alignment, unit: deg, symbol: θ_max, zero_allowed: true, plausible: [0, 3]}
  outer_diameter: {label: Outer diameter, unit: mm, symbol: D, plausible: [4, 300]}
  length: {label: Length, unit: mm, symbol: L_b, plausible: [5, 600]}
  style: {label: Style, kind: text, choices: [closed, adjustable, open, flanged]}
  system: {label: Dimension system, kind: text, choices: [metric, inch]}
  material: {label: Material, kind: text}
  retainer: {label: Retainer, kind: text}
  sealed: {label: Sealed, kind: flag}
  housing_fit: {label: Fit in its bore, kind: text, choices: [slip, press]}
  shaft_tolerance: {label: Tolerance class of the shaft, kind: text}
  # Written "bore H7": texts that differ only in case count as one, and h7 is a shaft.
  bore_tolerance: {label: Tolerance class of the housing's bore, kind: text}
  flange: {label: Flange shape, kind: text}
  flange_position: {label: Flange position, kind: text}
  flange_diameter: {label: Flange diameter, unit: mm, symbol: D_f}
  flange_thickness: {label: Flange thickness, unit: mm, symbol: t_f}
  flange_bolt_circle: {label: Flange bolt circle, unit: mm, symbol: D_p}
  flange_hole: {label: Flange hole, unit: mm, symbol: d_h}
  flange_across_flats: {label: Flange across flats, unit: mm, symbol: K_f}
  flange_hole_pitch_long: {label: Long pitch of the flange holes, unit: mm, symbol: A_f}
  flange_hole_pitch_short: {label: Short pitch of the flange holes, unit: mm, symbol: F_f}
  housing: {label: Housing, kind: text}
  housing_width: {label: Housing width, unit: mm, symbol: W_h, plausible: [6, 400]}
  housing_height: {label: Housing height, unit: mm, symbol: H_h, plausible: [6, 400]}
  centre_height: {label: Centre height, unit: mm, symbol: h_c, aliases: [center height]}
  hole_spacing_across: {label: Hole spacing across, unit: mm, symbol: B, zero_allowed: true}
  hole_spacing_along: {label: Hole spacing along, unit: mm, symbol: J, zero_allowed: true}
  mounting_thread: {label: Mounting thread, kind: text, spelling: thread}
  rating_doubted: {label: The ratings are in doubt, kind: flag}
  needs_vendor: {label: Its number alone means another vendor's part, kind: flag}
  mass: {label: Mass, unit: kg, symbol: m_b, plausible: [0.0002, 60]}

tables:
  fits: {keys: [vendor, series], values: [shaft_tolerance, bore_tolerance]}

listed: [shaft_diameter, style, rating_basis, C, C0, length]
guide: "{shaft_diameter} mm shaft"

shorthands:
  bare: housing
  open: style
  flanged: style
  stainless: material
  metric: system
  inch: system

ratios:
  - {above: [C], below: [C0], plausible: [0.2, 2.5]}
  - {above: [C], below: [shaft_diameter, length], plausible: [0.1, 8], unit: N/mm2}
  - {above: [C_max], below: [C], plausible: [0.95, 3]}
  - {above: [C0_max], below: [C0], plausible: [1, 3]}
  - {above: [M0], below: [C0], plausible: [0.5, 100], unit: mm}
  - {above: [outer_diameter], below: [shaft_diameter], plausible: [1.1, 3]}

interchange:
  size: [shaft_diameter]
  mounting: [shaft_diameter, outer_diameter, length, style, housing_fit, flange, flange_position,
    flange_diameter, flange_thickness, flange_holes, flange_hole, flange_bolt_circle, flange_hole_pitch_long,
    flange_hole_pitch_short, pilot_length, housing, housing_width, housing_height, centre_height,
    hole_spacing_across, hole_spacing_along, mounting_thread]
  ratings: [C100, C0]
  kind: [housed]
  only_where:
    outer_diameter: [housed, false]
    housing_fit: [held_by_its_bore, true]
    flange: [style, flanged]
    flange_position: [style, flanged]
    flange_diameter: [style, flanged]
    flange_thickness: [style, flanged]
    flange_holes: [style, flanged]
    flange_hole: [style, flanged]
    flange_bolt_circle: [has_bolt_circle, true]
    flange_hole_pitch_long: [flange_holes, on a rectangle]
    flange_hole_pitch_short: [flange_holes, on a rectangle]
    pilot_length: [flange_position, pilot]
    housing: [housed, true]
    housing_width: [housed, true]
    housing_height: [housed, true]
    centre_height: [housed, true]
    hole_spacing_across: [housed, true]
    hole_spacing_along: [housed, true]
    mounting_thread: [housed, true]
  also: [material, sealed, flange_across_flats]
  described:
    - {words: [stainless, inox, rostfrei, edelstahl, 440C, SUS440C, SUS304, 304L, 316L], column: material, value: stainless}
    - {words: [sealed, with seals, abgedichtet], column: sealed, value: true}
    - {words: [flanged, flange, flansch], column: style, value: flanged}
    - {words: [long, lang, double length, tandem], column: long_type, value: true}
    - {words: [open, offen, offene], column: style, value: open}
    - {words: [adjustable, einstellbar], column: style, value: adjustable}
  notes:
    - Retaining ring grooves, tolerances and the gap of an open bush are not on record. Compare the drawings.
