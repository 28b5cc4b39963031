"""Text to values: angles, numbers, units and station lists. No QGIS."""
