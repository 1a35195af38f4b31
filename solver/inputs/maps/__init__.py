"""Map files, read without QGIS."""
