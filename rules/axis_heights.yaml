# A table's masses lie some way from its guides. A spline's load may well be on its axis.
format: 2
family: [rail, bush]

checks:
  load_height:
    label: Height of the masses
    when: unloaded_without_heights
    holds: unknown
    missing: The load on the guides comes from how far the masses stand off them. Give each its z, from the guides to its centre of gravity.
    derived: true

warnings:
  point_height:
    when: point_height_left_out
    message: "`point` has no z, so it lies level with the guides. Further out it gives more."
    derived: true
