"""What writers need of live screens: announcing changes, presence, and which work goes first."""
