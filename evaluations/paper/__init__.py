"""Running an exercise on paper: printing the pack, recording the envelopes opened and typing in the sheets."""
