"""The values that each measure hands to the findings, the next exercise's report and the data files."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from typing import Any

from django.db.models import QuerySet, TextChoices
from django.utils.translation import gettext_lazy as _

from exercises.models import Group

Cell = str | int | float | datetime | date | None


class Verdict(TextChoices):
    STRENGTH = "strength", _("Strength")
    IMPROVEMENT = "improvement", _("Area for improvement")


class Subject(TextChoices):
    """What a finding is about, the most important first."""

    LIVES = "lives", _("Lives on the coast")
    OBSERVED = "observed", _("Seen by the evaluators")
    WORD = "word", _("Getting the word out")
    PROCEDURE = "procedure", _("Following the procedure")
    OPINION = "opinion", _("What the groups say")
    EXERCISE = "exercise", _("The exercise and its forms")  # Says nothing of a real day, so it is never in the brief.


@dataclass(frozen=True)
class Proposal:
    """A finding that the figures suggest. It reaches a report only once a person accepts it."""

    key: str  # Stays the same when the figures or the language change.
    verdict: Verdict
    text: str
    evidence: tuple[str, ...]
    remedy: str = ""  # A corrective action to start from.
    group: Group | None = None  # If it is about this group alone, and names no other.
    subject: Subject = Subject.WORD
    reach: int = 1  # How many groups it is about.
    parts: tuple["Proposal", ...] = ()  # The narrower findings that it says in one.


def merged(key: str, parts: Sequence[Proposal], **changes: Any) -> Proposal:
    """Return one proposal for several that say one thing. By default it is the first, with the evidence of all.

    Even a single part gets the new key, so that the finding is still the same one when a second part joins it.
    """
    evidence = tuple(dict.fromkeys(piece for part in parts for piece in part.evidence))
    whole: dict[str, Any] = {"evidence": evidence, "reach": max(part.reach for part in parts)} | changes
    return replace(parts[0], key=key, parts=tuple(parts), **whole)


@dataclass(frozen=True)
class Indicator:
    """A figure of the whole exercise that can be set beside another exercise's."""

    key: str
    label: str
    value: str


class QueryRows(Sequence[Sequence[Cell]]):
    """A table's rows, read from the database as they are used, so that they are never all in memory."""

    def __init__(self, found: QuerySet[Any], cells: Callable[[Any], list[Cell]]) -> None:
        self._found, self._cells = found, cells

    def __len__(self) -> int:
        return self._found.count()

    def __iter__(self) -> Iterator[list[Cell]]:
        return map(self._cells, self._found.iterator())

    def __getitem__(self, index: Any) -> Any:
        places = range(len(self))[index]
        return [self[each] for each in places] if isinstance(places, range) else self._cells(self._found[places])


@dataclass(frozen=True)
class DataTable:
    """A sheet of the xlsx, and a csv. Times are aware; figures are numbers, with their unit in the heading."""

    key: str  # Names the csv.
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
