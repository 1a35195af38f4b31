"""QGIS layers, read as plain values."""
