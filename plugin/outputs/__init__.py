"""Rasters and tables: staged, written, styled and loaded."""
