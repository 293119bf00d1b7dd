# One involute gear, as the inspection sheets share it. Each sheet says where its gauge touches: `contact_height`.
# Heights are measured from the root, so that one set of checks serves external and internal gears and racks.
format: 2
calc: [gear-span, gear-pins]
geometry: gear

inputs:
  module:
    {label: Normal module, symbol: m_n, unit: mm, at_least: 0.01, at_most: 100, digits: 6,
     description: "For a diametral pitch P, give 1/P inch, like 1/12in."}
  teeth: {label: Number of teeth, symbol: z, whole: true, at_least: 3, at_most: 5000}
  pressure_angle:
    {label: Normal pressure angle, symbol: α_n, unit: deg, default: 20 deg, at_least: 10, at_most: 45, digits: 6}
  helix_angle:
    {label: Helix angle, symbol: β, unit: deg, default: 0 deg, at_least: 0, at_most: 80, digits: 6,
     description: "At the reference circle, for either hand."}
  shift:
    {label: Profile shift coefficient, symbol: x_n, default: 0, at_least: -5, at_most: 5, digits: 6,
     description: In normal modules.}
  tip_diameter:
    {label: Tip diameter, symbol: d_a, unit: mm, optional: true, above: 0, digits: 6,
     description: "For stub or topped teeth. Without it, the addendum is 1 module."}
  root_diameter:
    {label: Root diameter, symbol: d_f, unit: mm, optional: true, above: 0, digits: 6,
     description: "For stub or deep teeth. Without it, the dedendum is 1.25 modules."}

rules:
  internal: {value: "false", derived: true}
  rack: {value: "false", derived: true}
  external: {value: not (internal or rack), derived: true}
  helix: {label: Helix angle, symbol: β, value: helix_angle, unit: deg, digits: 6, derived: true}

  transverse_angle:
    label: Transverse pressure angle
    symbol: α_t
    value: atan(tan(pressure_angle) / cos(helix)) if helix > 0 else pressure_angle
    unit: deg
    digits: 7
    source: gear-reference

  base_helix:
    label: Base helix angle
    symbol: β_b
    when: helix > 0
    value: asin(sin(helix) * cos(pressure_angle))
    otherwise: 0
    unit: deg
    digits: 6
    derived: true

  # A spur gear's formulas are shown without these two factors.
  cos_helix: {label: Cosine of the helix angle, symbol: c_β, when: helix > 0, value: cos(helix), otherwise: 1, digits: 6, derived: true}
  cos_base_helix:
    {label: Cosine of the base helix angle, symbol: c_b, when: helix > 0, value: cos(base_helix), otherwise: 1, digits: 6, derived: true}

  reference_diameter:
    label: Reference diameter
    symbol: d
    value: teeth * module / cos(helix) if helix > 0 else teeth * module
    unit: mm
    digits: 6
    source: gear-reference

  base_diameter:
    label: Base diameter
    symbol: d_b
    value: reference_diameter * cos(transverse_angle)
    unit: mm
    digits: 6
    source: gear-reference

  tip:
    label: Tip diameter
    symbol: d_a
    value: >
      tip_diameter if given(tip_diameter)
      else reference_diameter - 2 * module * (1 - shift) if internal
      else reference_diameter + 2 * module * (1 + shift)
    unit: mm
    digits: 6
    derived: true

  root:
    label: Root diameter
    symbol: d_f
    value: >
      root_diameter if given(root_diameter)
      else reference_diameter + 2 * module * (1.25 + shift) if internal
      else reference_diameter - 2 * module * (1.25 - shift)
    unit: mm
    digits: 6
    derived: true

  tooth_depth:
    label: Tooth depth
    symbol: h
    value: 2.25 * module if rack else (root - tip) / 2 if internal else (tip - root) / 2
    unit: mm
    derived: true

  cutter_depth:
    label: Depth of the cutter's straight flank below the reference circle
    symbol: h_F
    value: (reference_diameter - root) / 2 - 0.25 * module
    unit: mm
    derived: true

  form_curvature:
    label: Radius of curvature where the involute begins
    symbol: ρ_F
    value: max(reference_diameter / 2 * sin(transverse_angle) - cutter_depth / sin(transverse_angle), 0)
    unit: mm
    digits: 6
    derived: true

  form_diameter:
    label: Diameter at which the involute begins
    symbol: d_F
    value: hypot(base_diameter, 2 * form_curvature)
    unit: mm
    digits: 6
    derived: true

  form_height:
    label: Height at which the flank begins
    symbol: h_min
    value: (form_diameter - root) / 2 if external else 0.25 * module
    unit: mm
    derived: true

  # Rounded as is the custom, which lets 17 teeth pass at 20°.
  fewest_teeth:
    label: Fewest teeth without undercut
    symbol: z_min
    value: max(round(2 * cutter_depth * cos_helix / (module * sin(transverse_angle) ** 2)), 1)
    derived: true

  least_shift:
    label: Least shift without undercut
    value: shift + (cutter_depth - reference_diameter / 2 * sin(transverse_angle) ** 2) / module
    digits: 3
    derived: true

  pointed_angle:
    label: Pressure angle at which the flanks meet
    symbol: α_p
    value: arcinv(max((pi / 2 + 2 * shift * tan(pressure_angle)) / teeth + inv(transverse_angle), 0))
    unit: deg
    derived: true

  pointed_diameter:
    label: Diameter at which the flanks meet
    symbol: d_max
    value: base_diameter / cos(pointed_angle)
    unit: mm
    digits: 6
    derived: true

checks:
  below_tip:
    label: Contact below the tip
    value: contact_height
    at_most: tooth_depth
    unit: mm
    derived: true

  above_fillet:
    label: Contact above the fillet
    value: contact_height
    at_least: form_height
    unit: mm
    derived: true

  undercut:
    label: Teeth against undercut
    when: external and fewest_teeth > 1
    value: teeth
    at_least: fewest_teeth
    message: >
      A hob undercuts these teeth, and may cut away the flank where it is measured. A shift of {least_shift} avoids it.
    derived: true

  pointed:
    label: Tips not pointed
    when: external
    value: tip
    at_most: pointed_diameter
    unit: mm
    message: The flanks meet below the tip circle. Lower the shift, or give a smaller tip_diameter.
    derived: true

refusals:
  no_body:
    when: external and root <= 0
    field: shift
    message: the root diameter would be {root}, so the gaps meet at the centre. Give more teeth or more shift.

  no_depth:
    when: tooth_depth <= 0.25 * module
    field: tip_diameter
    message: >
      tips at {tip} and roots at {root} leave no flank between them. Correct tip_diameter or root_diameter.

  no_involute:
    when: (external and tip <= base_diameter) or (internal and (root <= base_diameter or tip <= 0))
    field: shift
    message: >
      the teeth reach inside the base circle of {base_diameter} so far that they have no involute.
      Give more teeth or more shift.

assumptions:
  addendum:
    when: not (rack or given(tip_diameter))
    message: "Tip diameter is not given: an addendum of 1 module, moved by the shift."
  dedendum:
    when: not (rack or given(root_diameter))
    message: "Root diameter is not given: a dedendum of 1.25 modules, moved by the shift."

limits:
  - >
    The size is nominal, for teeth without backlash. For teeth thinned by Δs, lower the shift by
    Δs / (2 · module · tan α); on an internal gear, raise it.
  - The flank is taken as a true involute from the fillet to the tip, without chamfer or tip relief.
