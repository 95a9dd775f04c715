"""Injects that wait for a condition on a group, and go to that group alone."""
