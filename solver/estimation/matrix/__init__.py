"""Adjust a prior O-D matrix to counts."""
