"""Volumes and O-D matrices from counts. Arrays in, arrays out: no file, layer or geometry."""
