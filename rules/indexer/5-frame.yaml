# Whether the frame is large and stiff enough for the load.
format: 2
family: indexer

given:
  frequency_ratio_entered: {label: Required vibrations in one index, symbol: "N_v,req"}
  output_stiffness_entered: {label: Stiffness between output and load, symbol: K_c, unit: N·m/rad}

rules:
  largest_table:
    label: Largest table
    symbol: "D_t,max"
    value: table_diameter_ratio * centre_distance
    unit: mm
    source: sankyo-tech, section 2-10-4

  stiffness:
    label: Stiffness from cam to load
    symbol: K
    value: >
      1 / (1 / output_stiffness + 1 / output_stiffness_entered) if given(output_stiffness_entered)
      else output_stiffness
    unit: N·m/rad
    derived: true

  natural_frequency:
    label: Natural frequency
    symbol: f
    value: sqrt(stiffness / (inertia + (output_inertia if given(output_inertia) else 0))) / (2 * pi)
    unit: Hz
    result: natural_frequency
    source: sankyo-tech, formula 10-10

  required_frequency_ratio:
    label: Required vibrations in one index
    symbol: "N_v,req"
    value: frequency_ratio_entered if given(frequency_ratio_entered) else 8
    derived: true

  required_frequency:
    label: Required natural frequency
    symbol: f_req
    value: required_frequency_ratio / index_time
    unit: Hz
    derived: true

checks:
  table_diameter:
    label: Table diameter
    when: not conveys
    value: table_diameter
    at_most: largest_table
    unit: mm
    source: sankyo-tech, section 2-10-4

  natural_frequency:
    label: Natural frequency
    value: natural_frequency
    at_least: required_frequency
    unit: Hz
    message: The load would ring. Take a stiffer frame, cut the inertia or index more slowly.
    derived: true

warnings:
  harsh_curve:
    when: >
      service_factor < 2 and natural_frequency * index_time < 20
      and cam_curve in ("MCV50", "SMCV-3", "harmonic", "parabolic")
    message: >
      With the {cam_curve} curve, ringing can take the torque beyond the service factor of {service_factor}.
      Allow 2, or take a smoother curve.
    derived: true

assumptions:
  frequency_ratio:
    when: not given(frequency_ratio_entered)
    message: >
      No frequency ratio is required: the load must make {required_frequency_ratio} natural vibrations
      in one index. This limit is Selector's, not a vendor's; set it with require.frequency_ratio.

  stiffness:
    when: not given(output_stiffness_entered)
    message: "No output.stiffness is given: all between the output and the load is rigid."
