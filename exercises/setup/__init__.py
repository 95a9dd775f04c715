"""Preparing an exercise: its groups, script, agenda, tracks, schedule and team."""
