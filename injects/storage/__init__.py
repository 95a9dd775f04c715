"""Saving and loading scenarios, attachments and uploads in the database."""
