"""A plan as layers of the project."""
