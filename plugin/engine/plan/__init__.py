"""What the user decided: stations, settings and the region."""
