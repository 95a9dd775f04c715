"""Background tasks: what they are, what prompts and runs them, and the heartbeats that show they are running."""
