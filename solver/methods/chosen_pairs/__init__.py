"""Separate a list of pairs at the least cost: the minimum multicut."""
