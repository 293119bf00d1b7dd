vendor: NTN
source: ntn-2300, B-240 to B-243; nbs, p. 68, for LL
series:
  KH:
    part: "KH{size}{bush_length}"
    forms: {part: "KH{size}{bush_length}{seals}"}
    fields:
      size: ["06", "08", 10, 12, 14, 16, 20, 25, 30, 40, 50]
      bush_length: number
      seals: {choices: [none: "", LL], means: {LL: seals at both ends}}
