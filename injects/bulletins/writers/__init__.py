"""Writers that turn a bulletin into blocks for a page, plain text or CAP."""
