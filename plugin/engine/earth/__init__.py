"""The ellipsoid, projections, grids, sea and land, and outlines."""
