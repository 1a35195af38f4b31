"""The print layout."""
