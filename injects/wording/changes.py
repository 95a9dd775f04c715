"""What a group changed in the text that it was offered, word by word."""

import re
from difflib import SequenceMatcher
from typing import Literal, NamedTuple

WORD = re.compile(r"\S+\s*")
# Comparing takes time with the product of the lengths. Past this, the commonest words no longer start a match.
MAX_PAIRS = 250_000


class Piece(NamedTuple):
    change: Literal["kept", "removed", "added"]
    text: str


def word_changes(offered: str, issued: str) -> list[Piece]:
    """Return the pieces that turn one text into the other, or nothing if they differ only in spacing."""
    if offered.split() == issued.split():
        return []
    old, new = WORD.findall(f"{offered} "), WORD.findall(f"{issued} ")
    matcher = SequenceMatcher(None, offered.split(), issued.split(), autojunk=len(old) * len(new) > MAX_PAIRS)
    pieces = []
    for action, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        before, after = "".join(old[old_from:old_to]), "".join(new[new_from:new_to])
        pieces += [Piece("kept", after)] if action == "equal" else [Piece("removed", before), Piece("added", after)]
    return [piece for piece in pieces if piece.text]
