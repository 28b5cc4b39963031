"""Pages, plots and sheets for people to read."""
