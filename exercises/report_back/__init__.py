"""Arrange the groups' answers to one question for the projector."""
