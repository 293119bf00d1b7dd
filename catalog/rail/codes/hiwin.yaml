vendor: HIWIN
source: hiwin-g99te20, each series' model number
part: "{model}{shape}{size}{load}{bolting}"
forms:
  block: "{model}{shape}{size}{load}{bolting}{special_block}{preload}{accuracy}+{seals}/{options}"
  rail: "{rail}{size}{mounting}[{length}]{special_rail}{accuracy}+{rail_options}"
  set: "{model}{shape}{size}{load}{bolting}{special_block}[{blocks}]{mounting}{length}{special_rail}{preload}{accuracy}{rails}+{seals}/{options}"
fields:
  shape: [H, L, W]
  size: number
  load: [S, C, H]
  bolting: [A, B, C]
  special_block: {choices: [none: "", E], means: {E: a special block}}
  special_rail: {choices: [none: "", E], means: {E: a special rail}}
  blocks: number
  length: number
  mounting:
    choices: [R, T, U]
    means: {R: rail bolted from above, T: rail tapped from below, U: rail with larger holes}
  preload: [Z0: [Z0, ZO], ZA, ZB]
  accuracy: [C, H, P, SP, UP]
  rails: [1: ["", I], 2: II, 3: III, 4: IV]
  seals:
    choices: [standard: ["", SS], ZZ, DD, KK]
    means: {ZZ: scrapers (ZZ), DD: double seals (DD), KK: double seals and scrapers (KK)}
  options:
    choices: [E2, SE, RC, CS]
    joined_by: /
    means: {E2: oil reservoir, SE: metal end caps, RC: reinforced bolt caps, CS: cover strip}
  rail_options: {choices: [RC], joined_by: /, means: {RC: reinforced bolt caps}}
limits:
  - {when: {form: [block, rail]}, only: {preload: [ZF, Z0, Z1, ZA], accuracy: [C, H, P]}}
  # Caps and strips go on the rail, so a block has them only in a set.
  - {when: {form: block}, only: {options: [E2, SE]}}
changes:
  - {when: {options: E2}, cells: {added_lubricator: true}}
  - {when: {options: SE}, cells: {metal_end_caps: true}}
  - {when: {mounting: T}, cells: {rail_tapped: true, rail_bolt: ""}}
  - {when: {mounting: U}, cells: {rail_bolt: ""}}
  - {when: {special_rail: E}, cells: {rail_bolt: "", rail_hole_pitch_mm: "", standard_end_mm: ""}}
  - when: {special_block: E}
    cells: {special_make: true, hole_spacing_across_mm: "", hole_spacing_along_mm: "", block_thread: ""}

series:
  HG and QH:
    fields:
      model: [HG, QH]
      rail: [HGR]
      seals:
        choices: [standard: ["", SS], ZZ, DD, KK, SH, ZH, DH, KH, SW, ZW]
        means: {ZZ: scrapers (ZZ), DD: double seals (DD), KK: double seals and scrapers (KK)}
    limits:
      - {only: {mounting: [R, T], options: [E2, SE, RC]}}
      - {when: {model: QH}, only: {seals: [standard, ZZ, DD, KK], options: [E2, RC]}}
  EG and QE:
    fields: {model: [EG, QE], rail: [EGR]}
    limits:
      - {when: {mounting: U}, only: {size: [15, 30]}}
      - {only: {options: [E2, SE, RC]}}
      - {when: {model: QE}, only: {options: RC}}
    changes:
      - {when: {mounting: U, size: 15}, cells: {rail_bolt: M4}}
      - {when: {mounting: U, size: 30}, cells: {rail_bolt: M8}}
  CG:
    fields: {model: [CG], rail: [CGR]}
    limits: [{only: {mounting: [R, T], seals: [standard, DD], options: [E2, CS, RC]}}]
  WE and QW:
    fields: {model: [WE, QW], rail: [WER]}
    limits: [{only: {mounting: R, options: RC}}]
  RG and QR:
    fields: {model: [RG, QR], rail: [RGR]}
    limits: [{only: {mounting: [R, T], accuracy: [H, P, SP, UP], options: [E2, RC]}}]
  MGN and MGW:
    many_makers: true
    # The block with outer recirculation is another part.
    part: "{model}{size}{load}{recirculation}"
    forms:
      block: "{model}{size}{load}{special_block}{preload}{accuracy}{material}+{seals}/{recirculation}"
      rail: "{model}R{size}{mounting}[{length}]{special_rail}{accuracy}{material}+{rail_options}"
      set: "{model}{size}{load}{special_block}[{blocks}]{mounting}{length}{special_rail}{preload}{accuracy}{material}{rails}+{seals}/{options}/{recirculation}"
    fields:
      model: [MGN, MGW]
      load: [C, H]
      recirculation: {choices: [inner: "", outer: -O], means: {outer: outer recirculation}}
      mounting: {choices: [R], means: {R: rail bolted from above}}
      preload: {choices: [ZF, Z0: [Z0, ZO], Z1], default: Z0}
      accuracy: [C, H, P]
      material: [steel: "", stainless: M, hard chrome: HC, black chrome: NC]
      seals: {choices: [standard: "", U], means: {U: bottom seals (U)}}
      options: {choices: [RC], joined_by: /, means: {RC: reinforced bolt caps}}
    limits:
      - {when: {preload: ZF}, only: {accuracy: C}}
      - {when: {size: 7}, only: {seals: standard}}
      - {when: {options: RC}, only: &capped {model: MGN, size: [12, 15]}}
      - {when: {rail_options: RC}, only: *capped}
      - {when: {form: block}, only: {material: [steel, stainless]}}
    changes:
      - {when: {material: stainless}, cells: {material: stainless}}
      - {when: {material: stainless, model: MGN, size: 9}, cells: {max_rail_length_mm: 1200}}
      - {when: {material: stainless, model: MGW, size: 7}, cells: {max_rail_length_mm: 600}}
      - {when: {material: [hard chrome, black chrome]}, cells: {special_make: true}}
