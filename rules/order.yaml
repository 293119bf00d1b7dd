# What the application asks of the order, and whether the vendor's order code has it.
format: 2
family: [rail, bush, spline, follower]

given:
  accuracy_asked: {label: Accuracy class asked for, kind: text}
  seals_asked: {label: Seals asked for, kind: text}
  choice_sold: {label: The order code has this choice, kind: flag, over: [part]}
  coded_unsold: {label: The code that is checked is not sold, kind: flag}

rules:
  order_choice:
    value: given(accuracy_asked) or (given(seals_asked) and seals_asked != "standard")
    derived: true

checks:
  sold:
    label: Sold as asked
    fit: true
    when: order_choice or given(coded_unsold)
    holds: choice_sold and not given(coded_unsold)
    message: The vendor doesn't list this part with all that is asked for. Its warnings say what to change.
    missing: >
      No order code on record tells whether it is sold with the accuracy and seals asked for. Ask the vendor.
      Where a part has a code, `check` lists its choices.
    derived: true
