"""The help pages that the application serves."""
