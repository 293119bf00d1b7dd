format: 2
family: spline

changes:
  nut_spacing:
    when: given(block_spacing)
    field: layout.nut_spacing
    make: larger
    message: "{size} passes with the nuts {value} apart: {part}."

  apart:
    when: touching > 1 and not given(block_spacing)
    field: layout.nut_spacing
    to: [50 mm, 100 mm, 200 mm]
    counts_as: 2
    message: "{size} passes with the nuts {value} apart: {part}."

  second_nut:
    when: per_guide == 1
    field: layout.nut_spacing
    to: [50 mm, 100 mm, 200 mm]
    also: {layout.nuts: 2}
    counts_as: 2
    message: "{size} passes with two nuts, {value} apart: {part}."

  shaft_speed:
    field: shaft_speed
    make: smaller
    last_resort: true
    message: "{size} passes with the shaft at {value}: {part}."
