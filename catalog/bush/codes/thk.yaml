vendor: THK
source: thk-511-bush, A4-121 and the notes under each table
many_makers: true
fields:
  size: number
  long: [standard: "", L]
series:
  Bushes:
    part: "{model}{size}{short}{material}{long}{retainer}{style}"
    forms:
      part: "{model}{size}{short}{material}{long}{retainer}{seals}{style}{oil_hole}"
    typed:
      # The source doesn't show on which side of -AJ and -OP the seals stand.
      part: "{model}{size}{short}{material}{long}{retainer}{style}{seals}{oil_hole}"
    fields:
      model: [LM, LME, LMF, LMK, LMH, LMIF, LMIK, LMIH, LMCF, LMCK, LMCH]
      short: [standard: "", S]
      material: {choices: [steel: "", stainless: M], means: {stainless: stainless}}
      retainer: [resin: "", G, GA, A]
      seals: {choices: [none: "", UU, U], means: {UU: seals at both ends, U: a seal at one end}}
      style: [closed: "", adjustable: -AJ, open: -OP]
      oil_hole: {choices: [none: "", OH], means: {OH: oil hole}}
  Units:
    part: "{model}{size}{material}{long}{seals}"
    forms:
      part: "{model}{size}{material}{long}{seals}"
    fields:
      # No source defines SCS. Other makers use it for a unit of SC's size.
      model: [SC: [SC, SCS], SL, SH]
      material: {choices: [steel: "", stainless: M], means: {stainless: stainless}}
      seals: [UU]
