"""Rehearsals: exercises played by a simulated facilitator and simulated groups."""
