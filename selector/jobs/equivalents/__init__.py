"""Parts that bolt in place of another. What that takes is in each family's `Interchange`."""
