vendor: NBS
source: nbs, pp. 58 to 87
fields:
  size: ["05", "06", "08", 10, 12, 13, 14, 16, 20, 25, 30, 35, 40, 50, 60]
  bush_length: number
  seals: {choices: [none: "", PP], means: {PP: seals at both ends}}
series:
  # The tables name these with their length, but they are ordered without.
  Bushes:
    part: "{model}{size}{bush_length}"
    forms: {part: "{model}{size}{seals}"}
    typed: {part: "{model}{size}{bush_length}{seals}"}
    fields: {model: [KB, KBS, KBO, KBL, KN, KNO]}
  Thin-walled:
    many_makers: true
    part: "KH{size}{bush_length}"
    forms: {part: "KH{size}{bush_length}{seals}"}
    typed: {part: "KH{size}{seals}"}
  Flanged:
    part: "{model}{size}"
    forms: {part: "{model}{size}{seals}"}
    fields: {model: [KBF, KBFL, KBK, KBHL]}
  Units:
    many_makers: true
    part: "{model}{size}{seals}"
    forms: {part: "{model}{size}{seals}{oil_hole}"}
    fields:
      model: [SBR, TBR]
      seals: [UU]
      oil_hole: {choices: [none: "", AS], means: {AS: oil hole}}
      length: number
