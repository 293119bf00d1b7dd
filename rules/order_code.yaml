# A check of a full order code is a check of what that code would deliver.
format: 2
family: [rail, bush, spline]

given:
  coded_length: {label: Length in the order code, symbol: l_code, unit: mm}
  coded_count: {label: Parts on a guide in the order code, symbol: n_code}
  coded_preload_uncounted: {label: The order code has a preload that no rule counts, kind: flag}

rules:
  least_order_length: {label: Least length to order, symbol: l_min, value: length_needed, unit: mm, digits: 5, derived: true}

checks:
  coded_length:
    label: Length in the code
    fit: true
    when: given(coded_length)
    value: coded_length
    at_least: least_order_length
    unit: mm
    message: The code's rail or shaft is too short. Order a longer one, or check the part without a length.
    derived: true

  coded_count:
    label: Parts on each guide in the code
    fit: true
    when: given(coded_count)
    value: coded_count
    at_least: per_guide
    message: The code has fewer parts on each rail or shaft than the layout. Change one of them.
    derived: true

  coded_preload:
    label: Life with the code's preload
    when: given(coded_preload_uncounted) and travels and given(required_life)
    holds: unknown
    missing: The code's preload shortens life by an amount that is not on record. Ask the vendor.
    derived: true
