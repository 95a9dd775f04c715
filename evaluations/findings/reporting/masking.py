"""Mask the names of other groups in a group's own report."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _

from evaluations.findings.sequels import is_same_group, lineage
from exercises.models import Group
from exercises.record import Record
from injects.geography.names import JOINING_WORDS, OTHER_NAMES, fold
from injects.geography.territories import TERRITORIES

WORD = re.compile(r"(?:[^\W_]|[\u0300-\u036f])+")
# Shorter ones in capitals must be typed in capitals: "US" is a country and "us" is not.
SHORTEST_IN_ANY_CASE = 4


@dataclass(frozen=True)
class _Name:
    group: Group
    exactly: str


def without_other_groups(text: str, record: Record, only: Group | None) -> str:
    """Replace each name of a group other than `only` with a placeholder.

    Whole names match, whatever their case and accents. A country is also known by its Spanish and French names.
    """
    for start, end in reversed(list(_mentions(text, record, only))):
        text = text[:start] + _("[another group]") + text[end:]
    return text


def other_groups_in(text: str, record: Record, only: Group | None) -> list[str]:
    """Return the names that would be masked, as they were typed."""
    return list(dict.fromkeys(text[start:end] for start, end in _mentions(text, record, only)))


def _words(text: str) -> list[re.Match[str]]:
    return [word for word in WORD.finditer(text) if word[0].casefold() not in JOINING_WORDS]


def _spellings(group: Group) -> set[str]:
    names = {str(group)}
    if territory := TERRITORIES.get(group.territory_key):
        names |= {str(territory.name), *territory.regions, *OTHER_NAMES.get(territory.key, "").split("|")}
        for code, _name in settings.LANGUAGES:
            with translation.override(code):
                names.add(str(territory.name))
    return names | {name.replace(".", "") for name in names}


def _names(record: Record) -> dict[tuple[str, ...], list[_Name]]:
    """Index the groups' names by their words. Earlier exercises' groups count too: a carried action may name them."""
    names = defaultdict(list)
    for group in (group for each in (record, *lineage(record)) for group in each.groups.values()):
        for name in _spellings(group):
            exactly = name if name.isupper() and len(name) < SHORTEST_IN_ANY_CASE else ""
            names[tuple(fold(word[0]) for word in _words(name))].append(_Name(group, exactly))
    return dict(names)


def _mentions(text: str, record: Record, only: Group | None) -> Iterator[tuple[int, int]]:
    if only is None:
        return
    names = record.shared(("group names", translation.get_language()), lambda: _names(record))
    longest = max(map(len, names), default=0)
    words = _words(text)
    folded = tuple(fold(word[0]) for word in words)
    at = 0
    while at < len(words):
        step = 1
        # The longest first, so that "Zone 1 North" is not read as "Zone 1".
        for length in range(min(longest, len(words) - at), 0, -1):
            start, end = words[at].start(), words[at + length - 1].end()
            meant = [each for each in names.get(folded[at : at + length], ()) if each.exactly in ("", text[start:end])]
            if meant:
                if not any(is_same_group(each.group, only) for each in meant):
                    yield start, end
                step = length
                break
        at += step
