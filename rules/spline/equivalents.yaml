# For comparing one maker's spline with another's. Sizing doesn't use it.
format: 2
family: spline

rules:
  CT100:
    label: Dynamic torque rating on a 100 km basis
    symbol: "C_T,100"
    value: CT * C100 / C
    unit: N·m
    derived: true
