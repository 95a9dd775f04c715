"""Websockets: accepting them, following changes and pushing fragments to open screens."""
