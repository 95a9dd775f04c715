"""How an inject list's column of times becomes offsets in minutes."""
