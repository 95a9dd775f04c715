"""Parsers for the dates, times and numbers that people type."""
