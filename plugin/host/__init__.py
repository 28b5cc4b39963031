"""QGIS and GDAL, with their versions' differences and their traps smoothed over."""
