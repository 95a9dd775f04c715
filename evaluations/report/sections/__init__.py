"""The data for the report's own sections. Each measure gathers its own elsewhere."""
