"""Choosing sites: candidates, a quick score on sample points, the search and its check."""
