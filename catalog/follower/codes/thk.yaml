vendor: THK
source: thk-gc, B-808 to B-813
many_makers: true
fields:
  size: number
  rollers: {choices: [caged: "", V], means: {V: full complement}}
  material: {choices: [steel: "", stainless: M], means: {stainless: stainless}}
  seals: [none: "", UU]
  profile: {choices: [cylindrical: "", crowned: R], means: {crowned: crowned}}
series:
  CF:
    part: "CF{size}{ring}{rollers}{material}{profile}-A"
    forms: {part: "CF{size}{ring}{rollers}{material}{seals}{profile}{socket}"}
    fields:
      ring: [standard: "", larger: "-1"]
      socket: {choices: [A: -A, slot: ""], means: {A: hexagon socket, slot: no hexagon socket}}
  NAST:
    part: "NAST{size}{plates}{material}{profile}"
    forms: {part: "NAST{size}{plates}{material}{seals}{profile}"}
    fields: {plates: [none: "", ZZ]}
    limits: [{when: {plates: none}, only: {seals: none}}]
  NART:
    part: "NART{size}{rollers}{material}{profile}"
    forms: {part: "NART{size}{rollers}{material}{seals}{profile}"}
    typed: {part: "NART{size}{material}{seals}{rollers}{profile}"}
