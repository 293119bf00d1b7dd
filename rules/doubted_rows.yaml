# A shipped rating that is printed so, but can hardly be right.
format: 2
family: [rail, bush]

checks:
  doubted_rating:
    label: Ratings
    when: given(rating_doubted) and rating_doubted
    holds: unknown
    missing: The printed ratings don't agree with those of like parts. Confirm them with the vendor.
    derived: true
