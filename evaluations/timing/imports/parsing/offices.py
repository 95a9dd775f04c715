"""Match the office named on a sheet to a group."""

from collections.abc import Sequence
from pathlib import PurePath

from evaluations.timing.imports.parsing.validation import office_key
from exercises.models import Group
from injects.geography.names import fold, territories_named

MAX_WORDS = 6


def _countries(name: str) -> set[str]:
    return {each.key for each in territories_named(name)}


def group_called(name: str, groups: Sequence[Group]) -> Group | None:
    """Find a group by its whole name, or its country's in any of our languages. Return None unless exactly one fits."""
    if not name:
        return None
    found = (
        [group for group in groups if office_key(str(group)) == office_key(name)]
        or [group for group in groups if fold(str(group)) == fold(name)]
        # Not an office that merely lies in that country.
        or [group for group in groups if group.territory_key in _countries(name) & _countries(str(group))]
    )
    return found[0] if len(found) == 1 else None


def group_in_file_name(file_name: str, groups: Sequence[Group]) -> Group | None:
    """Find the one group that a file's name mentions, as in "timing_Belice (1).xlsx"."""
    said = office_key(PurePath(file_name).stem).split()
    spans = {
        (first, last): group
        for first in range(len(said))
        for last in range(first + 1, min(first + MAX_WORDS, len(said)) + 1)
        if (group := group_called(" ".join(said[first:last]), groups))
    }
    # "Puerto Rico Zone 1" is not also Puerto Rico.
    longest = {
        group
        for span, group in spans.items()
        if not any(other != span and other[0] <= span[0] and span[1] <= other[1] for other in spans)
    }
    return longest.pop() if len(longest) == 1 else None


def country_called(name: str) -> str:
    """Return the key of the one territory with this name, or an empty string."""
    countries = _countries(name)
    return countries.pop() if len(countries) == 1 else ""
