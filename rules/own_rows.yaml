# A figure of the user's that no real part has, such as N typed as kN. Each family's columns declare the ranges.
format: 2
family: [rail, bush, spline, follower, indexer]

checks:
  plausible_ratings:
    label: Plausible ratings
    when: given(implausible_figure)
    holds: unknown
    missing: >-
      Your table has {implausible_figure}, the range of real parts. Check the figures and their units.
      If they are right, add a column ratings_confirmed, with yes in each row of this part.
    derived: true
