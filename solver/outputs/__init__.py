"""A plan as tables, sentences and files."""
