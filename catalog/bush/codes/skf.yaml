vendor: SKF
source: skf-2008
series:
  All:
    part: "{model}{size}{design}{material}"
    forms: {part: "{model}{size}{design}{seals}{material}"}
    fields:
      model: [LBBR, LBCR, LBCD, LBCT, LBHT, LBCF]
      size: number
      design: [plain: "", A]
      seals: {choices: [none: "", 2LS: -2LS], means: {2LS: seals at both ends}}
      material: {choices: [steel: "", stainless: /HV6], means: {stainless: stainless}}
