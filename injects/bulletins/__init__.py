"""Warning centres' messages: their figures, how they are read and written, and what they say about a country."""
