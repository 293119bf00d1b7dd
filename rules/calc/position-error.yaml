format: 2
calc: position-error
title: Position error on an index table
summary: Error at a table's stations from the index accuracy and the table's eccentricity.
example: radius=200mm index_accuracy=30arcsec eccentricity=0.01mm max_error=0.05mm

inputs:
  radius:
    {label: Radius of the stations, symbol: R, unit: mm, above: 0,
     description: From the table's axis to the work.}
  index_accuracy:
    {label: Index accuracy (±), symbol: Δφ, unit: arcsec, at_least: 0, at_most: 36000,
     description: From the indexer's catalog. Double it if the tooling is set at one station only.}
  eccentricity: {label: Eccentricity of the table (half its runout), symbol: e, unit: mm, default: 0 mm, at_least: 0, at_most: 999}
  max_error:
    {label: Allowed error (±), symbol: Δ_max, unit: mm, optional: true, above: 0, at_most: 999,
     description: "Along the stations' circle. Without it, the error is not checked."}

rules:
  position_error:
    label: Error along the pitch circle (±)
    symbol: Δ
    value: index_error + eccentricity_error
    unit: mm
    result: position_error
    derived: true

  index_error:
    label: Error from the index accuracy (±)
    symbol: Δ_s
    value: 2 * radius * sin(index_accuracy / 2)
    unit: mm
    result: index_error
    source: sankyo-tech, eq. 8-3

  eccentricity_error:
    label: Error from the eccentricity
    symbol: Δ_e
    value: radius * eccentricity_angle
    unit: mm
    result: eccentricity_error
    derived: true

  eccentricity_angle:
    label: Index error from the eccentricity
    symbol: Δφ_e
    value: 2 * eccentricity / radius
    unit: arcsec
    result: eccentricity_angle
    source: sankyo-tech, eq. 8-5

  eccentricity_allowed:
    label: Eccentricity that the limit allows
    symbol: e_max
    value: (max_error - index_error) / 2
    unit: mm
    derived: true

checks:
  position_error:
    label: Position error
    when: given(max_error)
    value: position_error
    at_most: max_error
    unit: mm
    message: Centre the table better, move the stations inward, or use a more accurate indexer.
    derived: true

refusals:
  off_centre:
    when: eccentricity >= radius
    field: eccentricity
    message: is no less than the radius of {radius}. Check both, and their units.

warnings:
  centred:
    when: eccentricity == 0 and eccentricity_allowed >= 0
    message: No table runs quite true. The limit holds up to an eccentricity of {eccentricity_allowed}.

assumptions:
  datum:
    message: >
      The tooling is set to the middle of the index error's band. If it is set at one station, give twice
      the index accuracy.

limits:
  - The errors add in the worst case. The eccentricity counts twice, as it does between opposite stations.
  - Errors in the stations' own positions, deflection under load and vibration come on top.

sections:
  Errors one by one: [index_error, eccentricity_angle, eccentricity_error]
  Error at the station: [position_error, eccentricity_allowed]
