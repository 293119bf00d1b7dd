# A router's carriage on the face of its gantry beam. Size 15 would last, but the cutter would give too much.
family: rail
project: {title: Router carriage}
layout: {rails: 2, blocks_per_rail: 2, rail_spacing: 160 mm, block_spacing: 180 mm}
mounting: wall              # +y is up, and z points away from the beam
masses:
  - {name: Z slide and spindle, mass: 38 kg, y: -40 mm, z: 110 mm}
forces:
  - {name: cutting, fx: ±500 N, fy: ±250 N, fz: ±500 N, y: -380 mm, z: 150 mm}
point: {y: -380 mm, z: 150 mm}   # the cutter's tip, with the slide right down
motion: {stroke: 1200 mm, speed: 15 m/min, acceleration: 2 m/s2, cycles_per_minute: 4}
require:
  life: 20000 h
  deflection: 8 µm
