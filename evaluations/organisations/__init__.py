"""Organisations: their members, access to their pages, and helpers that their features share."""
