# The source lacks NB's order code, so nothing is written.
vendor: NB
source: nb-linear-system
series:
  SGL:
    part: &number "{model}{size}{type}{holes}"
    typed: {block: *number}
    fields:
      model: [SGL, SGLS]
      size: number
      type: [F, TF, HTF, HYF, E, TE, HTE, HYE, HTEX]
      holes: [small: "", large: -D]
      length: number
