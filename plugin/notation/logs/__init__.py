"""Survey logs, from text to records."""
