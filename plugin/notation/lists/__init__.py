"""Station lists as people keep them: from a file to rows, to columns, to stations."""
