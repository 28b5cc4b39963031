"""Layers and files, read into a plan."""
