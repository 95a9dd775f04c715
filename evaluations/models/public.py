"""The public's part in an exercise."""
