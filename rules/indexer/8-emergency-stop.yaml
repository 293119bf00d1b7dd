# The brake comes on at full speed, at the worst point of an index, and slows the camshaft evenly.
format: 2
family: indexer

given:
  stop_time: {label: Emergency stop time, symbol: t_s, unit: s}

rules:
  # Half way through the index this is the top speed over the time. Later the cam's own braking adds to it.
  stop_deceleration:
    label: Peak deceleration in an emergency stop
    symbol: α_s
    value: max(abs(V * step / (index_time * stop_time) - A * step / index_time ** 2), over=instant)
    unit: rad/s2
    derived: true

  stop_torque:
    label: Torque in an emergency stop
    symbol: T_es
    value: inertia_torque * stop_deceleration / acceleration + steady_torque
    unit: N·m
    duty: emergency_stop_torque
    derived: true

  output_stop_torque:
    label: Torque in an emergency stop with the indexer's own inertia
    symbol: "T_es,o"
    value: stop_torque + own_torque * stop_deceleration / acceleration
    unit: N·m
    derived: true

  required_stop_rating:
    label: Static torque rating that an emergency stop needs
    symbol: "T_s,es"
    value: required_static_safety * output_stop_torque
    unit: N·m
    derived: true

  stop_safety:
    label: Static safety in an emergency stop
    symbol: "f_s,es"
    value: static_rating / output_stop_torque
    digits: 3
    result: emergency_stop_safety
    derived: true

checks:
  emergency_stop:
    label: Emergency stop
    when: given(stop_time)
    value: stop_safety
    at_least: required_static_safety
    message: Brake more gently, or take a larger indexer.
    missing: Ask the vendor for a static torque rating of at least {required_stop_rating}.
    derived: true

assumptions:
  emergency_stop:
    when: not given(stop_time)
    message: "No emergency_stop_time is given: a stop during an index is not checked."

limits:
  - A jam is not covered. An emergency stop is held to the output's static rating alone, not to the limits of
    the camshaft or the bearings.
