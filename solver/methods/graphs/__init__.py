"""Graph types and routines that the methods share."""
