# The rail to order: its length, holes and pieces.
format: 2
family: rail

given:
  joints_allowed: {label: The rail may be jointed, kind: flag}

rules:
  standard_length:
    label: Shortest standard rail that is long enough
    symbol: l_std
    value: >
      min(standard_rail_lengths if given(standard_rail_lengths) and standard_rail_lengths >= length_needed
      else unlimited, over=option)
    unit: mm
    source: nb-linear-system

  grid_length:
    label: Shortest rail with standard ends
    symbol: l_grid
    value: max(ceil((length_needed - 2 * standard_end) / rail_hole_pitch), 1) * rail_hole_pitch + 2 * standard_end
    unit: mm
    digits: 5
    derived: true

  too_long: {value: given(max_rail_length) and length_needed > max_rail_length, derived: true}

  jointed:
    label: The rail is jointed
    value: too_long and joints_allowed and given(joints_offered) and joints_offered
    derived: true

  # The longest piece may be off the grid. It then serves, with other ends, before a rail is jointed.
  cut_length:
    label: Length to cut
    symbol: l_cut
    value: >
      standard_length if standard_length < 1000 [km]
      else length_needed if not given(grid_length)
      else min(grid_length, max_rail_length) if given(max_rail_length) and not too_long
      else grid_length
    unit: mm
    digits: 5
    derived: true

  guide_length:
    label: Rail length
    symbol: l
    value: ceil(cut_length / 1 [mm]) * 1 [mm]
    unit: mm
    digits: 5
    result: rail_length
    derived: true

  guide_pieces:
    label: Pieces of each rail
    symbol: n_p
    value: ceil(guide_length / max_rail_length) if jointed else 1
    result: rail_pieces
    derived: true

  rail_holes:
    label: Holes along each rail
    symbol: n_h
    value: floor((guide_length - 2 * standard_end) / rail_hole_pitch) + 1
    result: rail_holes
    derived: true

  end_distance:
    label: From each end of the rail to its first hole
    symbol: E
    value: (guide_length - (rail_holes - 1) * rail_hole_pitch) / 2
    unit: mm
    result: end_distance
    derived: true

  spare_travel:
    label: Travel beyond the stroke and overtravel
    symbol: s_spare
    value: guide_length - length_needed
    unit: mm
    result: spare_travel
    derived: true

  second_choice: {label: A rail in one piece comes first, value: jointed, derived: true}

checks:
  rail_length:
    label: Rail length
    fit: true
    waived: jointed
    value: length_needed
    at_most: max_rail_length
    unit: mm
    message: >
      The rail is longer than is made in one piece, and joints are forbidden by `order.joints` or not on record
      for this series.
    derived: true

warnings:
  jointed:
    when: jointed
    message: >
      Each rail is jointed from {guide_pieces} pieces, since the longest is {max_rail_length}. Say so in the order,
      and stagger the joints. `order.joints: false` forbids them.

assumptions:
  overtravel:
    when: not given(overtravel)
    message: The rail is sized for the stroke alone. Give `order.overtravel` for the run-out and end stops.

  rail_holes:
    when: given(rail_holes)
    message: >
      Each rail has {rail_holes} holes along it, the first {end_distance} from each end, and {spare_travel}
      of spare travel.
