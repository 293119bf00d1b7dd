vendor: IKO
source: iko-lm, F-7 to F-16 and F-81 to F-83; iko-5502d
fields:
  size: number
  ring: [standard: "", second: "-1", third: "-2", half: ".5"]
  material: {choices: [steel: "", stainless: F], means: {stainless: stainless}}
  rollers: {choices: [caged: "", V], means: {V: full complement}}
  socket: {choices: [B, slot: ""], means: {B: hexagon socket, slot: no hexagon socket}}
  seals: [none: "", UU]
  profile: {choices: [cylindrical: "", crowned: R], means: {crowned: crowned}}
  thread: {choices: [standard: "", fine: M], means: {fine: the finer thread}}
series:
  Studs:
    many_makers: true
    part: "{model}{size}{ring}{material}{rollers}B{profile}{thread}"
    forms: {part: "{model}{size}{ring}{material}{rollers}{socket}{seals}{profile}{thread}"}
    fields: {model: [CF, CFE, CFES, CR, CRH]}
  NUCF, NURT and CFS:
    part: "{model}{size}{ring}{material}{rollers}{profile}"
    forms: {part: "{model}{size}{ring}{material}{rollers}{profile}"}
    typed: {part: "{model}{size}{ring}{material}{rollers}{socket}{profile}"}
    fields: {model: [NUCF, NURT, CFS], seals: [none: ""]}
  Yokes:
    part: "{model}{size}{material}{rollers}{plates}{profile}"
    forms: {part: "{model}{size}{material}{rollers}{plates}{seals}{profile}"}
    fields: {model: [NAST, NART], plates: [none: "", ZZ]}
    limits: [{when: {model: NAST, plates: none}, only: {seals: none}}]
