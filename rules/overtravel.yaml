format: 2
family: [rail, bush, spline]

given:
  overtravel: {label: Overtravel at each end, symbol: s_o, unit: mm}

rules:
  length_needed:
    label: Least length of a guide
    symbol: l_min
    value: stroke + 2 * overtravel + carriage_length if given(overtravel) else stroke + carriage_length
    unit: mm
    digits: 5
    derived: true
