"""A saved plan, read as an input."""
