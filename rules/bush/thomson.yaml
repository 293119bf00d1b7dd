# Thomson's ratings are for the load between two ball rows, where the other vendors quote the worst position.
format: 2
family: bush
method: Thomson

rules:
  rated_over_a_row: {value: "false", derived: true}

checks:
  orientation:
    label: Position of the ball rows
    when: not (wants_orientation and load_keeps_direction)
    holds: unknown
    missing: >
      The ratings hold only for a steady load between two ball rows. Mount the bushes so and give
      `orientation: between_rows`, or ask the vendor for the factor.
    source: thomson-web
