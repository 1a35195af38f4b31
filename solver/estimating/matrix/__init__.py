"""Adjust an O-D matrix to the counts on a network."""
