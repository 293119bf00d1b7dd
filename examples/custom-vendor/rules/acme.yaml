# The method of Acme, a made-up vendor whose made-up parts are in ../parts.csv.
# It gives only what differs from the common method. Try it with:
#   selector check examples/batch/base.yaml AG20N \
#     --catalog examples/custom-vendor/parts.csv --rules examples/custom-vendor/rules
format: 2
family: rail
method: Acme

tables:
  side_factors:
    label: Weight of a side load, by size
    source: Acme's made-up catalog, p. 4
    lookup: next_higher
    rows: {15: 1.5, 25: 1.2}

rules:
  side_factor:
    label: Side load factor
    symbol: Y
    value: side_factors(size)
    source: Acme's made-up catalog, p. 4

  # These two replace common rules of the same name, and keep their labels and units.
  P:
    value: abs(radial) + side_factor * abs(lateral) + roll_load + pitch_load + yaw_load
    source: Acme's made-up catalog, p. 4

  speed_limit:
    value: 3 [m/s]
    source: Acme's made-up catalog, p. 6

  acceleration_limit:
    value: 30 [m/s2]
    source: Acme's made-up catalog, p. 6

checks:
  acceleration:
    message: The balls would skid. Lengthen the ramps.
    source: Acme's made-up catalog, p. 6
