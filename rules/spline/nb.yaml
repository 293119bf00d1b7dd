# A longest shaft is printed for few of NB's sizes. For the others, the table of runout shows lengths that are made.
format: 2
family: spline
method: NB

tables:
  listed_lengths:
    label: Longest shaft with a printed runout, by diameter
    source: fli-glf1a, p. 117
    lookup: next_higher
    key_unit: mm
    unit: mm
    rows: {8: 500, 10: 630, 16: 1500, 100: 2000}

rules:
  usual_shaft_length:
    value: 40 * shaft_diameter if series in ("SPB", "SPBF", "SPBR") else listed_lengths(shaft_diameter)
    derived: true
