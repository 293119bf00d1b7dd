# A track's hardness in any scale. From 20 HRC up it becomes HRC; softer steel goes by its tensile strength.
format: 2
family: follower

given:
  rockwell: {label: "Hardness, HRC", symbol: H}
  brinell: {label: "Hardness, HB", symbol: HB}
  vickers: {label: "Hardness, HV", symbol: HV}
  stress_entered: {label: Allowable contact stress, symbol: σ_c, unit: MPa}

tables:
  rockwell_for_brinell:
    label: HRC by HB, with a carbide ball; between rows, the softer one
    symbol: HRC
    source: thk-2006, A-980 and A-981
    lookup: next_lower
    rows:
      {226: 20, 231: 21, 237: 22, 243: 23, 247: 24, 253: 25, 258: 26, 264: 27, 271: 28, 279: 29, 286: 30,
       294: 31, 301: 32, 311: 33, 319: 34, 327: 35, 336: 36, 344: 37, 353: 38, 362: 39, 371: 40, 381: 41,
       390: 42, 400: 43, 409: 44, 421: 45, 432: 46, 443: 47, 455: 48, 469: 49, 481: 50, 496: 51, 512: 52,
       525: 53, 543: 54, 560: 55, 577: 56, 595: 57, 615: 58, 634: 59, 654: 60}

  rockwell_for_vickers:
    label: HRC by HV; between rows, the softer one
    symbol: HRC
    source: thk-2006, A-980 and A-981
    lookup: next_lower
    rows:
      {238: 20, 243: 21, 248: 22, 254: 23, 260: 24, 266: 25, 272: 26, 279: 27, 286: 28, 294: 29, 302: 30,
       310: 31, 318: 32, 327: 33, 336: 34, 345: 35, 354: 36, 363: 37, 372: 38, 382: 39, 392: 40, 402: 41,
       412: 42, 423: 43, 434: 44, 446: 45, 458: 46, 471: 47, 484: 48, 498: 49, 513: 50, 528: 51, 544: 52,
       560: 53, 577: 54, 595: 55, 613: 56, 633: 57, 653: 58, 674: 59, 697: 60}

  strength_for_brinell:
    label: Tensile strength of steel by HB
    symbol: R_m
    source: din-50150
    lookup: linear
    unit: MPa
    rows: {76: 250, 95: 320, 114: 380, 133: 450, 152: 510, 171: 575, 190: 640, 209: 705, 228: 770}

  strength_for_vickers:
    label: Tensile strength of steel by HV
    symbol: R_m
    source: din-50150
    lookup: linear
    unit: MPa
    rows: {80: 250, 100: 320, 120: 380, 140: 450, 160: 510, 180: 575, 200: 640, 220: 705, 240: 770}

rules:
  hardness_hrc:
    value: >
      rockwell_for_brinell(brinell) if given(brinell)
      else rockwell_for_vickers(vickers) if given(vickers) else rockwell
    source: thk-2006, A-980 and A-981

  mild_steel:
    label: The track is softer than 20 HRC
    value: (given(brinell) or given(vickers)) and not given(hardness_hrc)
    derived: true

  # The two sources overlap by 1 %. The cap keeps a softer track from carrying more than one of 20 HRC.
  mild_strength:
    label: Tensile strength of the track
    symbol: R_m
    when: mild_steel
    value: >
      min(strength_for_brinell(brinell) if given(brinell) else strength_for_vickers(vickers), tensile_strength(20))
    unit: MPa
    source: din-50150

  allowable_stress:
    value: mild_strength if mild_steel and not given(stress_entered) else stress_entered
    derived: true

assumptions:
  mild_steel:
    when: given(mild_strength)
    message: "The track is taken to be steel, whose tensile strength at this hardness is {mild_strength}."
