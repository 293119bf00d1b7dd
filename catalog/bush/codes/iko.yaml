vendor: IKO
source: iko-1579e, II-162 and II-163
series:
  All:
    # The ratings of the N and F forms were not compared with the plain one's, so they make other parts.
    part: "{model}{size}{retainer}{material}{style}"
    forms: {part: "{model}{size}{retainer}{material}{seals}{style}{accuracy}"}
    fields:
      model: [LM, LME]
      size: number
      retainer: {choices: [steel: "", resin: N], means: {resin: a resin retainer}}
      material: {choices: [steel: "", stainless: F], means: {stainless: stainless}}
      seals: {choices: [none: "", UU, U], means: {UU: seals at both ends, U: a seal at one end}}
      style: [closed: "", adjustable: AJ, open: OP]
      accuracy: [high: "", P]
