format: 2
family: rail
method: HIWIN

rules:
  lubrication_interval:
    value: >
      relube_distance if not (given(series) and series == "CG")
      else 3000 [km] if mean_load < 0.1 * C else 100 [km] * C / mean_load if mean_load <= 0.3 * C else unknown
    source: hiwin-g99te20, the CG series' section
