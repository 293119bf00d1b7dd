# The sources lack NB's order code, so nothing is written.
vendor: NB
source: fli-glf1a
series:
  All:
    part: &number "{model}{size}{type}"
    typed: {nut: *number}
    fields:
      model: [SSP, SSPF, SSPM, SSPT, SSPB, SPR, SPB, SPBF, SPBR]
      size: number
      type: [plain: "", A, L]
      length: number
