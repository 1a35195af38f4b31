"""Correcting and inspecting a plan on the map canvas."""
