format: 2
family: follower
method: IKO

rules:
  speed_index:
    label: Limit of stud or bore diameter times speed, under pure radial load
    symbol: dn
    value: >
      ((110000 if oiled else 66000) if given(series) and series == "NUCF"
      else (120000 if oiled else 72000) if given(series) and series == "NURT"
      else (70000 if oiled else 42000) if full_complement
      else (140000 if oiled else 84000)) * 1 [mm] * 1 [rpm]
    unit: mm/min
    source: iko-lm, F-7 to F-16 and F-81 to F-83

  # Some axial load is always present, so IKO advises a tenth.
  speed_limit:
    value: limiting if given(limiting) else speed_index / (10 * stud_or_bore)
    source: iko-lm, F-7 to F-16 and F-81 to F-83

  hardness_factor:
    value: >
      (6.26 if crowned else 3.39) if hardness_hrc >= 58
      else crowned_factor(hardness_hrc) if crowned else cylindrical_factor(hardness_hrc)
    source: iko-lm
