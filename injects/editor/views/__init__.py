"""The scenario editor's views."""
