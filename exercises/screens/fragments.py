"""Build and compare fragments: a live screen's named pieces of HTML, and data for its scripts.

See static/js/fragments.js.
"""

import json
from collections.abc import Collection, Mapping
from datetime import timedelta
from hashlib import sha256
from typing import Any

from django.template.loader import render_to_string
from django.utils import timezone

from exercises import frequent
from exercises.live.precedence import give_way
from exercises.models import Status
from exercises.record import Record
from exercises.screens.viewers import Viewer
from exercises.setup.agenda import pace
from injects.common.formatting import epoch_ms

Fragments = dict[str, Any]

# Fingerprints travel in an address, which must stay short enough for any proxy.
MAX_MARKS = 150
WORTH_A_MARK = 600  # Letters.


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
    give_way()
    return render_to_string(template, dict(context)).strip()


def element(inside: str, html: str, order: int = 0) -> dict[str, Any]:
    """Return already rendered HTML as one element, for the container with the id `inside`."""
    return {"inside": inside, "order": order, "html": html}


def clock_fragment(record: Record) -> Fragments:
    anchor = record.anchor
    round = frequent.open_round.first(record.exercise.pk)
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
        "timerEnds": _ms(round.timer_ends) if round else None,
    }
    return {"clock": {"data": clock}}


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
