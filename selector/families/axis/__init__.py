"""A table that slides on guides: what rails, bushes and splines have in common."""
