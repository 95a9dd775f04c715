"""Conversion of a document's HTML into a Word file."""
