"""The planning of an exercise."""
