"""Drawing on a print layout."""
