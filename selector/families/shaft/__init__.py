"""A table on round shafts: what bushes and splines have in common."""
