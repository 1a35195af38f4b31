"""Writing files from QGIS."""
