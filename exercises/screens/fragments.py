"""Build and compare fragments: a live screen's named pieces of HTML, and data for its scripts.

See static/js/fragments.js.
"""

import json
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from datetime import timedelta
from hashlib import sha256
from typing import Any, Literal, TypeVar

from django.template.loader import render_to_string
from django.utils import timezone

from exercises.models import Phase, Status
from exercises.record import Record
from exercises.screens.viewers import Viewer
from exercises.setup.agenda import pace
from exercises.topics import Topic
from injects.common.formatting import epoch_ms

Fragments = dict[str, Any]
Renderer = Callable[..., Fragments]  # Of a record and a viewer, and perhaps `only`: see `Subject.per`.
AnyRenderer = TypeVar("AnyRenderer", bound=Renderer)

# Fingerprints travel in an address, which must stay short enough for any proxy.
MAX_MARKS = 150
WORTH_A_MARK = 300  # Letters.


@dataclass(frozen=True)
class Subject:
    """What a renderer's fragments show, and so which changes it is called for."""

    topics: frozenset[Topic] = frozenset(Topic)
    # What nobody may wait for is pushed ahead of the rest of the page.
    first: bool = False
    # It has fragments for each inject or each group, and takes `only`: the ids of those that changed, or None for all.
    # Given ids, it returns only their fragments, and None for one that is to go.
    per: Literal["inject", "group", None] = None


SUBJECTS: dict[Renderer, Subject] = {}


def shows(
    *topics: Topic, first: bool = False, per: Literal["inject", "group", None] = None
) -> Callable[[AnyRenderer], AnyRenderer]:
    """Declare a renderer's subject. One without this is called for every change."""

    def declare(renderer: AnyRenderer) -> AnyRenderer:
        SUBJECTS[renderer] = Subject(frozenset(topics), first, per)
        return renderer

    return declare


def render_element(inside: str, template: str, context: Mapping[str, Any], order: int = 0) -> dict[str, Any]:
    """Render one element, for the container with the id `inside`."""
    return element(inside, render_html(template, context), order)


def region(name: str, template: str, context: Mapping[str, Any]) -> Fragments:
    """Render the whole content of the container with the id `name`."""
    return region_from_html(name, render_html(template, context))


def region_from_html(name: str, html: str) -> Fragments:
    """Return already rendered HTML as the whole content of the container with the id `name`."""
    return {f"{name}-content": element(name, html)}


def render_html(template: str, context: Mapping[str, Any]) -> str:
    return render_to_string(template, dict(context)).strip()


def element(inside: str, html: str, order: int = 0) -> dict[str, Any]:
    """Return already rendered HTML as one element, for the container with the id `inside`."""
    return {"inside": inside, "order": order, "html": html}


@shows(Topic.STATUS, Topic.CLOCK, first=True)
def clock_fragments(record: Record, viewer: Viewer) -> Fragments:
    return record.shared("clock", lambda: clock_fragment(record))


def clock_fragment(record: Record) -> Fragments:
    anchor = record.anchor
    open_rounds = record.exercise.rounds.filter(phase__in=[Phase.DISCUSSION, Phase.REPORT_BACK])
    starts_at = record.exercise.starts_at
    clock = {
        "anchor": anchor.pk,
        "wall": epoch_ms(anchor.wall_time),
        "scenario": epoch_ms(anchor.scenario_time),
        "holdAt": anchor.hold_at and epoch_ms(anchor.hold_at),
        "running": anchor.running,
        "speed": anchor.speed,
        "scheduled": record.exercise.scheduled,
        "startsAt": epoch_ms(starts_at) if starts_at and record.exercise.status == Status.DRAFT else None,
        "status": record.exercise.status,
        "elapsed": _ms(anchor.elapsed),
        "timerEnds": _ms(open_rounds.values_list("timer_ends", flat=True).first()),
    }
    return {"clock": {"data": clock}}


@shows(Topic.CLOCK, Topic.ROUNDS)
def pace_fragments(record: Record, viewer: Viewer) -> Fragments:
    room = record.shared("pace", lambda: pace(record.exercise, record.nearby_rounds))
    return {"pace": {"data": {"stillPlanned": _ms(room.still_planned), "length": _ms(room.length)}}}


def _ms(span: timedelta | None) -> int | None:
    return None if span is None else span // timedelta(milliseconds=1)


def changed(old: Fragments, new: Fragments) -> Fragments:
    """Return the fragments of `new` that `old` lacks or has otherwise."""
    return {name: fragment for name, fragment in new.items() if old.get(name) != fragment}


def difference(old: Fragments, new: Fragments) -> Fragments:
    """Return the fragments that turn `old` into `new`. None removes a fragment."""
    return dict.fromkeys(old.keys() - new.keys()) | changed(old, new)


def message(parts: Fragments, *, whole: bool = False) -> dict[str, Any]:
    """Wrap fragments in a message for the browser, with the server's time, since browsers never trust their own."""
    return {"now": epoch_ms(timezone.now()), "whole": whole, "parts": parts}


def fingerprints(parts: Fragments) -> dict[str, str]:
    """Return a fingerprint for each of the largest fragments, by its name."""
    written = {name: json.dumps([name, fragment]) for name, fragment in parts.items()}
    large = [name for name in written if len(written[name]) > WORTH_A_MARK]
    largest = sorted(large, key=lambda name: -len(written[name]))[:MAX_MARKS]
    return {name: sha256(written[name].encode()).hexdigest()[:12] for name in largest}


def whole_message(parts: Fragments, loaded: Collection[str]) -> dict[str, Any]:
    """Return a message with a whole screen.

    Fragments that came with the page, whose fingerprints are in `loaded`, are only named, not sent again.
    """
    same = [name for name, mark in fingerprints(parts).items() if mark in loaded] if loaded else []
    rest = {name: fragment for name, fragment in parts.items() if name not in same}
    return message(rest, whole=True) | ({"asLoaded": same} if same else {})


def loaded_fingerprints(query: Mapping[str, Any]) -> frozenset[str]:
    """Return the fingerprints of the fragments that a page says it was loaded with."""
    return frozenset(query.get("loaded", "").split())
