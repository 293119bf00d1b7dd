# The gear itself, and the checks that a gauge touches its flank, are in ../gear.yaml.
format: 2
calc: gear-pins
title: Size over pins
summary: Size over or between pins or balls for a gear, a rack or a worm, and the pin to use.
example: module=2mm teeth=29 shift=0.15 pin=3.5mm
axes: pin

inputs:
  teeth:
    {label: "Number of teeth, or a worm's starts", symbol: z, optional: true, whole: true, at_least: 1, at_most: 5000,
     description: Every kind but a rack needs it.}
  kind: {label: Kind of gear, kind: text, choices: [external, internal, rack, worm], default: external}
  pin:
    {label: Pin diameter, symbol: d_pin, unit: mm, optional: true, above: 0, at_most: 500, digits: 6,
     description: "The pin or ball that you will use. Without it or `pins`, the ideal one."}
  pins:
    {label: Pins at hand, symbol: d_set, unit: mm, over: pin, optional: true, above: 0, at_most: 500, digits: 6,
     description: "In place of `pin`: the nearest to the ideal one is used."}
  pitch_height:
    {label: Height of a rack's pitch line above its back, symbol: H, unit: mm, optional: true, above: 0, at_most: 5000, digits: 6,
     description: A rack needs it.}
  pitch_diameter:
    {label: Pitch diameter of a worm, symbol: d_1, unit: mm, optional: true, above: 0, at_most: 5000, digits: 6,
     description: A worm needs it.}

rules:
  internal: {value: kind == "internal", derived: true}
  rack: {value: kind == "rack", derived: true}
  worm: {value: kind == "worm", derived: true}

  # An involute worm is a helical gear whose teeth are its starts.
  helix:
    value: acos(teeth * module / pitch_diameter) if worm else helix_angle
    derived: true

  lead_angle: {label: Lead angle, value: pi / 2 - helix, unit: deg, derived: true}
  axial_module: {label: Axial module, value: module / sin(helix), unit: mm, digits: 6, derived: true}

  # The ideal pin touches at mid-depth. It is worked out on the spur gear that matches the normal section.
  virtual_teeth:
    label: Teeth of the equivalent spur gear
    symbol: z_v
    value: teeth / cos(helix) ** 3 if helix > 0 else teeth
    digits: 6
    source: gear-reference

  middle_angle:
    label: Pressure angle at mid-depth
    symbol: α_x
    value: >
      pressure_angle if shift == 0
      else acos(virtual_teeth * cos(pressure_angle) / max(virtual_teeth + 2 * shift, virtual_teeth * cos(pressure_angle)))
    unit: deg
    digits: 6
    derived: true

  ideal_angle:
    label: Pressure angle at the ideal pin's centre
    symbol: φ_0
    value: >
      tan(middle_angle) - inv(pressure_angle) - (pi / 2 + 2 * shift * tan(pressure_angle)) / virtual_teeth if internal
      else tan(middle_angle) - inv(pressure_angle) + (pi / 2 - 2 * shift * tan(pressure_angle)) / virtual_teeth
    unit: deg
    digits: 6
    derived: true

  has_ideal:
    value: >
      rack or (ideal_angle > 0 and ideal_angle < 90 [deg]
      and (ideal_angle < middle_angle if internal else ideal_angle > middle_angle))
    derived: true

  ideal_pin:
    label: Ideal pin diameter
    symbol: "d_p,0"
    when: has_ideal
    value: >
      pi * module / (2 * cos(pressure_angle)) if rack
      else virtual_teeth * module * cos(pressure_angle) * abs(tan(ideal_angle) - tan(middle_angle))
    unit: mm
    digits: 5
    result: ideal_pin
    derived: true

  pin_miss:
    label: Distance from the ideal pin to the nearest at hand
    symbol: Δ
    value: min(abs(pins - ideal_pin), over=pin)
    unit: mm
    derived: true

  used_pin:
    label: Pin diameter
    symbol: d_p
    value: >
      pin if given(pin)
      else ideal_pin if not any(given(pins), over=pin)
      else ideal_pin + pin_miss if any(pins - ideal_pin == pin_miss, over=pin)
      else ideal_pin - pin_miss
    unit: mm
    digits: 6
    result: pin
    derived: true

  centre_involute:
    label: Involute function at the pin's centre
    symbol: inv φ
    value: >
      pi / (2 * teeth) + inv(transverse_angle) - used_pin / (teeth * module * cos(pressure_angle))
      + 2 * shift * tan(pressure_angle) / teeth if internal
      else used_pin / (teeth * module * cos(pressure_angle)) - pi / (2 * teeth) + inv(transverse_angle)
      + 2 * shift * tan(pressure_angle) / teeth
    digits: 6
    source: gear-reference

  centre_angle:
    label: Pressure angle at the pin's centre
    symbol: φ
    value: arcinv(centre_involute)
    unit: deg
    digits: 7
    source: gear-reference

  centre_diameter:
    label: Diameter through the pins' centres
    symbol: d_c
    value: base_diameter / cos(centre_angle)
    unit: mm
    digits: 7
    source: gear-reference

  # With an odd count no gap lies opposite another. A worm has two wires on one side and one on the other.
  odd_factor:
    label: Factor for an odd number of teeth
    symbol: k_z
    when: not worm and floor(teeth / 2) != teeth / 2
    value: cos(90 [deg] / teeth)
    otherwise: 1
    digits: 7
    source: gear-reference

  rack_centre:
    label: Height of the pin's centre above the pitch line
    symbol: y_c
    value: used_pin / (2 * sin(pressure_angle)) - pi * module / (4 * tan(pressure_angle))
    unit: mm
    digits: 6
    source: gear-reference

  measurement:
    label: Measurement
    symbol: M
    value: >
      pitch_height + rack_centre + used_pin / 2 if rack
      else centre_diameter * odd_factor - used_pin if internal
      else centre_diameter * odd_factor + used_pin
    unit: mm
    digits: 7
    result: measurement
    source: gear-reference

  contact_roll:
    label: Twice the flank's radius of curvature at the contact
    symbol: L_y
    value: >
      base_diameter * tan(centre_angle) + used_pin * cos_base_helix if internal
      else base_diameter * tan(centre_angle) - used_pin * cos_base_helix
    unit: mm
    digits: 6
    derived: true

  contact_diameter:
    label: Diameter at which the pins touch
    symbol: d_y
    when: not rack
    value: hypot(base_diameter, contact_roll)
    unit: mm
    digits: 6
    result: contact_diameter
    derived: true

  centre_height:
    label: Height of the pin's centre above the root
    symbol: h_c
    value: >
      1.25 * module + rack_centre if rack
      else (root - centre_diameter) / 2 if internal else (centre_diameter - root) / 2
    unit: mm
    derived: true

  contact_height:
    label: Height of contact above the root
    symbol: h_y
    value: >
      centre_height - used_pin / 2 * sin(pressure_angle) if rack
      else (root - contact_diameter) / 2 if internal else (contact_diameter - root) / 2
    unit: mm
    derived: true

checks:
  below_tip:
    message: The pin rests on the tips' edges and misses the flank. Use a smaller pin.
    derived: true

  above_fillet:
    message: The pin touches the root fillet and misses the flank. Use a larger pin.
    derived: true

  clear_of_root:
    label: Pin clear of the root
    value: centre_height
    at_least: used_pin / 2
    unit: mm
    message: The pin sits on the root before it touches both flanks. Use a larger pin.
    derived: true

  proud_of_tips:
    label: Pin proud of the tips
    value: centre_height + used_pin / 2
    at_least: tooth_depth
    unit: mm
    message: The pin lies below the tips, where a flat anvil can't reach it. Use a larger pin.
    derived: true

  pointed_rack:
    id: pointed
    label: Tips not pointed
    when: rack
    holds: 2 * tan(pressure_angle) < pi / 2
    message: The flanks meet below the tips. Use a smaller pressure_angle.
    derived: true

refusals:
  no_teeth:
    when: not rack and not given(teeth)
    field: teeth
    message: is missing. Give the number of teeth, or a worm's starts.

  few_teeth:
    when: not worm and not rack and teeth < 3
    field: teeth
    message: a gear needs at least 3. For a worm, give kind=worm and its pitch_diameter.

  no_height:
    when: rack and not given(pitch_height)
    field: pitch_height
    message: is missing. Give the height of the rack's pitch line above its back.

  thin_rack:
    when: rack and pitch_height <= 1.25 * module
    field: pitch_height
    message: teeth of module {module} would cut through the rack's back. Measure from the back to the pitch line.

  not_for_rack:
    when: rack and (shift != 0 or given(tip_diameter) or given(root_diameter))
    field: kind
    message: a rack has no shift, tip_diameter or root_diameter. Remove them.

  not_a_rack:
    when: not rack and given(pitch_height)
    field: pitch_height
    message: is for a rack. Remove it, or give kind=rack.

  no_diameter:
    when: worm and not given(pitch_diameter)
    field: pitch_diameter
    message: is missing. Give the worm's pitch diameter.

  thin_worm:
    when: worm and pitch_diameter <= teeth * module
    field: pitch_diameter
    message: is too small for {teeth} starts of module {module}. It must exceed their product.

  not_for_worm:
    when: worm and helix_angle > 0
    field: helix_angle
    message: a worm's follows from its starts, module and pitch_diameter. Remove it.

  not_a_worm:
    when: not worm and given(pitch_diameter)
    field: pitch_diameter
    message: is for a worm. Remove it, or give kind=worm.

  two_choices:
    when: given(pin) and any(given(pins), over=pin)
    field: pins
    message: give either one pin, or the pins to choose from.

  no_ideal:
    when: not given(pin) and not has_ideal
    field: pin
    message: no pin touches these teeth at mid-depth. Give a pin, or check teeth and shift.

  small_pin:
    when: external and (centre_involute <= 0 or contact_roll <= 0)
    field: pin
    message: a pin of {used_pin} drops inside the base circle and misses the flank. Use a larger pin.

  loose_pin:
    when: rack and contact_height <= 0
    field: pin
    message: a pin of {used_pin} lies on the root and misses the flanks. Use a larger pin.

  large_pin:
    when: internal and (centre_involute <= 0 or centre_diameter * odd_factor <= used_pin)
    field: pin
    message: a pin of {used_pin} is too large to seat between the flanks of this internal gear. Use a smaller pin.

warnings:
  inside_base:
    when: internal and tip < base_diameter
    message: The tips at {tip} lie inside the base circle of {base_diameter}, where the teeth can have no involute.

  no_ideal:
    when: not has_ideal
    message: No pin touches these teeth at mid-depth, so there is no ideal pin to compare with.

assumptions:
  rack:
    when: rack
    message: The rack has an addendum of 1 module and a dedendum of 1.25.
  ideal:
    when: not given(pin) and not any(given(pins), over=pin)
    message: "No pin is given: the ideal one is used. The size holds for that diameter only, so give pin or pins."
  balls:
    when: not rack and not worm and helix > 0
    message: A helical gear is measured with two balls that lie in one plane square to the axis.
  wires:
    when: worm
    message: >
      The worm has involute flanks and is measured over three wires. Its module is the normal one:
      the axial module is {axial_module}, and the lead angle {lead_angle}.
  internal_shift:
    when: internal and shift != 0
    message: A positive shift moves an internal gear's teeth away from its centre, and widens the gaps.

limits:
  - A worm's size comes from the formula for helical gears, which is exact for involute flanks only.
  - The ideal pin of a helical gear or a worm is that of its equivalent spur gear. The size over it is exact.

sections:
  The gear: [reference_diameter, base_diameter, tip, root, tooth_depth]
  The pin: [ideal_pin, used_pin]
  Measurement: [measurement]
  Where the pin touches: [contact_diameter, contact_height, centre_height, form_height]
  Undercut and pointed teeth: [fewest_teeth, least_shift, pointed_diameter]
