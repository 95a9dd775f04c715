"""What decisions are compared with."""
