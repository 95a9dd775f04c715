"""Deleting an exercise for good, with its personal data."""
