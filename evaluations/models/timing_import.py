"""Timing sheets that offices sent in."""
