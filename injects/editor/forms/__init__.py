"""The scenario editor's forms."""
