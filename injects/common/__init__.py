"""Helpers that every app shares, and that know nothing of scenarios or exercises."""
