# A company's own minimums, which hold for every vendor. Use them with: --rules examples/company-rules
format: 2
family: [rail, bush, spline]

checks:
  # This has the name of a shipped check, so it replaces only the limit. An application may still ask for more.
  static_safety:
    at_least: max(required_static_safety, 5)
    message: Our standard asks for a static safety of at least 5.
    source: Example design standard, 4.2

  company_life:
    label: Company minimum life
    value: life
    at_least: 10000 [km]
    unit: km
    source: Example design standard, 4.3

warnings:
  heavy_table:
    when: moving_mass > 500 [kg]
    message: "{moving_mass} is moving: have a second engineer review this axis."
    source: Example design standard, 7.1
