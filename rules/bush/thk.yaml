format: 2
family: bush
method: THK

rules:
  full_hardness: {value: 58, source: "thk-gc, A-538"}

  open_factor:
    value: lift_off_factors(shaft_diameter) if series == "LME-OP" else unknown
    source: fli-glf1a, p. 114
