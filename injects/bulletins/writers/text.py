"""A bulletin as plain text, to print, mail or read back."""

import re
import textwrap

from injects.bulletins.bulletin import Bulletin
from injects.bulletins.writers.layout import Block, lay_out

WIDTH = 68  # What a teleprinter line holds.


def write_text(bulletin: Bulletin) -> str:
    """Return a bulletin as text, in English, or if it is a domestic one, in the reader's language."""
    return "\n\n".join(map(_printed, lay_out(bulletin))) + "\n"


def _printed(block: Block) -> str:
    if block.kind == "point":
        return _filled(block.text, "  * ", "    ")
    if block.kind == "regions":
        # A line breaks between names, never inside one.
        whole_names = " ".join(name.replace(" ", "\0") for name in block.text.replace("... ", "...\n").split("\n"))
        return _filled(whole_names, "      ", "      ").replace("\0", " ")
    if block.kind == "table" and block.text.startswith("*"):
        return textwrap.indent(re.sub("\n +", " ", block.text), "  ")
    return textwrap.indent(block.text, "    ") if block.kind == "table" else block.text


def _filled(text: str, first: str, rest: str) -> str:
    return textwrap.fill(
        text, WIDTH, initial_indent=first, subsequent_indent=rest, break_long_words=False, break_on_hyphens=False
    )
