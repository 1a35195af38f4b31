"""QGIS layers in, and QGIS layers and files out."""
