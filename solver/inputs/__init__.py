"""Users' files and layers, read into plain values."""
