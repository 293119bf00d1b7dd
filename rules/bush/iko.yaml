format: 2
family: bush
method: IKO

rules:
  full_hardness: {value: 58, source: "iko-1579e, III-5"}

  # An open bush with three rows may be loaded in one direction only.
  open_side_share: {value: 0 if ball_rows == 3 else 1, source: "iko-1579e, II-166"}
