"""Territories, their names and time zones, and the map projection."""
