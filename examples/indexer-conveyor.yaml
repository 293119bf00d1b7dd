# A pallet chain that climbs 5°, indexed on demand. Its head shaft runs in its own bearings.
family: indexer
project: {title: Pallet conveyor}

motion: {stops: 4, index_angle: 270 deg, curve: MS, index_time: 0.9 s, dwell_time: 3 s}
output: {axis: horizontal, own_bearings: true, stiffness: 60000 N·m/rad}

conveyor:
  sprocket_diameter: 194 mm
  chain_mass: 38 kg         # with the pallets, both strands
  load_mass: 24 kg
  friction_coefficient: 0.2
  slope: 5 deg

masses:
  - {name: sprocket, shape: disc, diameter: 194 mm, mass: 3.2 kg, count: 4, radius: 0 mm}

require: {life: 30000 h}
