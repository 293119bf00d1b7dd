# Neither vendor says where the ball rows lie for its ratings, so turning a bush earns no credit.
format: 2
family: bush
method: SKF and NTN
vendors: [SKF, NTN]

rules:
  rated_over_a_row: {value: given(C_max) and not is_open, derived: true}
