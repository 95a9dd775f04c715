"""Copying an exercise, to play it again."""
