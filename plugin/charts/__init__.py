"""A raster and its marks as a chart; one file for each format."""
