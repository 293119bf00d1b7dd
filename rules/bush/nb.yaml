format: 2
family: bush
method: NB

rules:
  full_hardness: {value: 58, source: nb-linear-system}

  open_factor:
    value: >
      lift_off_factors(shaft_diameter) if series == "KB-OP"
      else aligning_lift_off_factors(shaft_diameter) if series == "TK-OP" else unknown
    source: fli-glf1a, p. 114

  max_temperature:
    value: >
      80 [degC] if retainer == "resin"
      else unknown if retainer != "steel"
      else (
        140 [degC] if given(sealed) and not sealed and (not given(seals_asked) or seals_asked in ("standard", "none"))
        else 120 [degC]
      ) if material == "stainless"
      else 110 [degC]
    source: nb-linear-system, table C-7

  min_temperature:
    value: -20 [degC] if retainer in ("resin", "steel") else unknown
    source: nb-linear-system, table C-7
