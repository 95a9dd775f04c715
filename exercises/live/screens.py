"""Draws a viewer's screen. A first load, a push and a poll all get theirs here."""

from collections.abc import Callable

from django.utils import translation

from exercises.delivery.parts import delivery_parts
from exercises.duties.parts import duties_parts
from exercises.live.chain import chain_parts, passing_parts
from exercises.live.console import console_parts
from exercises.live.group import group_parts
from exercises.live.maps import map_parts
from exercises.live.parts import Parts, clock_part
from exercises.live.projector import projector_parts
from exercises.live.viewers import Kind, Viewer
from exercises.models import Exercise
from exercises.real_events.parts import real_events_parts
from exercises.record import Record

# Apps higher up add to these lists.
PAINTERS: dict[Kind, list[Callable[[Record, Viewer], Parts]]] = {
    Kind.GROUP: [group_parts, passing_parts, map_parts, real_events_parts, duties_parts, delivery_parts],
    Kind.PREVIEW: [group_parts, passing_parts, map_parts, real_events_parts, duties_parts, delivery_parts],
    Kind.TIMING: [real_events_parts],
    Kind.STAFF: [real_events_parts],
    Kind.CONSOLE: [console_parts, chain_parts, map_parts, real_events_parts, delivery_parts],
    Kind.PROJECTOR: [projector_parts, map_parts, real_events_parts],
}


def draw(viewers: set[Viewer]) -> dict[Viewer, Parts | None]:
    """For viewers of one exercise. None for one who may no longer look."""
    exercise = Exercise.objects.filter(pk=next(iter(viewers)).exercise_id).first()
    if exercise is None:
        return dict.fromkeys(viewers)
    groups = {viewer.group_id for viewer in viewers}
    record = Record(exercise, only=None if None in groups else [group for group in groups if group])
    return {viewer: _draw_one(record, viewer) if viewer.is_allowed(record) else None for viewer in viewers}


def _draw_one(record: Record, viewer: Viewer) -> Parts:
    parts = dict(record.shared("clock", lambda: clock_part(record)))
    with translation.override(viewer.language):
        for paint in PAINTERS[viewer.kind]:
            parts |= paint(record, viewer)
    return parts
