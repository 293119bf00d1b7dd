format: 1
family: bush

checks:
  doubted_rating:
    label: Ratings
    when: given(rating_doubted) and rating_doubted
    holds: unknown
    missing: The printed ratings don't agree with those of like bushes. Confirm them with the vendor.
    derived: true
