vendor: IKO
source: iko-1579e, II-109
series:
  LSAG:
    # A hollow shaft is weaker than the catalog's solid one, so it makes another part.
    part: "{model}{shaft}{size}"
    forms:
      set: "{model}{shaft}{size}C{blocks}R{length}{preload}{accuracy}{interchangeable}/{seals}"
    typed:
      nut: "{model}{shaft}{size}[C{blocks}]{preload}{accuracy}{interchangeable}/{seals}"
      shaft: "LSAG{size}R{length}{accuracy}{interchangeable}"
    fields:
      model: [LSAG, LSAGL, LSAGF, LSAGFL]
      shaft: {choices: [solid: "", T], means: {T: a hollow shaft}}
      size: number
      blocks: number
      length: number
      preload: [standard: "", T0, T1]
      accuracy: [ordinary: "", H, P]
      interchangeable: [none: "", S1, S2]
      seals: {choices: [standard: "", none: N], means: {none: no seals}}
