"""The roads that each municipality owns."""
