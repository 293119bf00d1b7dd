# How a bush is held: the dimensions that an equivalent must share, and the fits for the drawing.
format: 2
family: bush

rules:
  # Single bushes are shorter than twice their outer diameter, and nearly all double ones longer.
  long_type: {label: Long type, value: length > 2 * outer_diameter, derived: true}

  housed:
    label: Housed
    value: >
      given(housing_width) or given(centre_height)
      or (given(housing) and housing != "bare" and not given(outer_diameter))
    derived: true

  has_flange: {value: given(style) and style == "flanged", derived: true}
  held_by_its_bore: {value: not housed and not has_flange, derived: true}
  has_bolt_circle: {value: has_flange and not given(flange_hole_pitch_long), derived: true}

  flange_holes:
    label: Flange holes
    value: >
      "on a rectangle" if given(flange_hole_pitch_long)
      else "on a circle" if given(flange_bolt_circle) else unknown
    derived: true

  # For the drawing: the vendor's fits for normal clearance, where it prints them.
  shaft_fit: {label: Tolerance of the shaft, value: shaft_tolerance, result: shaft_fit, derived: true}
  bore_fit: {label: Tolerance of the housing's bore, value: bore_tolerance, result: bore_fit, derived: true}

  least_shaft_hardness:
    label: Least hardness of the shaft, in HRC
    symbol: HRC_min
    value: full_hardness
    result: shaft_hardness_hrc
    derived: true
