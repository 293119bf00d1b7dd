# The preload that is sized, and the class that is ordered for it.
format: 2
family: rail

given:
  preload_force: {label: Preload, symbol: F_pr, unit: N}
  preload_share: {label: Preload as a share of C, symbol: k_pr, unit: "%"}
  preload_class: {label: Preload class, kind: text}

rules:
  plain_class:
    label: Preload class of a plain order
    value: '"standard"'
    derived: true

  class_named: {value: 'given(preload_class) and preload_class not in ("standard", "normal")', derived: true}
  preload_entered: {value: given(preload_force) or given(preload_share), derived: true}

  entered_preload:
    label: Preload as entered
    symbol: F_pr
    value: preload_force if given(preload_force) else preload_share * C
    unit: N
    derived: true

  option_preload:
    label: Preload of a class
    symbol: F_pr
    value: preload_of_C * C
    unit: N
    derived: true

  # But for the rounding of a printed force, a class is never heavier than what is sized.
  fitting_class:
    label: Preload class that the figure fits
    value: >
      pick(preload_name if option_preload <= 1.005 * entered_preload
      and entered_preload <= (preload_up_to * C if given(preload_up_to) else 1.05 * option_preload)
      else unknown, over=preload)
    derived: true

  class_used:
    label: Preload class
    value: >
      fitting_class if preload_entered else preload_class if class_named
      else stiff_class if class_by_stiffness else plain_class
    result: preload_class
    derived: true

  class_preload:
    label: Preload of the class
    symbol: F_pr
    value: pick(option_preload if preload_name == class_used else unknown, over=preload)
    unit: N
    derived: true

  preload_on_record:
    label: Preload
    symbol: F_pr
    value: >
      entered_preload if preload_entered
      else class_preload if class_named or given(class_preload) else 0
    unit: N
    derived: true

  preload:
    label: Preload
    symbol: F_pr
    value: preload_on_record if given(preload_on_record) else 0
    harsh: preload_on_record
    unit: N
    derived: true
    missing: >
      No preload is on record for class {preload_class} of this series.
      Give conditions.preload as a force or as a share of C.

checks:
  preload_class:
    label: Preload class
    fit: true
    when: class_named and any(given(preload_name), over=preload) and not given(class_preload)
    holds: any(given(preload_name) and preload_name == class_used, over=preload)
    message: This series and size are not sold in class {preload_class}.
    derived: true

assumptions:
  preload_class:
    when: class_named
    message: "The order is for preload class {preload_class}, which a bare part number leaves out."

  preload:
    when: not (preload_entered or class_named) and class_used == plain_class and preload == 0
    message: "No preload is given: that of a plain order, class {plain_class}, counts as {preload}. A heavier one shortens life."

  plain_preload:
    when: not (preload_entered or class_named) and class_used == plain_class and preload > 0
    message: "No preload is given: a plain order gets class {plain_class}, which counts as {preload}."
