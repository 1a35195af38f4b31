"""Road geometry, repaired and turned into a graph."""
