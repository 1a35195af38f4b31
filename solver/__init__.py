"""The whole job, from map geometry to a checked plan. Imports neither QGIS nor Qt."""
