# What holds the follower on a disc cam: its weight, its spring and the work. The other forces are in cam_forces.yaml.
# Weight loads the cam most when it acts toward it, and holds the follower least when it acts away, so each has its bounds.
format: 2
family: follower
calc: disc-cam

given:
  has_mass: {label: A mass is given, kind: flag}
  gravity: {label: Way the weight acts, kind: text}
  segment_load: {label: Part of the working load that acts in one segment only, symbol: F_seg, unit: N, over: [position]}
  return_load: {label: Part of it that is given as against a return, symbol: F_r, unit: N, over: [position]}

rules:
  own_weight: {label: Weight of what moves, symbol: W, value: carried_mass * g, unit: N, derived: true}

  worst_gravity:
    label: The weight acts the worst way
    value: "false"
    harsh: has_cam and not given(gravity)
    derived: true
    missing: "Give gravity, the way the follower's weight acts: toward_cam, away_from_cam or across."

  kindest_weight: {label: Weight on the cam at its kindest, symbol: "F_g,min", value: 0, unit: N, derived: true}

  weight:
    label: Weight on the cam
    symbol: F_g
    when: not given(gravity) or gravity != "across"
    value: >
      (own_weight if gravity == "toward_cam" else -own_weight) if given(gravity)
      else own_weight if worst_gravity else kindest_weight
    otherwise: 0
    unit: N
    source: sankyo-tech, eq. 3-23

  # An inertia sets no bound on a weight: a heavy lever may be a short one.
  unweighed_lever:
    label: The lever's weight counts and is not known
    value: has_cam and loaded and not has_mass and (not given(gravity) or gravity != "across")
    derived: true

  has_return_load: {label: A load is against a return, value: "has_cam and any(return_load > 0, over=position)", derived: true}

  return_resisted:
    label: A load against a return holds the follower back
    value: "false"
    harsh: has_return_load
    derived: true
    missing: >
      A load `against` a return presses the follower on the cam, and so helps the return.
      Write it as `toward_cam` if it does, or as `away_from_cam` if it holds the follower back.

  holding_weight:
    label: Weight that holds the follower on the cam
    symbol: F_gh
    value: weight if given(gravity) else -own_weight if worst_gravity else own_weight
    unit: N
    derived: true

  holding_force:
    label: Force that holds the follower on the cam
    symbol: F_h
    value: >
      (follower_force if given(gravity) else follower_force - weight + holding_weight)
      - (2 * return_load if return_resisted else 0)
    unit: N
    derived: true

  least_holding_force:
    label: Least force against jump
    symbol: "F_h,min"
    value: >
      least_contact_force if given(gravity) and not return_resisted
      else min(holding_force / cos(pressure_angle), over=position)
    unit: N
    derived: true

  least_contact_force:
    label: Least contact force
    symbol: "F_n,min"
    value: min(cam_force, over=position)
    harsh: min(holding_force / cos(pressure_angle), over=position)
    unit: N
    result: least_contact_force
    derived: true

  least_spring_preload:
    label: Least spring preload against jump, at this rate
    symbol: "F_0,min"
    when: has_cam and loaded
    value: max(-min(unsprung_force + spring_rise, over=position), 0)
    harsh: max(preload - min(holding_force, over=position), 0)
    unit: N
    result: least_spring_preload
    source: sankyo-tech, eq. 3-38

checks:
  lever_weight:
    label: Lever's weight
    when: unweighed_lever
    holds: unknown
    missing: >
      Weight acts on `mass`, and only an inertia is given. Give the mass that the lever rests on its roller with,
      0 kg if it is balanced, or `gravity: across` if it swings on a level.
    derived: true

  jump:
    label: Contact force against jump
    when: >
      has_cam and loaded
      and (unknown if unweighed_lever and (not given(gravity) or gravity == "toward_cam") else true)
    value: least_holding_force
    at_least: 0
    unit: N
    message: The follower leaves the cam. Slow down, or raise spring_preload above {least_spring_preload}.
    missing: Only the lever's weight could hold the follower on the cam. Give `mass` and `gravity`, or a stronger spring.
    source: sankyo-tech, eq. 3-38

warnings:
  thin_spring:
    when: has_cam and loaded and least_contact_force >= 0 and least_contact_force < max_load / 20
    message: >
      The contact force drops to {least_contact_force}, which leaves little for vibration or overspeed.
      A stronger spring helps.
    derived: true

  held_by_the_work:
    when: has_cam and loaded and least_contact_force >= 0 and any(follower_force < segment_load, over=position)
    message: >
      Only a segment's load keeps the follower on the cam: it jumps if the machine runs empty.
      A stronger spring helps.
    derived: true

assumptions:
  gravity:
    when: has_cam and loaded and not given(gravity)
    message: "No gravity is given: a check passes only if it holds whichever way the weight acts."

  balanced_lever:
    when: has_cam and loaded and has_mass and given(inertia) and (not given(gravity) or gravity != "across")
    message: "Weight acts on `mass` alone: what has the `inertia` is balanced about the pivot."

  return_load:
    when: has_return_load
    message: A load `against` a return presses the follower on the cam. Jump passes only if it also holds the other way.
