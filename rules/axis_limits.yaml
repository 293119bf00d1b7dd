# The speeds, accelerations and temperatures that a linear guide stands. A family or a vendor gives the limits.
format: 2
family: [rail, bush, spline]

rules:
  speed_limit:
    label: Speed limit
    symbol: v_max
    value: unknown
    unit: m/s
    derived: true

  acceleration_limit:
    label: Acceleration limit
    symbol: a_max
    value: unknown
    unit: m/s2
    derived: true

  max_temperature:
    label: Highest temperature allowed
    symbol: T_max
    value: unknown
    unit: °C
    derived: true

  min_temperature:
    label: Lowest temperature allowed
    symbol: T_min
    value: unknown
    unit: °C
    derived: true

checks:
  # Where a vendor publishes no limit, the check appears only beyond the others' usual limits.
  speed:
    label: Speed
    when: given(speed) and (given(speed_limit) or top_speed > 4 [m/s])
    value: top_speed
    at_most: speed_limit
    unit: m/s
    missing: No speed limit is on record for this part, and {top_speed} is fast. Ask the vendor.
    derived: true

  acceleration:
    label: Acceleration
    when: acceleration != 0 and (given(acceleration_limit) or acceleration > 150 [m/s2])
    value: acceleration
    at_most: acceleration_limit
    unit: m/s2
    missing: No acceleration limit is on record for this part, and {acceleration} is beyond any. Ask the vendor.
    derived: true

  temperature:
    label: Temperature
    when: given(max_temperature) or temperature > 80 [degC]
    value: temperature
    at_most: max_temperature
    unit: °C
    message: Ask the vendor for a high-temperature type.
    missing: No temperature limit is on record for this part, and {temperature} is hot. Ask the vendor.
    derived: true

  low_temperature:
    label: Low temperature
    when: temperature < 0 [degC] and (given(min_temperature) or temperature < -10 [degC])
    value: temperature
    at_least: min_temperature
    unit: °C
    missing: No lower temperature limit is on record for this part, and {temperature} is cold. Ask the vendor.
    derived: true
