# Each sealed part has its own row. PP is what other makers and shops write for PPA.
vendor: SKF
source: skf-17000, product tables 15.2 and 16.1
many_makers: true
fields: {size: number}
series:
  Needle rollers:
    part: &number "{model} {size} {seals} {design}"
    forms: {part: *number}
    fields:
      model: [KR, KRV, NATR, NATV]
      seals: [none: "", PPA: [PPA, PP], PPSKA: [PPSKA, PPSK]]
      design: [plain: "", B]
  Cylindrical rollers:
    part: "{model} {size} A"
    forms: {part: "{model} {size} A"}
    typed: {part: "{model} {size}"}
    fields: {model: [NUKR, NUTR]}
  Sealed cylindrical rollers:
    part: "{model} {size}{seals}"
    forms: {part: "{model} {size}{seals}"}
    fields: {model: [PWKR, PWTR], seals: [2RS: .2RS]}
