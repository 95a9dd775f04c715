"""The pages on which a facilitator writes, imports and translates scenarios."""
