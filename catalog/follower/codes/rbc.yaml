vendor: RBC
source: rbc-cf, pp. 14 to 25
series:
  Needle rollers:
    part: &number "{model}{size}{seals}{socket}"
    forms: {part: *number}
    fields:
      model: [S, CS, H, CH, Y, CY]
      size: number
      seals: [none: "", L]
      socket: {choices: [slot: "", W], variant: true, means: {W: hexagon socket}}
