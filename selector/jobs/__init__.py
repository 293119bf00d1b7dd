"""What Selector does with a catalog and rules: selection, equivalents and calculations."""
