"""How strong a station is at a place, and how well its range is measured there."""
