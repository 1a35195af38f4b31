"""The graph that drivers use, and the fastest routes on it."""
