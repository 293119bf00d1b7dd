format: 2
calc: backlash
title: Backlash through a drive train
summary: Backlash and twist of each stage, from the motor on, summed at the indexer's input shaft.
example: backlash="0.6deg; 0.15deg; 0.05deg" ratio="2; 20; 1"
geometry: backlash
axes: stage

inputs:
  backlash:
    {label: Backlash at its output, symbol: B, unit: deg, over: stage, at_least: 0, at_most: 360,
     description: "Of each stage, from the motor to the indexer. For play at a pitch circle, give play ÷ radius in rad."}
  ratio:
    {label: Reduction ratio, symbol: i, over: stage, default: 1, at_least: 0.001, at_most: 10000,
     description: Input speed ÷ output speed of each stage; 1 for a coupling.}
  twist:
    {label: Twist at its output, symbol: θ, unit: deg, over: stage, default: 0 deg, at_least: 0, at_most: 360,
     description: The wind-up of each stage under load.}
  # The default is the handbook's guide for backlash and twist together, in its section 2-8.
  max_backlash:
    {label: Allowed backlash with twist, symbol: B_max, unit: deg, default: 0.5 deg, above: 0,
     description: "For all stages together, at the indexer's camshaft."}

given:
  stage: {label: Stage, symbol: n, over: stage}
  later_ratio: {label: Ratio of the later stages, symbol: i_on, over: stage}

rules:
  contribution:
    label: At the indexer
    symbol: B_i
    value: (backlash + twist) / later_ratio
    unit: deg
    source: sankyo-tech, eq. 10-3

  total:
    label: Backlash and twist at the indexer
    symbol: B_t
    value: sum(contribution, over=stage)
    unit: deg
    result: backlash
    source: sankyo-tech, eq. 10-3

  room:
    label: Room left for twist
    symbol: B_r
    value: max_backlash - total
    unit: deg
    derived: true

  worst_stage:
    label: Stage that adds most
    symbol: n_max
    value: max(stage if contribution >= max(contribution, over=stage) else 0, over=stage)
    derived: true

checks:
  backlash:
    label: Backlash
    value: total
    at_most: max_backlash
    unit: deg
    message: The camshaft's torque reverses in every index, and rattles through this play. Stage {worst_stage} adds most.
    source: sankyo-tech, section 2-8

assumptions:
  order:
    message: The stages run from the motor to the indexer. Each one's backlash is the angle at its own output shaft.

warnings:
  no_twist:
    when: all(twist == 0, over=stage) and room >= 0
    message: The limit is for backlash and twist together, and leaves {room} at the indexer for twist. Give twist.

  speeds_up:
    when: any(ratio < 1, over=stage)
    message: A ratio below 1 speeds the drive up and magnifies the backlash ahead of it. Write a 15:1 reducer as 15.

table: [stage, ratio, backlash, twist, later_ratio, contribution]

limits:
  - Every stage's play is taken up at once and in the same direction, which is the worst case.

sections:
  Backlash at the output: [total, room, worst_stage]
