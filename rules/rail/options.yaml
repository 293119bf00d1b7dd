# What a block's seals, and the options in its order code, change. A grammar's `changes` set the columns.
format: 2
family: rail

rules:
  with_lubricator: {label: It has a lubricator, value: given(added_lubricator) and added_lubricator, derived: true}

  with_extra_seals:
    label: It has extra seals or scrapers
    value: >
      (given(added_scrapers) and added_scrapers)
      or (given(seals_asked) and seals_asked not in ("standard", "none", "U", "UU", "SS"))
    derived: true

  lengthened: {label: The block is lengthened, value: with_lubricator or with_extra_seals, derived: true}

  # A bound on the lengths in thk-511, A1-470 and 490 to 493, and hiwin-g99te20, pp. 182 and 183.
  added_length:
    label: Most that these add to a block
    symbol: ΔL_b
    value: (rail_width + 15 [mm]) * (2 if with_lubricator and with_extra_seals else 1)
    unit: mm
    derived: true

checks:
  special_make:
    label: Ratings of a special make
    when: given(special_make) and special_make
    holds: unknown
    missing: The code is of a special block, coating or material, whose ratings are not on record. Ask the vendor.
    derived: true

warnings:
  extra_seals:
    when: lengthened
    message: >
      Extra seals or a lubricator lengthen a block by an amount that is not on record. The rail leaves room for
      {added_length} more than the plain block's {block_length}.
