# Picks the follower for a lever on a disc cam, and proves the cam for each candidate's diameter.
family: follower

project:
  title: Gripper lever

cam:
  segments:
    - rise 18deg 110deg MS against 900N
    - dwell 50deg
    - return 110deg MS
    - dwell
  follower: oscillating
  pivot_distance: 140 mm
  lever_length: 120 mm
  base_radius: 55 mm        # to the roller's centre
  shaft_diameter: 35 mm
  pivot_diameter: 40 mm
  speed: 150 rpm
  mass: 2 kg                # as at the roller, without the follower itself
  inertia: 0.05 kg·m2       # of the lever, about its pivot
  gravity: across           # the lever swings on a level
  friction: 15 N
  spring_rate: 5 N/mm
  spring_preload: 200 N

track: {hardness_hrc: 50, width: 16 mm}
conditions: {load_factor: 1.3}
require: {life: 8000 h}
only: {kind: stud}
