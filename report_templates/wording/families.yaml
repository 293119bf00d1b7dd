# The families' titles. Their nouns are in sizing.yaml.

rail: Profile rail guide
bush: Slide bush
spline: Ball spline
follower: Cam follower
indexer: Cam indexer

# The short list's columns
life: Life
static_safety: Static safety
deflection: Deflection
rating_basis: Rating basis
torque_rating: Torque rating
