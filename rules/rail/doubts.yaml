format: 1
family: rail

checks:
  doubted_rating:
    label: Ratings
    when: given(rating_doubted) and rating_doubted
    holds: unknown
    missing: The printed ratings don't agree with those of like blocks. Confirm them with the vendor.
    derived: true
