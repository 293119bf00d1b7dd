"""A selection for each row of a table."""
