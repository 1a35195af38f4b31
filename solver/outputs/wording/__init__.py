"""A result in sentences and headings. No numpy."""
