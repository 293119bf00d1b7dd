"""Design calculations: a rule file with declared inputs and no catalog."""
