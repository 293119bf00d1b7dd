# Which bolts of a block an equivalent must share. Where the side is not on record, both count.
format: 2
family: rail

rules:
  bolts_from_above: {value: not given(block_bolting) or block_bolting != "below", derived: true}
  bolts_from_below: {value: not given(block_bolting) or block_bolting != "above", derived: true}
