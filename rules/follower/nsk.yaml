# Sankyo prints the same factors as NSK.
format: 2
family: follower
method: NSK and Sankyo
vendors: [NSK, Sankyo]

tables:
  printed_factor:
    label: Track capacity factor by HRC; between rows, the softer one
    source: nsk-e1419c
    lookup: next_lower
    rows: {20: 0.4, 25: 0.5, 30: 0.6, 35: 0.8, 40: 1, 45: 1.4, 50: 1.9, 55: 2.6, 58: 3.2}

rules:
  # No profile is stated. The figures are those of a line contact, and too high for a crown on a soft track.
  hardness_factor:
    value: >
      min(printed_factor(hardness_hrc), crowned_factor(hardness_hrc)) if crowned else printed_factor(hardness_hrc)
    source: nsk-e1419c
