# Rexroth's dynamic moment ratings are not in the catalog. C/Mt agrees with C0/Mt0 to about 2 % in its
# tables, so the static ratings stand in.
format: 2
family: rail
method: Rexroth
vendors: [Bosch Rexroth, Rexroth]

tables:
  preload_classes:
    label: Preload as a share of C, from the forces that Rexroth lists
    source: rexroth-r999000353, p. 48
    rows: {C1: 0.027, C2: 0.074, C3: 0.12, C4: 0.157, C5: 0.185}

rules:
  P:
    value: abs(radial) + abs(lateral) + roll_load + pitch_load + yaw_load
    source: rexroth-r999000353, p. 24

  P0:
    value: P
    source: rexroth-r999000353, p. 26

  plain_class: {value: '"C2" if rolling_element == "roller" else "standard"', source: "rexroth-r999000353, p. 20"}

  plain_accuracy:
    value: '"P" if given(class_used) and class_used == "C3" else pick(accuracy_name, over=accuracy)'
    source: rexroth-r999000353, p. 52

  overhead_static_safety: {value: 20 if overhead else 0, source: "rexroth-r999000353, p. 27"}

  screw_lift_limit: {value: screw_lift, source: "rexroth-r999000353, p. 166"}
  screw_roll_limit: {value: screw_roll, source: "rexroth-r999000353, p. 166"}
  slip_limit: {value: screw_slip, source: "rexroth-r999000353, p. 167"}

  preload_remains:
    value: all(P < 2.8 * preload, over=(block, phase, instant))
    source: rexroth-r999000353, p. 25

  acceleration_limit:
    when: rolling_element == "roller" and preload_remains
    value: 150 [m/s2]
    source: rexroth-r999000353, p. 20

  option_preload:
    value: preload_classes(preload_name) * C
    source: rexroth-r999000353, p. 48

  # Wide and heavy-duty blocks, which are not in the series on record, are limited to 3 m/s.
  speed_limit:
    when: rolling_element == "roller"
    value: 2 [m/s] if size >= 100 else 4 [m/s] if given(series) and series == "RSHP" else 3 [m/s]
    source: rexroth-r999000353, p. 20

  max_temperature:
    value: 80 [degC]
    source: rexroth-r999000353, p. 20

  min_temperature:
    value: -10 [degC]
    source: rexroth-r999000353, p. 20

checks:
  acceleration: {source: "rexroth-r999000353, p. 20"}
  screws: {source: "rexroth-r999000353, p. 166"}
  slip: {source: "rexroth-r999000353, p. 167"}

  # Rexroth asks for preload in highly dynamic duty, and names no figure. 1 g is our own.
  skidding:
    label: Acceleration without preload
    when: rolling_element == "roller" and acceleration > g and not preload_remains
    holds: unknown
    missing: >
      The load uses the preload up, so the rollers may skid at {acceleration}, and Rexroth's limit doesn't hold.
      Take a heavier preload class or a larger block, or ask Rexroth.
    source: rexroth-r999000353, p. 20 and 25
    derived: true

assumptions:
  no_load_factor:
    when: load_factor > 1
    message: Rexroth's method has no load factor; {load_factor} is applied to it too, to compare like with like.
