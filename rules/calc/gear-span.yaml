# The gear itself, and the checks that a gauge touches its flank, are in ../gear.yaml.
format: 2
calc: gear-span
title: Span over teeth
summary: Base tangent length of a spur or helical gear, the teeth to span and the least face width.
example: module=4mm teeth=19 helix_angle=26.7deg shift=0.4

inputs:
  span_teeth:
    {label: Teeth to span, symbol: k, optional: true, whole: true, at_least: 1, at_most: 5000,
     description: "Without it, the count that puts the anvils nearest mid-depth."}
  face_width:
    {label: Face width, symbol: b, unit: mm, optional: true, above: 0, at_most: 5000,
     description: "Without it, room for the anvils on a helical gear is not checked."}

rules:
  middle_angle:
    label: Pressure angle at mid-depth
    symbol: α_x
    value: >
      transverse_angle if shift == 0
      else acos(base_diameter / max(reference_diameter + 2 * shift * module, base_diameter))
    unit: deg
    digits: 6
    derived: true

  # For an unshifted spur gear this is the publication's α·z / 180° + 0.5.
  ideal_teeth:
    label: Teeth spanned with contact at mid-depth
    symbol: k_0
    value: >
      teeth * pressure_angle / pi + 0.5 if shift == 0 and helix == 0
      else (teeth * (tan(middle_angle) / cos(base_helix) ** 2 - inv(transverse_angle)) - 2 * shift * tan(pressure_angle)) / pi + 0.5
    source: gear-reference
    derived: true

  spanned:
    label: Teeth to span
    symbol: k
    value: span_teeth if given(span_teeth) else max(round(ideal_teeth), 2)
    result: span_teeth
    source: gear-reference

  span:
    label: Span
    symbol: W
    value: >
      module * cos(pressure_angle) * (pi * (spanned - 0.5) + teeth * inv(transverse_angle))
      + 2 * shift * module * sin(pressure_angle)
    unit: mm
    digits: 6
    result: span
    source: gear-reference

  min_face_width:
    label: Least face width
    symbol: b_min
    value: span * sin(helix)
    unit: mm
    digits: 5
    result: min_face_width
    source: gear-reference

  contact_diameter:
    label: Diameter at which the anvils touch
    symbol: d_y
    value: hypot(base_diameter, span * cos_base_helix)
    unit: mm
    digits: 6
    result: contact_diameter
    derived: true

  contact_height:
    label: Height of contact above the root
    symbol: h_y
    value: (contact_diameter - root) / 2
    unit: mm
    derived: true

checks:
  below_tip:
    message: The anvils rest on the tips' edges, not on the flanks. Span fewer teeth, or measure over pins.
    derived: true

  above_fillet:
    message: The anvils touch the root fillet, not the involute. Span more teeth, or measure over pins.
    derived: true

  face_width:
    label: Face width
    when: helix > 0 and given(face_width)
    value: face_width
    at_least: min_face_width
    unit: mm
    message: One anvil runs off the end of the tooth. Span fewer teeth, or measure over balls with gear-pins.
    source: gear-reference

refusals:
  too_many:
    when: spanned >= teeth
    field: span_teeth
    message: a span over {spanned} teeth of {teeth} can't be measured. Give fewer, or measure over pins.

  no_teeth:
    when: span <= 0
    field: shift
    message: with a shift of {shift} the span over {spanned} teeth would be {span}. Give more shift.

warnings:
  face_width:
    when: helix > 0 and not given(face_width)
    message: The teeth must be wider than {min_face_width} for this span. Give face_width to have it checked.

limits:
  - The least face width reaches from one point of contact to the other. Add room for the anvils and for chamfers.

sections:
  The gear: [reference_diameter, base_diameter, tip, root, tooth_depth]
  Span: [spanned, span, min_face_width]
  Where the gauge touches: [contact_diameter, contact_height, form_height]
  Undercut and pointed teeth: [fewest_teeth, least_shift, pointed_diameter]
