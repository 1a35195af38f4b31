"""Distances and the mesh of lines. It knows nothing of roads or towns."""
