"""What writers need of live screens: announcing changes, and which groups are connected."""
