"""Separate every pair at the least cost: the minimum multiway cut."""
