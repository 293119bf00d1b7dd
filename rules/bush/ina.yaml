format: 2
family: bush
method: INA

rules:
  # The ratings of an open bush hold in the main load direction only.
  open_side_share: {value: 0, source: "ina-tpi122, p. 6"}
