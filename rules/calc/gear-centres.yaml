format: 2
calc: gear-centres
title: Centre distance of a gear pair
summary: Working centre distance and pressure angle of two external gears with profile shift.
example: module=2mm teeth1=12 teeth2=40 shift1=0.5

inputs:
  module:
    {label: Normal module, symbol: m_n, unit: mm, at_least: 0.01, at_most: 100, digits: 6,
     description: "For a diametral pitch P, give 1/P inch, like 1/12in."}
  teeth1: {label: Teeth of gear 1, symbol: z_1, whole: true, at_least: 3, at_most: 5000}
  teeth2: {label: Teeth of gear 2, symbol: z_2, whole: true, at_least: 3, at_most: 5000}
  shift1:
    {label: Profile shift coefficient of gear 1, symbol: x_1, default: 0, at_least: -5, at_most: 5, digits: 6,
     description: In normal modules.}
  shift2:
    {label: Profile shift coefficient of gear 2, symbol: x_2, default: 0, at_least: -5, at_most: 5, digits: 6,
     description: In normal modules.}
  pressure_angle:
    {label: Normal pressure angle, symbol: α_n, unit: deg, default: 20 deg, at_least: 10, at_most: 45, digits: 6}
  helix_angle:
    {label: Helix angle, symbol: β, unit: deg, default: 0 deg, at_least: 0, at_most: 60, digits: 6,
     description: "At the reference circle, for either hand."}
  face_width:
    {label: Face width, symbol: b, unit: mm, optional: true, above: 0, at_most: 5000,
     description: "Without it, a helical pair's overlap doesn't count towards the contact ratio."}

# The publication tabulates centre distances but prints no formula for them.
rules:
  helical: {value: helix_angle > 0, derived: true}

  transverse_module:
    label: Transverse module
    symbol: m_t
    value: module / cos(helix_angle) if helical else module
    unit: mm
    digits: 7
    source: gear-reference

  transverse_angle:
    label: Transverse pressure angle
    symbol: α_t
    value: atan(tan(pressure_angle) / cos(helix_angle)) if helical else pressure_angle
    unit: deg
    digits: 7
    source: gear-reference

  working_involute:
    label: Involute function of the working pressure angle
    symbol: inv α_w
    value: inv(transverse_angle) + 2 * tan(pressure_angle) * (shift1 + shift2) / (teeth1 + teeth2)
    digits: 6
    derived: true

  centre_distance:
    label: Centre distance
    symbol: a
    value: reference_distance * cos(transverse_angle) / cos(working_angle)
    unit: mm
    digits: 7
    result: centre_distance
    derived: true

  reference_distance:
    label: Centre distance without shift
    symbol: a_0
    value: transverse_module * (teeth1 + teeth2) / 2
    unit: mm
    digits: 7
    result: reference_centre_distance
    derived: true

  working_angle:
    label: Working pressure angle
    symbol: α_w
    value: arcinv(working_involute)
    unit: deg
    digits: 6
    result: working_pressure_angle
    derived: true

  shortening:
    label: Tip shortening that keeps the root clearance
    symbol: Δh
    when: shift1 + shift2 != 0
    value: (shift1 + shift2) * module - (centre_distance - reference_distance)
    otherwise: 0
    unit: mm
    derived: true

  tip1:
    label: Tip diameter of gear 1
    symbol: d_a1
    value: teeth1 * transverse_module + 2 * ((1 + shift1) * module - shortening)
    unit: mm
    digits: 6
    result: tip_diameter1
    derived: true

  tip2:
    label: Tip diameter of gear 2
    symbol: d_a2
    value: teeth2 * transverse_module + 2 * ((1 + shift2) * module - shortening)
    unit: mm
    digits: 6
    result: tip_diameter2
    derived: true

  base1: {label: Base diameter of gear 1, symbol: d_b1, value: teeth1 * transverse_module * cos(transverse_angle), unit: mm, digits: 6, derived: true}
  base2: {label: Base diameter of gear 2, symbol: d_b2, value: teeth2 * transverse_module * cos(transverse_angle), unit: mm, digits: 6, derived: true}

  # Places on the line of action are measured from where it touches that gear's base circle.
  action: {label: Length of the line of action, symbol: L, value: centre_distance * sin(working_angle), unit: mm, derived: true}
  reach1: {label: Reach of gear 1's tips on the line of action, symbol: L_1, value: sqrt(tip1 ** 2 - base1 ** 2) / 2, unit: mm, derived: true}
  reach2: {label: Reach of gear 2's tips on the line of action, symbol: L_2, value: sqrt(tip2 ** 2 - base2 ** 2) / 2, unit: mm, derived: true}

  room1:
    label: Reach at which gear 1's tips leave gear 2's involute
    symbol: "L_1,max"
    value: action - max(base2 / 2 * tan(transverse_angle) - (1 - shift2) * module / sin(transverse_angle), 0)
    unit: mm
    derived: true

  room2:
    label: Reach at which gear 2's tips leave gear 1's involute
    symbol: "L_2,max"
    value: action - max(base1 / 2 * tan(transverse_angle) - (1 - shift1) * module / sin(transverse_angle), 0)
    unit: mm
    derived: true

  contact_ratio:
    label: Transverse contact ratio
    symbol: ε_α
    value: max(min(reach1, room1) + min(reach2, room2) - action, 0) / (pi * transverse_module * cos(transverse_angle))
    result: contact_ratio
    derived: true

  overlap:
    label: Overlap ratio
    symbol: ε_β
    when: helical and (given(face_width) or contact_ratio < 1)
    value: face_width * sin(helix_angle) / (pi * module)
    otherwise: 0
    derived: true

  # Rounded as is the custom, which lets 17 teeth pass at 20°.
  fewest1:
    label: Fewest teeth of gear 1 without undercut
    symbol: "z_1,min"
    value: max(round(2 * (1 - shift1) * module / (transverse_module * sin(transverse_angle) ** 2)), 1)
    derived: true

  fewest2:
    label: Fewest teeth of gear 2 without undercut
    symbol: "z_2,min"
    value: max(round(2 * (1 - shift2) * module / (transverse_module * sin(transverse_angle) ** 2)), 1)
    derived: true

  least_shift1: {value: 1 - teeth1 * sin(transverse_angle) ** 2 / (2 * cos(helix_angle)), digits: 3, derived: true}
  least_shift2: {value: 1 - teeth2 * sin(transverse_angle) ** 2 / (2 * cos(helix_angle)), digits: 3, derived: true}

  pointed1:
    label: Diameter at which gear 1's flanks meet
    symbol: "d_1,max"
    value: base1 / cos(arcinv(max((pi / 2 + 2 * shift1 * tan(pressure_angle)) / teeth1 + inv(transverse_angle), 0)))
    unit: mm
    derived: true

  pointed2:
    label: Diameter at which gear 2's flanks meet
    symbol: "d_2,max"
    value: base2 / cos(arcinv(max((pi / 2 + 2 * shift2 * tan(pressure_angle)) / teeth2 + inv(transverse_angle), 0)))
    unit: mm
    derived: true

checks:
  undercut1:
    label: Gear 1 against undercut
    value: teeth1
    at_least: fewest1
    message: A hob undercuts so few teeth. A shift1 of {least_shift1} avoids it.
    derived: true

  undercut2:
    label: Gear 2 against undercut
    value: teeth2
    at_least: fewest2
    message: A hob undercuts so few teeth. A shift2 of {least_shift2} avoids it.
    derived: true

  pointed1:
    label: Gear 1's tips not pointed
    value: tip1
    at_most: pointed1
    unit: mm
    message: The flanks meet below the tip circle. Lower shift1.
    derived: true

  pointed2:
    label: Gear 2's tips not pointed
    value: tip2
    at_most: pointed2
    unit: mm
    message: The flanks meet below the tip circle. Lower shift2.
    derived: true

  interference1:
    label: Gear 1's tips on the involute
    value: reach1
    at_most: room1
    unit: mm
    message: They run into gear 2's root fillet or undercut. Raise shift2.
    derived: true

  interference2:
    label: Gear 2's tips on the involute
    value: reach2
    at_most: room2
    unit: mm
    message: They run into gear 1's root fillet or undercut. Raise shift1.
    derived: true

  contact_ratio:
    label: Contact ratio
    value: contact_ratio + overlap
    at_least: 1
    message: One pair of teeth lets go before the next takes over. Give more teeth or less shift.
    missing: The profiles alone give {contact_ratio}. Give face_width, so that the helix's overlap can be counted.
    derived: true

refusals:
  no_working_angle:
    when: working_involute <= 0
    field: shift1
    message: >
      with shifts of {shift1} and {shift2} there is no working pressure angle: the teeth are too thin to
      mesh without backlash at any distance. Raise the shifts.

  no_involute1:
    when: tip1 <= base1
    field: shift1
    message: gear 1's tips at {tip1} would lie inside its base circle of {base1}. Bring the shifts nearer to 0.

  no_involute2:
    when: tip2 <= base2
    field: shift2
    message: gear 2's tips at {tip2} would lie inside its base circle of {base2}. Bring the shifts nearer to 0.

  no_flank:
    when: shortening >= 2 * module
    field: shift1
    message: the tips would have to lose {shortening}, the whole working depth. Bring the shifts nearer to 0.

  no_body1:
    when: teeth1 * transverse_module <= 2 * (1.25 - shift1) * module
    field: shift1
    message: the gaps of gear 1 would meet at its centre. Give more teeth or more shift.

  no_body2:
    when: teeth2 * transverse_module <= 2 * (1.25 - shift2) * module
    field: shift2
    message: the gaps of gear 2 would meet at its centre. Give more teeth or more shift.

assumptions:
  proportions:
    message: The teeth have an addendum of 1 module and a dedendum of 1.25, and mesh without backlash.
  shortened:
    when: shortening > 0
    message: Both gears' tips are shortened by {shortening}, which keeps a root clearance of 0.25 modules.

limits:
  - The gears are external, on parallel shafts. Their strength and wear are not checked.
  - The contact ratio of an undercut gear is lower than shown.

sections:
  Centre distance: [reference_distance, working_angle, centre_distance]
  Tip diameters: [tip1, tip2]
  Contact: [contact_ratio, overlap, room1, room2]
  Undercut and pointed teeth: [fewest1, fewest2, least_shift1, least_shift2, pointed1, pointed2]
