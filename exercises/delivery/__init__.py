"""Delivery of injects outside the app: contacts, email, feeds, and who confirmed receipt."""
