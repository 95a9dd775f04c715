"""Open screens: following changes, and getting the fragments to them by websocket or by poll."""
