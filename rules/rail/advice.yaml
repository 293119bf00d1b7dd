format: 2
family: rail

changes:
  block_spacing:
    when: given(block_spacing)
    field: layout.block_spacing
    make: [larger, smaller]
    message: "{size} passes with the blocks {value} apart: {part}."

  apart:
    when: touching > 1 and not given(block_spacing)
    field: layout.block_spacing
    to: [100 mm, 200 mm, 400 mm]
    counts_as: 2
    message: "{size} passes with the blocks {value} apart: {part}."

  rail_spacing:
    when: given(guide_spacing)
    field: layout.rail_spacing
    make: larger
    message: "{size} passes with the rails {value} apart: {part}."

  third_block:
    when: per_guide == 2
    field: layout.blocks_per_rail
    to: 3
    counts_as: 2
    message: "{size} passes with three blocks on each rail: {part}."

  second_block:
    when: per_guide == 1
    field: layout.block_spacing
    to: [100 mm, 200 mm, 400 mm]
    also: {layout.blocks_per_rail: 2}
    counts_as: 2
    message: "{size} passes with two blocks on each rail, {value} apart: {part}."

  second_rail:
    when: guide_count == 1
    field: layout.rail_spacing
    to: [100 mm, 200 mm, 400 mm]
    also: {layout.rails: 2}
    counts_as: 2.5
    message: "{size} passes on two rails, {value} apart: {part}."

  preload:
    field: conditions.preload
    to: none
    counts_as: 2
    message: "{size} passes without the preload that you gave: {part}."
