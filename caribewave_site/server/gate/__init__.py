"""The gate in front of Django that keeps the public from taking the room's capacity."""
