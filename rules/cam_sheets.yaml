# What the cam calculations share: the follower's inputs, the stroke, and the table of motion and profile.
format: 2
calc: [disc-cam, eccentric-cam, involute-cam]

inputs:
  follower:
    label: Kind of follower
    description: A roller that slides in a line, a roller on a lever, or a flat face. Without it, translating.
    kind: text
    choices: [translating, oscillating, flat]
    optional: true
  roller_radius:
    {unit: mm, at_least: 0, optional: true,
     description: A roller needs it; 0 is a knife edge. A flat face has none.}
  offset:
    {label: Offset toward the rising side, symbol: e, unit: mm, optional: true,
     description: "Of a translating roller's line from the camshaft. Without it, 0; for an involute cam, its `radius`."}
  pivot_distance:
    {unit: mm, above: 0, optional: true,
     description: An oscillating follower needs it.}
  lever_length:
    {unit: mm, above: 0, optional: true,
     description: "From the pivot to the roller. Without it, disc-cam finds one that suits."}
  swings_with_cam:
    {label: In a rise the lever turns the same way as the cam, kind: flag, optional: true,
     description: "Without it, the other way."}
  pivot_diameter:
    {unit: mm, above: 0, optional: true,
     description: "The cam must clear it. Without it, only the pivot's centre must be clear."}
  shaft_diameter:
    {unit: mm, above: 0, optional: true,
     description: "It must fit inside the cam. Without it, that is not checked."}
  pressure_angle_limit:
    {label: Pressure angle limit, unit: deg, above: 0, at_most: 89, optional: true,
     description: "Without it, 30°, or 45° for a lever."}
  rotation:
    {label: "Rotation, with the follower on top", kind: text, choices: [ccw, cw], optional: true,
     description: "Without it, counter-clockwise."}
  speed:
    {label: Speed of the cam, unit: rpm, above: 0, optional: true,
     description: "Without it, there are no velocities, accelerations or forces."}

given:
  x: {label: Profile x, unit: mm, over: [position]}
  y: {label: Profile y, unit: mm, over: [position]}
  pitch_x: {label: Pitch curve x, unit: mm, over: [position]}
  pitch_y: {label: Pitch curve y, unit: mm, over: [position]}
  contact_offset: {label: Contact's distance from the camshaft's line, symbol: e_c, unit: mm, over: [position]}

rules:
  swing: {label: Swing, symbol: ψ, value: lift / lever_length, unit: deg, derived: true}

  stroke:
    label: Stroke of the follower
    symbol: h
    value: max(lift, over=position)
    unit: mm
    digits: 5
    result: stroke
    derived: true

  total_swing:
    label: Swing of the lever
    symbol: ψ_h
    value: stroke / lever_length
    unit: deg
    digits: 5
    result: swing
    derived: true

  face_length:
    label: Least length of the flat face
    symbol: l_f
    when: flat_face
    value: max(contact_offset, over=position) - min(min(contact_offset, over=position), 0)
    unit: mm
    result: face_length
    derived: true

  peak_velocity:
    label: Peak velocity
    symbol: v_max
    value: max(abs(velocity), over=position)
    unit: m/s
    result: peak_velocity
    derived: true

  peak_acceleration:
    label: Peak acceleration
    symbol: a_max
    value: max(abs(acceleration), over=position)
    unit: m/s2
    result: peak_acceleration
    derived: true

table: [cam_angle, x, y, pitch_x, pitch_y, lift, swing, velocity, acceleration, pressure_angle]
