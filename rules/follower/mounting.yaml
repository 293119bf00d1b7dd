# For comparing one follower with another. Sizing doesn't use it.
format: 2
family: follower

rules:
  eccentric: {label: Eccentric stud, value: given(eccentricity) and eccentricity > 0, derived: true}
