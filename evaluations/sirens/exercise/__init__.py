"""Sirens in an exercise: linking a group to them, its panel for logging them, and their section of the report."""
