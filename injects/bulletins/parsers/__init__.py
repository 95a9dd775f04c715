"""Parsers that turn a message's text or CAP into figures. `injects.bulletins.reading` is the way in."""
