"""What evaluators make of an exercise."""
