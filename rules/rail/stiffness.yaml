# How far `point` gives: a rigid table on blocks that are equal springs, radially and sideways.
format: 2
family: rail

given:
  stiffness_entered: {label: Block stiffness as entered, symbol: k, unit: N/μm}
  # Each is multiplied by a block's stiffness, and is the largest in the cycle.
  give: {label: "Give of the point, times k", symbol: G, unit: N}
  give_x: {label: "Give of the point along x, times k", symbol: G_x, unit: N}
  give_y: {label: "Give of the point along y, times k", symbol: G_y, unit: N}
  give_z: {label: "Give of the point along z, times k", symbol: G_z, unit: N}
  compliance_x: {label: "Give under a unit force along x, times k", symbol: c_x}
  compliance_y: {label: "Give under a unit force along y, times k", symbol: c_y}
  compliance_z: {label: "Give under a unit force along z, times k", symbol: c_z}
  give_phase: {label: Phase in which the point gives most, kind: text}
  give_by_moments: {label: A block holds a moment alone, kind: flag}

rules:
  stiffness_on_record: {value: "any(given(block_stiffness), over=stiffness_class)", derived: true}
  stiffness_by_class: {value: "any(given(stiffness_preload), over=stiffness_class)", derived: true}

  # Only classes that are sold. The table lists the lightest first.
  offered_stiffness:
    label: Stiffness of each class on offer
    symbol: k_i
    value: >
      block_stiffness if given(stiffness_preload)
      and any(given(preload_name) and preload_name == stiffness_preload, over=preload) else 0
    unit: N/μm
    source: hiwin-compact, tables 1.13 and 1.14

  stiffness_needed:
    label: Block stiffness that the limit needs
    symbol: k_req
    value: give / allowed_deflection
    unit: N/μm
    digits: 3
    derived: true

  class_by_stiffness:
    value: >
      given(allowed_deflection) and not given(preload_class) and not preload_entered
      and not give_by_moments and stiffness_by_class
    derived: true

  # Where none meets it, the stiffest shows how near the part comes.
  stiff_class:
    label: Lightest preload class that meets the deflection limit
    value: >
      pick(stiffness_preload if offered_stiffness >= min(stiffness_needed, max(offered_stiffness, over=stiffness_class))
      else unknown, over=stiffness_class)
    derived: true

  class_stiffness:
    label: Radial stiffness of a block in its class
    symbol: k
    value: pick(block_stiffness if stiffness_preload == class_used else unknown, over=stiffness_class)
    unit: N/μm
    source: hiwin-compact, tables 1.13 and 1.14

  # A preload that fits no class lies between the stiffest and the first. A catalog's own figure has no class.
  stiffness:
    label: Stiffness of a block, radially and sideways
    symbol: k
    value: >
      stiffness_entered if not stiffness_on_record
      else pick(block_stiffness, over=stiffness_class) if not stiffness_by_class
      else class_stiffness if given(class_used) else max(offered_stiffness, over=stiffness_class)
    harsh: >
      stiffness_entered if not stiffness_on_record
      else class_stiffness if stiffness_by_class and given(class_used) else pick(block_stiffness, over=stiffness_class)
    unit: N/μm
    derived: true
    missing: >
      This needs the block's stiffness in its preload class. Name the class as conditions.preload; if the series
      has no stiffness on record, ask the vendor and enter it as conditions.block_stiffness.

  deflection:
    label: Deflection at the point
    symbol: δ
    when: has_point and not give_by_moments
    value: give / stiffness
    unit: mm
    result: deflection
    derived: true

  deflection_x:
    label: Largest deflection along x
    symbol: δ_x
    when: has_point and not give_by_moments
    value: give_x / stiffness
    unit: mm
    result: deflection_x
    derived: true

  deflection_y:
    label: Largest deflection along y
    symbol: δ_y
    when: has_point and not give_by_moments
    value: give_y / stiffness
    unit: mm
    result: deflection_y
    derived: true

  deflection_z:
    label: Largest deflection along z
    symbol: δ_z
    when: has_point and not give_by_moments
    value: give_z / stiffness
    unit: mm
    result: deflection_z
    derived: true

  stiffness_x:
    label: Stiffness at the point along x
    symbol: k_x
    when: has_point
    value: stiffness / compliance_x
    unit: N/μm
    digits: 3
    result: stiffness_x
    derived: true

  stiffness_y:
    label: Stiffness at the point along y
    symbol: k_y
    when: has_point
    value: stiffness / compliance_y
    unit: N/μm
    digits: 3
    result: stiffness_y
    derived: true

  stiffness_z:
    label: Stiffness at the point along z
    symbol: k_z
    when: has_point
    value: stiffness / compliance_z
    unit: N/μm
    digits: 3
    result: stiffness_z
    derived: true

checks:
  deflection:
    label: Deflection
    when: given(allowed_deflection) and not give_by_moments
    value: deflection
    at_most: allowed_deflection
    unit: μm
    message: Take a larger or longer block or more preload, space the blocks wider, or bring the point nearer.
    derived: true

  deflection_by_moments:
    id: deflection
    label: Deflection
    when: given(allowed_deflection) and give_by_moments
    holds: unknown
    missing: >
      A block holds a moment alone, and no stiffness against a moment is on record.
      Two rails, with blocks set apart, would turn it into forces.
    derived: true

warnings:
  stiffness_not_checked:
    when: (has_forces or has_point) and not given(allowed_deflection)
    message: Stiffness is not checked. If it matters, give `point` and `require.deflection`.

  stiffness_estimate:
    when: has_point and stiffness_by_class and given(deflection)
    message: >
      The deflection is an estimate: the block's {stiffness} is from an older catalog, and is taken for side loads too.
    source: hiwin-compact, tables 1.13 and 1.14

  stiffness_entered:
    when: has_point and given(stiffness_entered) and not stiffness_on_record
    message: Your block stiffness of {stiffness_entered} is taken for every size. Make sure that it holds for this one.

  stiffness_not_taken:
    when: has_point and given(stiffness_entered) and stiffness_on_record
    message: Your block stiffness is not used for this part, which has {stiffness} on record.

  stiff_class:
    when: class_by_stiffness and class_used != plain_class and deflection <= allowed_deflection
    message: >
      Order preload class {class_used}, the lightest that meets the deflection limit. The life allows for it.

assumptions:
  stiffest_class:
    when: class_by_stiffness and deflection > allowed_deflection
    message: No preload class meets the deflection limit, so the stiffest is shown, {class_used}.

  point:
    when: has_point and given(deflection)
    message: >
      Only the blocks give at the point, and most in the phase "{give_phase}".
      The table, the bed and the drive are rigid.
