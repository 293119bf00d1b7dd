# Friction and give that were left out have no harsh bound. These say how much of each an indexer could bear.
format: 2
family: indexer

rules:
  torque_allowed:
    label: Design torque that rating and life allow
    symbol: "T_e,max"
    value: >
      min(torque_rating, required_torque * (life_hours / required_hours) ** (3 / 10)) if has_life_target
      else torque_rating
    unit: N·m
    derived: true

  # As if the peak of the friction's share met the peak of the rest.
  camshaft_reserve:
    label: Output torque that the camshaft has to spare
    symbol: ΔT_c
    when: given(max_input_torque)
    value: (max_input_torque - input_torque) * cam_angle / (step * Vm * service_factor)
    otherwise: unlimited
    unit: N·m
    derived: true

  pull_reserve:
    label: Force of the gear that the bearings have to spare
    symbol: ΔF_d
    value: >
      min(radial_limit - radial_load,
          (tilting_limit - tilting_moment) / gear_overhang if gear_overhang > 0 else unlimited)
    unit: N
    derived: true

  bearing_reserve:
    label: Output torque that the bearings have to spare
    symbol: ΔT_b
    when: geared
    value: pull_reserve * gear_pitch_diameter * cos(20 [deg]) / 2
    otherwise: unlimited
    unit: N·m
    derived: true

  bearable_friction:
    label: Friction torque at the load that it could bear
    symbol: "T_f,max"
    value: min((torque_allowed - required_torque) / service_factor, camshaft_reserve, bearing_reserve) / torque_ratio
    unit: N·m
    digits: 3
    derived: true

  camshaft_friction_allowed:
    label: Friction torque of the camshaft that its limit allows
    symbol: "T_x,max"
    value: max_input_torque - input_torque
    unit: N·m
    digits: 3
    derived: true

  least_link_stiffness:
    label: Least stiffness between output and load
    symbol: "K_c,min"
    value: stiffness / ((natural_frequency / required_frequency) ** 2 - 1)
    unit: N·m/rad
    digits: 3
    derived: true

warnings:
  bearable_friction:
    when: frictionless and not carries_load and bearable_friction >= 0
    message: >
      No friction is given for the load's own bearings. This indexer could bear {bearable_friction} of it at the
      load's shaft: give `friction` to have it checked.
    derived: true

  unknown_friction:
    when: frictionless and not carries_load and not given(bearable_friction)
    message: No friction is given for the load's own bearings, so the torque leaves it out. Give `friction`.
    derived: true

  camshaft_friction:
    when: >
      not given(camshaft_friction_entered)
      and camshaft_friction_allowed >= 0 and camshaft_friction_allowed < max_input_torque / 5
    message: >
      The camshaft's limit leaves {camshaft_friction_allowed} for its own friction.
      Ask the vendor for that, and give conditions.camshaft_friction.
    derived: true

  link_stiffness:
    when: not given(output_stiffness_entered) and not carries_load and natural_frequency > required_frequency
    message: >
      The coupling or gears to the load are taken as rigid. They need at least {least_link_stiffness}:
      give output.stiffness to have it checked.
    derived: true
