"""Forms for setting up an exercise, running it from the console, and playing it as a group."""
