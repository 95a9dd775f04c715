"""Periodic tasks, and the heartbeats that show they are running."""
