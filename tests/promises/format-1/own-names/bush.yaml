format: 1
family: bush
rules:
  deflection_limit: {value: "50 [mm]", unit: mm}
checks:
  company_sag: {value: deflection, at_most: deflection_limit, unit: mm}
  shaft: {label: Shaft size, value: shaft_diameter, at_least: "40 [mm]", unit: mm}
