# The contact factor, which NBS shares with URB, is in urb.yaml.
format: 2
family: bush
method: NBS

rules:
  full_hardness: {value: 58, source: "nbs, p. 62"}

  # The values of NBS's factor for the ball rows' position are not legible, so turning a bush earns no credit.
  rated_over_a_row: {value: given(C_max) and not is_open, derived: true}

  # KNO is rated above the closed KN, which can hold only for a load straight away from the opening.
  open_side_share: {value: 0 if given(max_tilt) else 1, derived: true}
