"""A country's procedure between exercises, and the pages on which it is read, edited, carried and printed."""
