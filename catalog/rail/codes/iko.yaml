# Loose parts are read but not written: which preloads are sold so is marked by shading that the source lost.
# Each option is limited to some sizes, which are not on record.
vendor: IKO
source: iko-1578e, each series' identification number, and III-29 to 35
part: "{model}{block_length}{size}{structure}{material}"
forms:
  set: "{model}{block_length}{size}C{blocks}R{length}{structure}{material}{preload}{accuracy}{interchangeable}/{joint}{options}{seals}{rails}{scrapers}"
typed:
  block:
    - "{model}{block_length}{size}C1{structure}{material}{preload}{accuracy}{interchangeable}/{options}{seals}{scrapers}"
    - "{model}{block_length}{size}{structure}{material}[C{blocks}]{preload}{accuracy}{interchangeable}/{options}{seals}{scrapers}"
  rail: "{rail}{size}R{length}{rail_type}{material}{accuracy}{interchangeable}/{joint}{options}"
  set: "{model}{block_length}{size}{structure}{material}C{blocks}R{length}{preload}{accuracy}{interchangeable}/{joint}{options}{seals}{rails}{scrapers}"
fields:
  block_length: [standard: "", C, G, L]
  size: number
  blocks: number
  length: number
  structure: [plain: ""]
  rail_type: [plain: "", B]
  material: {choices: [steel: "", stainless: SL], means: {stainless: stainless}}
  preload: [standard: "", T0, T1, T2, T3]
  accuracy: [H, P, SP]
  interchangeable: [none: "", S1, S2]
  joint: {choices: [none: "", jointed: [A, T]], means: {jointed: jointed rail}}
  options:
    choices: [D, E, F, HP, M4, MA, MN]
    joined_by: ""
    means:
      D: opposite reference faces
      E: a given end distance
      F: bolt caps
      HP: holes at half pitch
      M4: larger rail holes
      MA: with rail bolts
      MN: without rail bolts
  seals:
    choices: [standard: "", none: N, U, V, VV, UV, UVV]
    means: {none: no end seals, U: under seals (U), V: double outer seals (V), VV: double seals (VV)}
  rails: [1: "", 2: W2, 3: W3, 4: W4]
  scrapers: [none: "", Z, ZZ]
changes:
  - {when: {scrapers: [Z, ZZ]}, cells: {added_scrapers: true}}
  - {when: {options: E}, cells: {standard_end_mm: ""}}
  - {when: {options: HP}, cells: {rail_hole_pitch_mm: "", standard_end_mm: ""}}
  - {when: {options: M4}, cells: {rail_bolt: ""}}

series:
  MH and LWH:
    fields:
      model: [MH, MHT, MHD, MHS, LWH, LWHT, LWHD, LWHS]
      rail: [LWH]
      structure: {choices: [plain: "", B, M, MU], means: {M: extra sealing, MU: extra sealing and a tapped rail}}
    limits:
      - {when: {size: [8, 10, 12]}, only: {preload: [standard, T0, T1], accuracy: [H, P]}}
      - {when: {size: [15, 20, 25, 30, 35, 45, 55, 65]}, only: {preload: [standard, T1, T2, T3]}}
  ME and LWE:
    fields:
      model: [ME, MET, MES, LWE, LWET, LWES]
      rail: [LWE]
      structure: {choices: [plain: "", Q], means: {Q: the lower-rated Q type}}
      preload: [standard: "", TC, T1, T2]
      accuracy: [ordinary: "", H, P, SP]
    limits:
      - {when: {preload: TC}, only: {accuracy: ordinary}}
      - {when: {preload: [T1, T2]}, only: {accuracy: [H, P, SP]}}
    changes: [{when: {options: M4, size: 15}, cells: {rail_bolt: M4}}]
  ML and LWL:
    fields:
      model: [ML, LWL]
      rail: [LWL]
      structure: &miniature {choices: [plain: "", B, BCS, N], means: {BCS: carbon steel, N: a tapped rail}}
      preload: [standard: "", T0, T1]
      accuracy: [H, P]
    limits:
      - {only: {seals: [standard, none, U]}}
      - {when: {size: 5}, only: {preload: [standard, T0]}}
  MLF and LWLF:
    fields: {model: [MLF, LWLF], rail: [LWLF], structure: *miniature, preload: [standard: "", T0, T1], accuracy: [H, P]}
    limits: [{only: {seals: [standard, none, U]}}]
  MX and LRX:
    fields:
      model: [MX, MXD, MXS, LRX, LRXH, LRXD, LRXS]
      rail: [LRX]
      preload: [standard: "", T1, T2, T3]
      accuracy: [H, P, SP, UP]
    limits: [{when: {size: 10}, only: {preload: [standard, T1]}}]
    changes:
      - {when: {options: HP, size: 12}, cells: {rail_hole_pitch_mm: 20, standard_end_mm: 10}}
      - {when: {options: HP, size: [15, 20, 25]}, cells: {rail_hole_pitch_mm: 30, standard_end_mm: 15}}
      - {when: {options: HP, size: [30, 35]}, cells: {rail_hole_pitch_mm: 40, standard_end_mm: 20}}
      - {when: {options: HP, size: 45}, cells: {rail_hole_pitch_mm: 52.5, standard_end_mm: 26.25}}
      - {when: {options: HP, size: 55}, cells: {rail_hole_pitch_mm: 60, standard_end_mm: 30}}
      - {when: {options: HP, size: 65}, cells: {rail_hole_pitch_mm: 75, standard_end_mm: 37.5}}
