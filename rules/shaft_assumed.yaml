# A shaft that the application doesn't describe. Parts that travel on it need a span of at least the stroke and
# their own length; clamped ends are kindest to it, and pinned ones harshest. A family says when, as `span_assumed`.
format: 2
family: [bush, spline]
axes: [trial]

given:
  swept_length: {label: Length that the parts' centres sweep, symbol: l_w, unit: mm}
  # The span depends on the part, so the beam is solved for a range of spans, with both kinds of ends.
  trial_fill: {label: Share of a trial span that is swept, symbol: u_i, over: [trial]}
  trial_step: {label: Step between the trials, symbol: Δu}
  trial_pinned: {label: The trial's ends are pinned, kind: flag, over: [trial]}
  trial_deflection_down: {label: "Deflection by the loads, on a unit span", symbol: d_v, unit: N, over: [trial, station]}
  trial_deflection_side: {label: "Side deflection by the loads, on a unit span", symbol: d_h, unit: N, over: [trial, station]}
  trial_deflection_weight: {label: "Deflection by unit weight, on a unit span", symbol: d_w, over: [trial, station]}
  trial_slope_down: {label: "Slope by the loads, on a unit span", symbol: s_v, unit: N, over: [trial, station]}
  trial_slope_side: {label: "Side slope by the loads, on a unit span", symbol: s_h, unit: N, over: [trial, station]}
  trial_slope_weight: {label: "Slope by unit weight, on a unit span", symbol: s_w, over: [trial, station]}
  trial_moment_down: {label: "Moment by the loads, on a unit span", symbol: m_v, unit: N, over: [trial, station]}
  trial_moment_side: {label: "Side moment by the loads, on a unit span", symbol: m_h, unit: N, over: [trial, station]}
  trial_moment_weight: {label: "Moment by unit weight, on a unit span", symbol: m_w, over: [trial, station]}

rules:
  # No bush or nut on record is longer than 9 shaft diameters.
  shortest_span:
    label: Shortest span
    symbol: l_min
    value: length_needed if given(part_length) else swept_length
    harsh: length_needed if given(part_length) else swept_length + touching * 9 * shaft_diameter
    unit: mm
    digits: 5
    derived: true
    missing: The shortest span depends on the part's length, which is not on record. Add `shaft` with its span and ends.

  assumed_pinned:
    label: The ends are taken as pinned
    value: "false"
    harsh: span_assumed
    derived: true
    missing: >
      On the shortest span, {shaft_span}, this depends on whether the ends are clamped or pinned.
      Add `shaft` with its span and ends.

  # The interpolation may read low by this much, which must not make a pass.
  trial_allowance: {label: Allowance for interpolating, symbol: k, value: 1.02 if assumed_pinned else 1, derived: true}

  trial_share:
    label: Share of a trial in the interpolation
    symbol: c_i
    value: >
      trial_allowance * max(0, 1 - abs(swept_length / shaft_span - trial_fill) / trial_step)
      if (trial_pinned if assumed_pinned else not trial_pinned) else 0
    derived: true

  span_weight: {label: Weight of the span, symbol: W, value: shaft_weight * shaft_span, unit: N, derived: true}

  assumed_deflection:
    label: Deflection of the shortest shaft
    symbol: δ
    when: span_assumed
    value: >
      shaft_span ** 3 / stiffness * sum(trial_share * max(
      hypot(trial_deflection_down + span_weight * trial_deflection_weight, trial_deflection_side),
      over=station), over=trial)
    unit: mm
    derived: true

  assumed_slope:
    label: Slope of the shortest shaft at a part
    symbol: θ
    when: span_assumed
    value: >
      shaft_span ** 2 / stiffness * sum(trial_share * max(
      hypot(trial_slope_down + span_weight * trial_slope_weight, trial_slope_side),
      over=station), over=trial)
    unit: deg
    digits: 3
    derived: true

  assumed_moment:
    label: Bending moment in the shortest shaft
    symbol: M_b
    when: span_assumed
    value: >
      shaft_span * sum(trial_share * max(
      hypot(trial_moment_down + span_weight * trial_moment_weight, trial_moment_side),
      over=station), over=trial)
    unit: N·m
    derived: true

warnings:
  assumed_span:
    when: span_assumed and assumed_pinned
    message: "The shaft is sized for the shortest span, {shaft_span}, pinned at both ends."

  kindest_span:
    when: span_assumed and not assumed_pinned
    message: "The shaft is sized for the shortest span, {shaft_span}, clamped at both ends."
