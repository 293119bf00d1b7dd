vendor: NTN
source: ntn-2300, B-182 to B-185; ntn-2203e, E-80 to E-89
many_makers: true
fields:
  size: number
  profile: {choices: [crowned: "", cylindrical: X], means: {cylindrical: cylindrical}}
  seals: [none: "", LL]
  socket: {choices: [slot: "", H], variant: true, means: {H: hexagon socket}}
  grease: {choices: [standard: "", 3A: /3A, 3AS: /3AS], variant: true}
series:
  Needle rollers:
    part: "{model}{size}{profile}{cage}{socket}{grease}"
    forms: {part: "{model}{size}{profile}{cage}{seals}{socket}{grease}"}
    fields: {model: [KR, KRV, NATR, NATV], cage: [steel: "", T2]}
  Cylindrical rollers:
    part: "{model}{size}{profile}"
    forms: {part: "{model}{size}{profile}{socket}{grease}"}
    fields: {model: [NUKR, NUTR], seals: [none: ""]}
