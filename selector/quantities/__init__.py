"""Units, numbers as people type them, and quantities as people read them."""
