"""Read who an inject is for from one cell."""

import re
from functools import lru_cache

from injects.common.text import plain
from injects.geography.names import territories_named

EVERYONE = re.compile(
    r"""everyone|everybody|tout\ le\ monde|todo\ el\ mundo|\*
      | (?:all|todos|todas|tous|toutes) (?:\ (?:the|los|las|les))?
        (?:\ (?:players|participants|groups|teams|countries|jugadores|participantes|grupos|equipos|paises|joueurs
               |groupes|equipes|pays))?""",
    re.VERBOSE,
)
# A comma inside brackets parts nothing.
COMMA = re.compile(r",++(?![^()]{0,100}+\))|\s/\s")
LINK = re.compile(r"(\s(?:and|y|e|et)\s|[&/+,])", re.IGNORECASE)
LEADING = re.compile(r"^(?:(?:and|y|et|&|[-•*])\s+)")
LONGEST_LIST = 2_000


@lru_cache(maxsize=256)
def split_recipients(text: str) -> tuple[str, ...]:
    """Split a cell into recipients.

    The word "and" separates countries only, so that Trinidad and Tobago and Search and Rescue stay whole.
    """
    pieces = re.split(r"[;\n|]", text) if re.search(r"[;|]", text) else COMMA.split(text.replace("\n", ","))
    names = (name for piece in pieces for name in _countries(LEADING.sub("", " ".join(piece.split()))))
    return tuple(dict.fromkeys(name for name in names if name.strip("-–—,")))


def _countries(piece: str) -> list[str]:
    """Split a piece into the countries it names, trying the longest name first.

    If it names anything else, it stays whole.
    """
    parts = LINK.split(piece) if len(piece) <= LONGEST_LIST else [piece]
    names: list[str] = []
    while len(parts) > 1 or (parts and names):
        name = next((name for size in (3, 1) if territories_named(name := "".join(parts[:size]))), None)
        if name is None:
            return [piece]
        names.append(name.strip())
        parts = parts[2:] if name == parts[0] else parts[4:]
    return names or [piece]


def means_everyone(names: tuple[str, ...]) -> bool:
    return any(EVERYONE.fullmatch(plain(name).rstrip(".")) for name in names)
