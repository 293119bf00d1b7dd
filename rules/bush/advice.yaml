format: 2
family: bush

changes:
  bush_spacing:
    when: given(block_spacing)
    field: layout.bush_spacing
    make: [larger, smaller]
    message: "{size} passes with the bushes {value} apart: {part}."

  apart:
    when: touching > 1 and not given(block_spacing)
    field: layout.bush_spacing
    to: [50 mm, 100 mm, 200 mm]
    counts_as: 2
    message: "{size} passes with the bushes {value} apart: {part}."

  supported_shaft:
    when: given(span)
    field: shaft.ends
    to: supported
    also: {only.open: none, only.style: none}
    counts_as: 2
    message: "{size} passes on a supported shaft: {part}."

  second_bush:
    when: per_guide == 1
    field: layout.bush_spacing
    to: [50 mm, 100 mm, 200 mm]
    also: {layout.bushes_per_shaft: 2}
    counts_as: 2
    message: "{size} passes with two bushes on each shaft, {value} apart: {part}."

  second_shaft:
    when: guide_count == 1
    field: layout.shaft_spacing
    to: [50 mm, 100 mm, 200 mm]
    also: {layout.shafts: 2}
    counts_as: 2.5
    message: "{size} passes on two shafts, {value} apart: {part}."
