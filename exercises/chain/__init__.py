"""The warning chain: a tree of offices, and the passing of messages down it."""
