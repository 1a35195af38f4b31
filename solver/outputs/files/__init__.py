"""The writer of each file format."""
