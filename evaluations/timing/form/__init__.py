"""The timing form that a group, or staff on its behalf, fills in: a grid of messages by channel."""
