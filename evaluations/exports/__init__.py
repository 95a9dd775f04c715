"""Exports: a small one is sent at once, and a large one is made in the background and stored for an hour."""
