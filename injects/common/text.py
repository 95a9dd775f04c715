"""Helpers for comparing and sorting text."""

import unicodedata


def strip_accents(text: str) -> str:
    """Return the text with plain letters in place of accented ones and ligatures."""
    if text.isascii():
        return text
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def plain(text: str) -> str:
    """Return the text in lower case, without accents, and with single spaces."""
    return " ".join(strip_accents(text).casefold().split())
