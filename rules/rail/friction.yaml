# What the blocks add to the drive's force. The coefficient is the upper end of the vendor's range.
format: 2
family: rail

rules:
  friction_force:
    label: Rolling friction of the blocks
    symbol: F_μ
    value: friction_coefficient * sum(P, over=block)
    unit: N
    source: hiwin-g99te20, section 1-6

  total_seal_drag:
    label: Drag of the standard seals
    symbol: F_seal
    value: block_count * seal_drag
    unit: N
    digits: 3
    result: seal_drag
    source: hiwin-g99te20, section 1-6

  drive_force_with_friction:
    label: Peak drive force, with friction and standard seals
    symbol: "F_d,μ"
    when: travels
    value: max(abs(drive_force + direction * (friction_force + total_seal_drag)), over=(phase, instant))
    unit: N
    result: drive_force_with_friction
    derived: true
