"""Station lists, read from their files."""
