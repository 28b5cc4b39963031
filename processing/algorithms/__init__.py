"""One file for each algorithm, named by its id."""
