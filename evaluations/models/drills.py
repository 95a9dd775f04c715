"""Evacuation drills."""
