format: 2
family: follower
method: RBC

tables:
  printed_factor:
    label: Track capacity factor by HRC; between rows, the softer one
    source: rbc-cf
    lookup: next_lower
    rows: {26: 0.45, 32: 0.61, 36: 0.79, 40: 1, 44: 1.24, 47: 1.50, 50: 1.78, 53: 2.09, 56: 2.42, 58: 2.78}

rules:
  # RBC gives C0 for comparison only, so without a load limit nothing rates a yoke at rest.
  has_strength_limit: {value: "true", source: "rbc-cf, p. 25"}

  # The table starts at 26 HRC, and is for a line contact.
  hardness_factor:
    value: >
      crowned_factor(hardness_hrc) if crowned
      else printed_factor(hardness_hrc) if hardness_hrc >= 26 else cylindrical_factor(20)
    source: rbc-cf

  running_limit:
    value: min(C / 2, max_dynamic_load) if given(max_dynamic_load) else C / 2
    source: rbc-cf

checks:
  running_load: {source: rbc-cf}
