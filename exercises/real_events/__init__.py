"""What happens outside the exercise: stops for real events, minor events, and false alarms among the public."""
