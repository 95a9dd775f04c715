"""Views for setting up an exercise, running it, and playing it as a group."""
