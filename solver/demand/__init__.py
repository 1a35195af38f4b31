"""Who travels, and by which route."""
