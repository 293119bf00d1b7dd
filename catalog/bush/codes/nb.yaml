vendor: NB
source: nb-linear-system, C-16 to C-115; nbs, p. 68, for the place of UU
series:
  All:
    part: "{model}{size}{short}{retainer}{long}{seals}{style}"
    forms:
      part: "{model}{size}{short}{retainer}{long}{seals}{style}"
    typed:
      part: "{model}{size}{short}{retainer}{long}{style}{seals}"
    fields:
      model: [SM, SMS, SMF, SMSF, SMK, SMSK, SMT, SMST, SMFC, SMSFC, SMKC, SMSKC, SMTC, SMSTC,
              TRF, TRK, TRT, TRFC, TRKC, TQF, TQK, TK,
              KB, KBS, KBF, KBSF, KBK, KBSK, KBFC, KBSFC, KBKC, KBSKC, SW, SWS, SWF, SWSF, SWK, SWSK]
      size: number
      short: [standard: "", s]
      retainer: [steel: "", resin: G]
      long: [single: "", double: W, long: -L]
      seals: {choices: [none: "", UU, U], variant: true, means: {UU: seals at both ends, U: a seal at one end}}
      style: [closed: "", adjustable: -AJ, open: -OP, pilot: -E]
