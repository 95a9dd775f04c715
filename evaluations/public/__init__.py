"""The public in an exercise: registering, reading its messages and saying what they heard."""
