# Torque at the output and at the camshaft, without the indexer's own inertia.
format: 2
family: indexer
axes: [force]

given:
  tilt_entered: {label: Tilt of the axis from the vertical, symbol: β, unit: deg}
  force_torque: {label: Applied torque, symbol: T_a, unit: N·m, over: force}
  force_tangential: {label: Tangential force, symbol: F_t, unit: N, over: force}
  force_radial: {label: Radial force, symbol: F_n, unit: N, over: force}
  force_axial: {label: Axial force, symbol: F_z, unit: N, over: force}
  force_radius: {label: Radius of the force, symbol: r_F, unit: mm, over: force}
  force_in_index: {label: Acts during the index, kind: flag, over: force}
  force_in_dwell: {label: Acts during the dwell, kind: flag, over: force}
  force_on_load: {label: Acts on the load, kind: flag, over: force}
  support_coefficient: {label: Friction coefficient of the support, symbol: μ}
  support_radius: {label: Radius of the support, symbol: R, unit: mm}
  support_torque: {label: Friction torque as given, symbol: T_f0, unit: N·m}
  conveyor_friction_coefficient: {label: Friction coefficient of the conveyor, symbol: μ_c}
  conveyor_slope: {label: Slope of the conveyor, symbol: γ, unit: deg}
  conveyor_force: {label: Force along the conveyor, symbol: F_c, unit: N}
  service_factor_entered: {label: Service factor, symbol: f_c}
  camshaft_friction_entered: {label: Friction torque of the camshaft, symbol: T_x, unit: N·m}
  drive_efficiency_entered: {label: Efficiency from motor to cam, symbol: η, unit: "%"}

rules:
  tilt:
    label: Tilt of the axis from the vertical
    symbol: β
    value: tilt_entered if given(tilt_entered) else 90 [deg] if conveys else 0 [deg]
    unit: deg
    derived: true

  inertia_torque:
    label: Inertia torque
    symbol: T_i
    value: >
      (direct_inertia + load_inertia * ratio * torque_ratio) * acceleration if geared
      else inertia * acceleration
    unit: N·m
    duty: inertia_torque
    source: cn-dial

  load_weight:
    label: Weight of the load
    symbol: W
    value: g * sum(body_count * body_mass if body_on_load else 0, over=body)
    unit: N
    derived: true

  pressing_force:
    label: Forces on the support during the index
    symbol: F_p
    when: any(force_in_index and force_on_load and force_axial + force_radial + force_tangential > 0, over=force)
    value: >
      sum(force_axial + hypot(force_radial, force_tangential) if force_in_index and force_on_load else 0,
          over=force)
    otherwise: 0
    unit: N
    derived: true

  # It leaves out the support's own friction, which depends on it.
  moving_torque:
    label: Torque that moves the load, at its own shaft
    symbol: T_m
    value: >
      load_inertia * ratio * acceleration + conveyor_friction + conveyor_work + slope_torque + unbalance_torque
      + (sum(applied_torque if force_in_index and force_on_load else 0, over=force)
         if any(applied_torque > 0, over=force) else 0)
    unit: N·m
    derived: true

  # The two strands balance each other's torque, but both hang from the sprocket.
  chain_weight:
    label: Weight of the chain along the slope
    symbol: W_c
    when: given(conveyor_slope)
    value: conveyor_chain_mass * g * abs(sin(conveyor_slope))
    otherwise: 0
    unit: N
    derived: true

  chain_pull:
    label: Pull of the chain on the support
    symbol: F_ch
    when: conveys
    value: moving_torque / sprocket_radius + chain_weight + (2 * conveyor_tension if given(conveyor_tension) else 0)
    otherwise: 0
    unit: N
    derived: true

  tooth_force:
    label: Force of the gear's teeth on the support
    symbol: F_g
    when: geared and given(gear_pitch_diameter)
    value: 2 * ratio * moving_torque / (gear_pitch_diameter * cos(20 [deg]))
    otherwise: 0
    unit: N
    derived: true

  support_friction:
    label: Friction of the support
    symbol: T_fs
    when: given(support_coefficient) and support_coefficient > 0
    value: >
      support_coefficient * support_radius
      * ((load_weight * (cos(tilt) + sin(tilt)) if tilt > 0 else load_weight)
         + pressing_force + chain_pull + tooth_force)
    otherwise: 0
    unit: N·m
    source: cn-dial

  conveyor_friction:
    label: Friction of the conveyor
    symbol: T_fc
    when: conveys
    value: conveyor_friction_coefficient * (conveyor_chain_mass + conveyor_load_mass) * g * sprocket_radius
    otherwise: 0
    unit: N·m
    derived: true

  friction_torque:
    label: Friction torque
    symbol: T_f
    value: >
      torque_ratio * (support_friction + conveyor_friction + (support_torque if given(support_torque) else 0))
    unit: N·m
    duty: friction_torque
    source: cn-dial

  frictionless:
    label: No friction is given
    value: not conveys and not given(support_coefficient) and not given(support_torque)
    derived: true

  applied_torque:
    label: Torque of a force
    symbol: T_F
    value: force_torque + force_tangential * force_radius if force_tangential > 0 else force_torque
    unit: N·m
    source: cn-dial

  conveyor_work:
    label: Torque of the force along the conveyor
    symbol: T_wc
    when: given(conveyor_force)
    value: abs(conveyor_force) * sprocket_radius
    otherwise: 0
    unit: N·m
    derived: true

  work_torque:
    label: Work torque
    symbol: T_w
    when: given(conveyor_force) or any(force_in_index and applied_torque > 0, over=force)
    value: >
      sum((torque_ratio * applied_torque if force_on_load else applied_torque) if force_in_index else 0,
          over=force) + (torque_ratio * conveyor_work if given(conveyor_force) else 0)
    otherwise: 0
    unit: N·m
    duty: work_torque
    source: psmotion

  # Downhill counts as uphill: the indexer then holds the load back while it brakes.
  slope_torque:
    label: Torque of the load on the slope
    symbol: T_gs
    when: given(conveyor_slope)
    value: conveyor_load_mass * g * abs(sin(conveyor_slope)) * sprocket_radius
    otherwise: 0
    unit: N·m
    derived: true

  unbalance_torque:
    label: Torque of the load's unbalance, at its worst position
    symbol: T_gu
    when: tilt > 0 and load_unbalance > 0
    value: load_unbalance * g * sin(tilt)
    otherwise: 0
    unit: N·m
    derived: true

  gravity_torque:
    label: Gravity torque
    symbol: T_g
    value: >
      torque_ratio * (unbalance_torque + slope_torque)
      + (direct_unbalance * g * sin(tilt) if direct_unbalance > 0 else 0)
    unit: N·m
    duty: gravity_torque
    derived: true

  steady_torque:
    label: Torque that lasts through the index
    symbol: T_L
    value: friction_torque + work_torque + gravity_torque
    unit: N·m
    derived: true

  total_torque:
    label: Peak output torque
    symbol: T_t
    value: inertia_torque + steady_torque
    unit: N·m
    duty: output_torque
    source: cn-dial

  # Printed are 2.2 at 90° and 2 from 120°.
  usual_service_factor:
    label: Service factor for this index angle
    symbol: "f_c,θ"
    value: 2.2 if cam_chosen and cam_angle < 120 [deg] else 2
    source: cn-workbook

  service_factor:
    label: Service factor
    symbol: f_c
    value: service_factor_entered if given(service_factor_entered) else usual_service_factor
    duty: service_factor
    source: mechtool

  design_torque:
    label: Design torque
    symbol: T_e
    value: service_factor * total_torque
    unit: N·m
    duty: design_torque
    source: cn-dial

  # Friction and the gears' losses may help to hold the load, but they are not counted on.
  holding_torque:
    label: Torque in the dwell
    symbol: T_h
    value: >
      gravity_torque + (ratio * conveyor_work if given(conveyor_force) else 0)
      + (sum((ratio * applied_torque if force_on_load else applied_torque) if force_in_dwell else 0, over=force)
         if any(force_in_dwell and applied_torque > 0, over=force) else 0)
    unit: N·m
    duty: holding_torque
    derived: true

  camshaft_friction:
    label: Friction torque of the camshaft
    symbol: T_x
    when: given(camshaft_friction_entered)
    value: camshaft_friction_entered
    otherwise: 0
    unit: N·m
    source: sankyo-gloss

  output_torque_at:
    label: Design torque at the output
    symbol: T_o
    value: service_factor * (inertia_torque * A / Am + steady_torque)
    unit: N·m
    source: sankyo-tech, formula 3-34

  camshaft_torque_at:
    label: Torque at the camshaft
    symbol: "T_c,θ"
    value: step / cam_angle * V * output_torque_at + camshaft_friction
    unit: N·m
    source: sankyo-tech, formula 3-35

  camshaft_torque:
    label: Peak camshaft torque
    symbol: T_c
    value: max(abs(camshaft_torque_at), over=instant)
    unit: N·m
    duty: camshaft_torque
    derived: true

  drive_efficiency:
    label: Efficiency from motor to cam
    symbol: η
    value: drive_efficiency_entered if given(drive_efficiency_entered) else 0.6
    unit: "%"
    source: mechtool

  motor_power:
    label: Peak motor power
    symbol: P
    value: 2 * pi * speed * camshaft_torque / drive_efficiency
    unit: W
    duty: motor_power
    source: mechtool

warnings:
  low_service_factor:
    when: service_factor < 1.5
    message: "The service factor of {service_factor} is under the published range of 1.5 to 2."
    source: mechtool

  short_index:
    when: service_factor < 2.2 and cam_angle <= 90 [deg]
    message: "For an index angle of 90° or less, a service factor of 2.2 is suggested, not {service_factor}."
    source: cn-workbook

  backlash:
    when: geared or conveys
    message: >
      Backlash in gears or a chain strikes when the torque reverses in mid-index.
      The calculation has no factor for it: take it out, or agree the service factor with the vendor.
    derived: true

  unbalanced:
    when: not given(tilt_entered) and not conveys and load_unbalance + direct_unbalance > 0
    message: The axis is taken to be vertical. On any other, the unbalanced load takes more torque, so give output.axis.
    derived: true

  no_tension:
    when: conveys and support_friction > 0 and not given(conveyor_tension)
    message: "The support's friction leaves out the chain's tension. Give conveyor.tension."
    derived: true

  no_tooth_force:
    when: geared and support_friction > 0 and not given(gear_pitch_diameter)
    message: "The support's friction leaves out the force of the gear's teeth. Give gear.pitch_diameter."
    derived: true

  friction_dominates:
    when: friction_torque > inertia_torque
    message: Friction outweighs inertia, and is hard to predict. Allow 1.5 to 2 times the motor power.
    source: sankyo-tech, section 2-10-3

assumptions:
  service_factor:
    when: cam_chosen and not given(service_factor_entered)
    message: "No service factor is given: {service_factor}. Published are 1.5 to 2, and 2.2 for an index angle of 90°."

  service_factor_without_cam:
    when: not cam_chosen and not given(service_factor_entered)
    message: "No service factor is given: 2 in the duty, and 2.2 in the rating to ask for, as the cam may be short."

  axis:
    when: not given(tilt_entered) and not conveys
    message: "No output axis is given: it is vertical, so gravity adds no torque."

  conveyor_axis:
    when: not given(tilt_entered) and conveys
    message: "No output axis is given: the conveyor's shaft is horizontal."

  slope:
    when: conveys and not given(conveyor_slope)
    message: "No slope is given: the conveyor is level."

  friction:
    when: frictionless
    message: "No friction is given: the load turns freely."

  camshaft_friction:
    when: cam_chosen and not given(camshaft_friction_entered)
    message: "No camshaft friction is given: camshaft torque and motor power leave it out. Ask the vendor for it."

  drive_efficiency:
    when: cam_chosen and not given(drive_efficiency_entered)
    message: "No drive efficiency is given: {drive_efficiency} from the motor to the cam."

limits:
  - Friction, work and unbalance are each taken at their worst, against the motion, all through the index.
