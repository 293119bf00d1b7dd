# What a selection's advice tries on round shafts.
format: 2
family: [bush, spline]

changes:
  span:
    field: shaft.span
    make: [smaller, larger]
    message: "{size} passes on a span of {value}: {part}."

  clamped_ends:
    when: given(span) and ends in ("pinned", "cantilever")
    field: shaft.ends
    to: clamped
    message: "{size} passes with both ends of the shaft clamped: {part}."

  shaft_spacing:
    when: given(guide_spacing)
    field: layout.shaft_spacing
    make: larger
    message: "{size} passes with the shafts {value} apart: {part}."
