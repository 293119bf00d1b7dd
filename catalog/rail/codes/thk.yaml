# One code is one rail with its blocks, even with -II. The source prints no code for a loose block or rail.
vendor: THK
source: thk-511, A1-68 to 82, 458 to 460, 494, 522 and 523
part: "{model}{size}{type}{material}"
forms:
  set: "{model}{size}{type}[{blocks}]{lubricator}{seals}{preload}{material}[+{length}L{holes}{accuracy}{tapped}{tape}{joint}{rail_material}-{rails}]"
typed:
  set:
    - "{model}{size}{type}{material}[{blocks}]{lubricator}{seals}{preload}[+{length}L{holes}{accuracy}{tapped}{tape}{joint}{rail_material}-{rails}]"
    # The tables of lengths put Y after the type.
    - "{model}{size}{type}{holes}{material}[{blocks}]{lubricator}{seals}{preload}[+{length}L{accuracy}{tapped}{tape}{joint}{rail_material}-{rails}]"
  # Shops mark a loose block so.
  block: "{model}{size}{type}[{blocks}]{lubricator}{seals}{preload}{material}(GK)"
fields:
  size: number
  blocks: number
  length: number
  material: {choices: [steel: "", stainless: M], means: {stainless: stainless}}
  lubricator: {choices: [none: "", QZ], means: {QZ: lubricator (QZ)}}
  seals:
    choices: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH, none: ""]
    default: SS
  preload: [normal: "", C1, C0]
  holes: [small: ""]
  accuracy: [normal: "", H, P, SP, UP]
  tapped: {choices: [none: "", K], means: {K: rail tapped from below}}
  tape: {choices: [none: "", Z], means: {Z: steel tape}}
  joint: {choices: [none: "", jointed: T], means: {jointed: jointed rail}}
  rail_material: [steel: "", stainless: M]
  rails: [1: "", 2: [II, 2], 3: III, 4: IV]
changes:
  - {when: {lubricator: QZ}, cells: {added_lubricator: true}}
  - {when: {tapped: K}, cells: {rail_tapped: true, rail_bolt: ""}}
  - {when: {material: steel, rail_material: stainless}, cells: {special_make: true}}

series:
  HSR:
    fields: {model: [HSR], type: [A, LA, B, LB, R, LR, CA, HA, CB, HB]}
    limits:
      - {when: {size: [8, 10, 12]}, only: {seals: [UU, none], accuracy: [normal, H, P, SP], rail_material: stainless}}
      - {when: {size: [8, 10, 12, 15]}, only: {preload: [normal, C1]}}
  SHS:
    fields: {model: [SHS], type: [C, LC, V, LV, R, LR]}
    limits: [{when: {size: 15}, only: {preload: [normal, C1]}}]
  SSR:
    fields:
      model: [SSR]
      type: [XW, XV, XTB]
      seals: [UU, SS, DD, ZZ, KK, SSHH, DDHH, ZZHH, KKHH, none: ""]
      preload: [normal: "", C1]
      # The catalog's rows are for the rail with Y, where there is a choice.
      holes: &larger
        choices: [Y, small: ""]
        means: {Y: rail with the larger holes (Y), small: rail with the smaller holes (no Y)}
    limits: [{when: {size: [20, 30, 35]}, only: {holes: small}}]
    changes:
      - {when: {holes: small, size: 15, tapped: none}, cells: {rail_bolt: M3}}
      - &small {when: {holes: small, size: 25, tapped: none}, cells: {rail_bolt: M5}}
  # Which seals each size of SR, NR and RSR takes is not on record.
  # Its standard rail has the larger holes, as SSR's has.
  SR25:
    fields:
      model: [SR]
      size: [25]
      type: [V, W, T, SB, TB]
      seals: {choices: [UU, SS, DD, ZZ, KK, none: ""], default: SS}
      holes: *larger
    changes: [*small]
  SR:
    fields:
      size: [15, 20, 30, 35, 45, 55, 70, 85, 100, 120, 150]
      model: [SR]
      type: [V, W, T, SB, TB]
      seals: {choices: [UU, SS, DD, ZZ, KK, none: ""], default: SS}
      holes: {choices: [small: "", Y], means: {Y: rail with the larger holes (Y)}}
    limits:
      - {when: {size: [20, 30, 35, 45, 55, 70, 85, 100, 120, 150]}, only: {holes: small}}
      - {when: {size: 15}, only: {preload: [normal, C1]}}
    changes: [{when: {holes: Y, size: 15, tapped: none}, cells: {rail_bolt: M4}}]
  SVR and SVS:
    fields:
      model: [SVR, SVS]
      type: [R, LR, C, LC]
      seals:
        choices: [UU, SS, DD, ZZ, KK, JJ, TT, SSHH, DDHH, ZZHH, KKHH, JJHH, TTHH, JJHHYY, TTHHYY, none: ""]
        default: SS
  NR and NRS:
    fields: {model: [NR, NRS], type: [RX, LRX, CX, LCX, R, LR, A, LA, B, LB]}
  SHW:
    fields: {model: [SHW], type: [CA, CR, HR]}
    limits:
      - {when: {size: [12, 14]}, only: {seals: [UU, SS, SSHH, none], accuracy: [normal, H, P, SP]}}
      - {when: {size: [12, 14, 17, 21, 27]}, only: {preload: [normal, C1]}}
      - {when: {material: stainless}, only: {rail_material: stainless}}
  HRW:
    fields: {model: [HRW], type: [CA, CR, LR], seals: [UU, SS, DD, ZZ, KK, none: ""]}
    limits:
      - {when: {size: [12, 14]}, only: {seals: [UU, SS, none], accuracy: [normal, H, P, SP]}}
      - {when: {size: [17, 21]}, only: {seals: [UU, DD, ZZ, KK, none]}}
      - {when: {size: [12, 14, 17, 21, 27]}, only: {preload: [normal, C1]}}
      - {when: {material: stainless}, only: {rail_material: stainless}}
  SRG:
    fields:
      model: [SRG]
      type: [A, LA, C, LC, SLC, V, LV, R, LR, SLR, SLV]
      seals:
        choices: [UU, SS, DD, ZZ, KK, JJ, TT, SSHH, DDHH, ZZHH, KKHH, JJHH, TTHH, JJHHYY, TTHHYY, none: ""]
        default: SS
      accuracy: [H, P, SP, UP]
    limits:
      - {when: {accuracy: H}, only: {size: [35, 45, 55, 65]}}
      - {when: {size: 15}, only: {seals: [UU, SS, DD, none]}}
  SRS:
    # The last letter of the type is the block's length, not its material.
    part: "{model}{size}{type}"
    forms:
      set: &miniature "{blocks}{model}{size}{type}{lubricator}{seals}{preload}[+{length}L{accuracy}{joint}{rail_material}-{rails}]"
    typed: &loose
      block: "{model}{size}{type}{lubricator}{seals}{preload}(GK)"
    fields:
      model: [SRS]
      type: [S, M, N, XS, XM, XN, WS, WM, WN, GS, GM, GN, XGS, XGM, XGN, WGS, WGM, WGN]
      blocks: {choices: number, unwritten: 1}
      seals: [UU, SS, SSHH, none: ""]
      preload: [normal: "", C1]
      accuracy: [normal: "", H, P]
      rail_material: [stainless: M]
    limits:
      - {only: {joint: none}}
      - {when: {size: 5}, only: {seals: [UU, none], accuracy: [normal, P]}}
      - {when: {size: 7}, only: {seals: [UU, SS, none]}}
  RSR:
    part: "{model}{size}{type}"
    forms: {set: *miniature}
    typed: *loose
    fields:
      model: [RSR]
      type: [M, N, KM, VM, WM, WN, WV, WVM, M1K, M1V, M1N, M1WV, M1WN]
      blocks: {choices: number, unwritten: 1}
      seals: [UU, none: ""]
      preload: [normal: "", C1]
      accuracy: [normal: "", H, P]
      rail_material: [stainless: M, unmarked: ""]
    limits:
      - {when: {type: [WV, M1K, M1V, M1N, M1WV, M1WN]}, only: {rail_material: unmarked}}
      - {when: {size: [2, 3, 5]}, only: {accuracy: [normal, P]}}
