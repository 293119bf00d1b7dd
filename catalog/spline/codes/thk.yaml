vendor: THK
source: thk-511-spline, the examples under its tables, and A3-120
# A hollow shaft is weaker than the catalog's solid one, so it makes another part.
part: "{model}{size}{type}{shaft}"
forms:
  set: "{blocks}{model}{size}{type}{seals}{preload}[+{length}L{accuracy}{shaft}]"
fields:
  size: number
  blocks: {choices: number, unwritten: 1}
  length: number
  seals: {choices: [UU, U, DD, D, none: ""], default: none}
  preload: [normal: "", CL, CM]
  accuracy: [normal: "", H, P]
  shaft:
    choices: [solid: "", K, N]
    means: {K: a hollow shaft, N: a thin hollow shaft}

series:
  Nuts:
    fields:
      model: [LT, LF, LBS, LBST, LBF, LBR, LBH, SLS, SLF]
      type: [plain: "", X, XL, L]
  Rotary nuts:
    forms:
      set: "{blocks}{model}{size}{flange}{seals}{bearing_seals}{preload}{type}[+{length}L{accuracy}{shaft}]"
    typed:
      set: "{blocks}{model}{size}{type}{flange}{seals}{bearing_seals}{preload}[+{length}L{accuracy}{shaft}]"
    fields:
      model: [LTR]
      type: [plain: "", A]
      flange: {choices: [standard: "", K], means: {K: flange reversed}}
      bearing_seals: [none: "", ZZ, Z]
