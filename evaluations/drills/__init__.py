"""Evacuation drills: recording them, their totals and their section of the report."""
