# The page with NBS's order code has no text, so nothing is written. The classes are from its tables.
vendor: NBS
source: nbs, pp. 29 and 30
series:
  All:
    part: "{model}{size}"
    typed:
      block: ["{model}{size}{preload}{accuracy}", "{model}{size}{accuracy}{preload}"]
      rail: "R{size}"
    fields:
      model: [SNA, SNC, SLA, SLC, RNC, RSC]
      size: number
      preload: [P0, PN, P1, P2, P3]
      accuracy: [N, H, P, SP, UP]
      length: number
