"""The press release."""
