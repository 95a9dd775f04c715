"""The rules behind the flags, each applied to one zone or to a whole coast. `decisions.flags` gathers them."""
