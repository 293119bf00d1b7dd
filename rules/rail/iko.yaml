format: 2
family: rail
method: IKO

tables:
  direction:
    label: Load factors by direction; the static ones are the same
    source: iko-1578e, III-7
    columns: [lifting_factor, lateral_factor]
    rows:
      equal: [1, 1]
      miniature: [1, 1.19]
      large: [1.19, 1.28]

  preload_classes:
    label: Preload as a share of C0
    source: iko-1578e
    rows: {T1: 0.02, T2: 0.05, T3: 0.08}

  speed_limits:
    label: Guide values for speed, by size
    source: iko-1578e, precautions, table 19
    lookup: exact
    unit: m/min
    rows: {35: 180, 45: 120, 55: 100, 65: 75}

rules:
  # Each series with C-Lube has a twin without it: ML and LWL, MLF and LWLF, ME and LWE, MH and LWH, MX and LRX.
  listed_group:
    label: Direction group
    value: >
      "equal" if series in ("MX", "LRX")
      else "miniature" if series in ("ML", "LWL", "MLF", "LWLF") or (series in ("MH", "LWH") and size <= 12)
      else ("equal" if size <= 30 else "large") if series in ("ME", "LWE", "MH", "LWH")
      else unknown
    source: iko-1578e, III-7

  group:
    label: Direction group
    value: listed_group if given(listed_group) else "equal"
    source: iko-1578e, III-7

  k_r:
    label: Radial load factor
    value: lifting_factor(group) if radial < 0 else 1
    source: iko-1578e, III-7

  k_a:
    label: Lateral load factor
    value: lateral_factor(group)
    source: iko-1578e, III-7

  F_re:
    label: Converted radial load
    value: k_r * abs(radial) + roll_load + pitch_load
    unit: N
    source: iko-1578e, III-7

  F_ae:
    label: Converted lateral load
    value: k_a * abs(lateral) + yaw_load
    unit: N
    source: iko-1578e, III-7

  P:
    value: max(F_re, F_ae) + 0.6 * min(F_re, F_ae)
    source: iko-1578e, III-7

  P0:
    value: F_re + F_ae
    source: iko-1578e, III-8

  option_preload:
    value: preload_of_C * C if given(preload_of_C) else preload_classes(preload_name) * C0
    source: iko-1578e

  # Only ME has the ordinary class, and not with a preload.
  plain_accuracy:
    value: '"H" if given(class_used) and class_used in ("T1", "T2") else pick(accuracy_name, over=accuracy)'
    source: iko-1578e

  speed_limit:
    value: speed_limits(size)
    source: iko-1578e, precautions, table 19

  # C-Lube stands 80 °C. Without it, 100 °C is the limit for continuous use.
  max_temperature:
    value: 100 [degC] if given(series) and series in ("LWL", "LWLF", "LWE", "LWH", "LRX") else 80 [degC]
    source: iko-1578e, precautions

checks:
  large_and_fast:
    label: Speed of a large guide
    when: not (given(size) and size <= 65) and given(speed) and speed > speed_limits(65)
    holds: unknown
    missing: IKO's limits fall with size, and none is on record for this one. Ask whether it stands {speed}.
    derived: true

  load_direction:
    label: Ratings by direction
    when: not given(listed_group) and any(radial < 0 or lateral != 0, over=(block, phase, instant))
    holds: unknown
    missing: >
      Some IKO series carry less against lift-off and sideways, and this part's series and size are not
      among those on record. Its figures take all directions alike.
    source: iko-1578e, III-7
