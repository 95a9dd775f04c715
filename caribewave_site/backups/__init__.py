"""Backing up and restoring all of an installation's data, on SQLite or PostgreSQL."""
