# Rexroth's dynamic moment ratings are not in the catalog. C/Mt agrees with C0/Mt0 to about 2 % in its
# tables, so the static ratings stand in.
format: 1
family: rail
method: Rexroth
vendors: [Bosch Rexroth, Rexroth]

tables:
  preload_classes:
    label: Preload as a share of C, from the forces that Rexroth lists
    source: rexroth-r999000353, p. 48
    rows: {C1: 0.027, C2: 0.074, C3: 0.12, C4: 0.157, C5: 0.185}

  normal_block_length:
    label: Length of the normal block, by size
    source: rexroth-r999000353
    lookup: exact
    unit: mm
    rows: {25: 97, 30: 106.4, 35: 118, 45: 147, 55: 170.65, 65: 207.3}

  screw_forces:
    label: What screws of class 8.8 hold, by size, on a normal and on a long block
    source: rexroth-r999000353, p. 166 to 167
    lookup: exact
    unit: N
    columns: [lift_normal, lift_long, slip_normal, slip_long]
    rows:
      25: [18800, 21500, 1400, 1600]
      30: [37000, 42300, 2800, 3200]
      35: [36900, 42200, 2800, 3200]
      45: [91700, 104800, 6900, 7900]
      55: [127400, 145600, 9600, 10900]
      65: [176400, 201700, 13200, 15100]
      85: [291000, 332600, 21800, 25000]
      100: [419400, 479300, 31500, 36000]
      125: [677700, 774500, 50800, 58100]

  screw_moments:
    label: The roll moment that they hold
    source: rexroth-r999000353, p. 166
    lookup: exact
    unit: N·m
    columns: [roll_normal, roll_long]
    rows:
      25: [200, 230]
      30: [490, 560]
      35: [590, 680]
      45: [1900, 2200]
      55: [3200, 3600]
      65: [5200, 6000]
      85: [11600, 13300]
      100: [19700, 22500]
      125: [39800, 45500]

rules:
  P:
    value: abs(radial) + abs(lateral) + roll_load + pitch_load + yaw_load
    source: rexroth-r999000353, p. 24

  P0:
    value: P
    source: rexroth-r999000353, p. 26

  plain_class: {value: '"C2" if rolling_element == "roller" else "standard"', source: "rexroth-r999000353, p. 20"}

  overhead_static_safety: {value: 20 if overhead else 0, source: "rexroth-r999000353, p. 27"}

  long_block:
    value: given(block_length / normal_block_length(size)) and block_length > 1.1 * normal_block_length(size)
    derived: true

  screw_lift_limit:
    when: rolling_element == "roller"
    value: lift_long(size) if long_block else lift_normal(size)
    source: rexroth-r999000353, p. 166

  screw_roll_limit:
    value: roll_long(size) if long_block else roll_normal(size)
    source: rexroth-r999000353, p. 166

  slip_limit:
    when: rolling_element == "roller"
    value: slip_long(size) if long_block else slip_normal(size)
    source: rexroth-r999000353, p. 167

  preload_remains:
    value: all(P < 2.8 * preload, over=(block, phase, instant))
    source: rexroth-r999000353, p. 25

  acceleration_limit:
    when: rolling_element == "roller" and preload_remains
    value: 150 [m/s2]
    source: rexroth-r999000353, p. 20

  class_preload:
    value: preload_classes(class_used) * C if rolling_element == "roller" else unknown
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
