"""Communication timing: when each message reached each group, on each channel."""
