# Blocks and rails are always ordered apart.
vendor: Bosch Rexroth
source: rexroth-r999000353, pp. 52 and 65 to 77
series:
  RSHP:
    part: "{model} {size}[ ({type} {nominal_size})]"
    forms:
      block: "{model} {size}{preload}{accuracy} {finish}"
      rail: "R1805 {size}{cover}{accuracy} {ends}{pieces}[, {length} mm]"
    fields:
      model: [R1851, R1853, R1822, R1823, R1821, R1824]
      size: [25: 2, 30: 7, 35: 3, 45: 4, 55: 5, 65: 6]
      type: [FNS, FLS, SNS, SLS, SNH, SLH]
      nominal_size: number
      # C1, C4 and C5 are made on request, and no digits are printed for them.
      preload: [C2: 2, C3: 3]
      accuracy: [H: 3, P: 2, SP: 1, UP: 9, GP: 8]
      finish: [steel: 2X]
      cover:
        choices: [plugs: 5, clamped strip: 3, capped strip: 6, prepared: 2]
        means:
          plugs: plastic plugs
          clamped strip: cover strip with clamps
          capped strip: cover strip with end caps
          prepared: prepared for a cover strip
      ends: [plain: 3, for a strip: 6]
      pieces: [1, 2, 3, 4, 5, 6, 7, 8, 9]
      length: number
    limits:
      - {when: {form: block}, only: {accuracy: [H, P, SP, UP]}}
      - {when: {preload: C3}, only: {accuracy: [P, SP, UP]}}
      - {when: {size: 65}, only: {cover: capped strip}}
      - {when: {size: [35, 45, 55, 65], cover: [clamped strip, capped strip]}, only: {ends: for a strip}}
      - {when: {size: [25, 30]}, only: {ends: plain}}
      - {when: {cover: [plugs, prepared]}, only: {ends: plain}}
