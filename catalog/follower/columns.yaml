# What the catalog holds on a cam follower.
columns:
  kind: {label: Kind, kind: text, choices: [stud, yoke]}
  outer_diameter: {label: Outer diameter, unit: mm, symbol: D, plausible: [3, 500]}
  width: {label: Width, unit: mm, symbol: B, plausible: [2, 300]}
  stud_or_bore: {label: Stud or bore diameter, unit: mm, symbol: d, plausible: [1, 250]}
  stud_thread: {label: Stud thread, kind: text, spelling: thread}
  eccentricity: {label: Eccentricity of the stud, unit: mm, symbol: e_s, zero_allowed: true}
  profile: {label: Profile, kind: text, choices: [cylindrical, crowned]}
  full_complement: {label: Full complement, kind: flag}
  sealed: {label: Sealed, kind: flag}
  system: {label: Dimension system, kind: text, choices: [metric, inch]}
  material: {label: Material, kind: text}
  rating_basis: {label: Rating basis, kind: text, choices: [bearing, track_roller]}
  C: {label: Dynamic load rating, unit: N, symbol: C, required: true, plausible: [250, 1500000]}
  C0: {label: Static load rating, unit: N, symbol: C_0, plausible: [200, 3000000], aliases: [Co]}
  max_permissible_load: {label: Static load limit, unit: N, symbol: "F_0,max"}
  max_dynamic_load: {label: Running load limit, unit: N, symbol: F_max}
  track_capacity: {label: Track capacity, unit: N, symbol: F_track}
  limiting: {label: Limiting speed, unit: rpm, symbol: n_max, plausible: [100, 100000]}
  mass: {label: Mass, unit: kg, symbol: m, plausible: [0.0002, 300]}
  cross_references: {label: Offered in place of, kind: text}
  needs_vendor: {label: Its number alone means another vendor's part, kind: flag}

listed: [kind, outer_diameter, width, rating_basis, C, C0]

shorthands:
  metric: system
  inch: system

ratios:
  - {above: [C], below: [C0], plausible: [0.25, 2]}
  - {above: [C], below: [outer_diameter, width], plausible: [4, 80], unit: N/mm2}
  - {above: [max_permissible_load], below: [C], plausible: [0.1, 6]}
  - {above: [max_dynamic_load], below: [C], plausible: [0.1, 6]}
  - {above: [track_capacity], below: [C], plausible: [0.03, 3]}
  - {above: [stud_or_bore], below: [outer_diameter], plausible: [0.15, 0.75]}

interchange:
  size: [outer_diameter]
  mounting: [outer_diameter, width, stud_or_bore, stud_thread, eccentric]
  ratings: [C, C0, max_permissible_load]
  size_within: 0.03  # enough for the nearest inch size
  kind: [kind]
  only_where:
    stud_thread: [kind, stud]
    eccentric: [kind, stud]
  also: [profile, full_complement, sealed, material]
  cautions:
    - column: rating_basis
      text: >-
        The ratings don't compare: a track roller rating allows for the flexing outer ring, and is lower than
        a bearing rating of the same part.
      comparable: false
  described:
    - {words: [stainless, inox, rostfrei, edelstahl, 440C, SUS440C, SUS304, 304L, 316L], column: material, value: stainless}
    - {words: [sealed, with seals, abgedichtet], column: sealed, value: true}
    - {words: [crowned, ballig], column: profile, value: crowned}
    - {words: [cylindrical outer ring, cylindrical od], column: profile, value: cylindrical}
    - {words: [full complement, vollrollig, vollnadelig], column: full_complement, value: true}
    - {words: [eccentric, exzenter, exzentrisch], column: eccentric, value: true}
  notes:
    - Stud lengths and the overall width are not on record. Compare the drawings.
