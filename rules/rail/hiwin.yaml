format: 2
family: rail
method: HIWIN

tables:
  preload_classes:
    label: Preload as a share of C, the upper end of each class; none where it starts at 0
    source: hiwin-g99te20, p. 26 and the series' sections
    columns: [preload_HG, preload_EG, preload_RG, preload_MG]
    rows:
      ZF: [unknown, unknown, unknown, 0]
      Z0: [0, 0, 0.04, 0]
      Z1: [unknown, unknown, unknown, 0.02]
      ZA: [0.07, 0.05, 0.09, unknown]
      ZB: [0.12, 0.08, 0.14, unknown]

rules:
  miniature:
    value: given(series) and series in ("MG", "MGN", "MGW")
    source: hiwin-g99te20, p. 7

  P:
    value: >
      (max(abs(radial), abs(lateral)) + 0.5 * min(abs(radial), abs(lateral)) if miniature
      else abs(radial) + abs(lateral)) + roll_load + pitch_load + yaw_load
    source: hiwin-g99te20, p. 7

  P0:
    value: P
    source: hiwin-g99te20, p. 7

  plain_class: {value: '"Z0"', source: "hiwin-g99te20, p. 26"}

  option_preload:
    value: >
      C * (preload_HG(preload_name) if series in ("HG", "QH", "CG")
      else preload_EG(preload_name) if series in ("EG", "QE", "WE", "QW")
      else preload_RG(preload_name) if series in ("RG", "QR")
      else preload_MG(preload_name) if miniature else unknown)
    source: hiwin-g99te20, p. 26

  # HIWIN prints no formula. This one comes near the life that it prints for a preloaded RGH35CA (p. 145).
  running_load: {value: P + preload if preload != 0 else P, derived: true}

  # A series that is not on record gets the narrower range of the quiet ones: QH, QE, QW and QR.
  quiet_series:
    value: not (given(series) and (miniature or series in ("HG", "CG", "EG", "WE", "RG")))
    source: hiwin-g99te20, p. 16

  max_temperature:
    value: >
      50 [degC] if with_lubricator else 80 [degC] if quiet_series
      else 150 [degC] if given(metal_end_caps) and metal_end_caps else 100 [degC]
    source: hiwin-g99te20, p. 16

  min_temperature:
    value: -10 [degC] if quiet_series or with_lubricator else unknown
    source: hiwin-g99te20, p. 16

checks:
  # No code on record orders a block with high-temperature seals, or without seals.
  hot_seals:
    label: Temperature of the seals
    when: given(metal_end_caps) and metal_end_caps and temperature > 100 [degC]
    holds: unknown
    missing: >
      Metal end caps don't make the code's seals stand {temperature}. Ask HIWIN for high-temperature seals, or none.
    source: hiwin-g99te20, p. 200

warnings:
  oil:
    when: speed > 60 [m/min]
    message: HIWIN advises oil in place of grease above 60 m/min.
    source: hiwin-g99te20, p. 9
