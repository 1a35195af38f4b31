"""Junctions and gaps: make the roads meet where a driver can pass."""
