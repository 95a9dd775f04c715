"""The pages of practice: starting, playing, and an office's links."""
