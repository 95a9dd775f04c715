"""Draws a viewer's screen. A first load, a push and a poll all get theirs here."""

from collections.abc import Callable, Collection

from django.utils import translation

from exercises import frequent
from exercises.delivery.parts import delivery_parts
from exercises.duties.parts import duties_parts
from exercises.live.chain import chain_parts, passing_parts
from exercises.live.console import console_parts
from exercises.live.group import answer_parts, group_parts
from exercises.live.injects import draw_coming, inject_parts
from exercises.live.lead import LeadRecord, alike
from exercises.live.maps import map_parts
from exercises.live.parts import Parts, clock_part, pace_parts
from exercises.live.precedence import give_way
from exercises.live.projector import projector_parts
from exercises.live.viewers import Kind, Viewer
from exercises.real_events.parts import real_events_parts, real_world_parts
from exercises.record import Record

Painter = Callable[[Record, Viewer], Parts]

OF_A_GROUP = [inject_parts, group_parts, answer_parts, passing_parts, map_parts, real_events_parts, duties_parts]
# Apps higher up add to these lists.
PAINTERS: dict[Kind, list[Painter]] = {
    Kind.GROUP: [*OF_A_GROUP],
    Kind.PREVIEW: [*OF_A_GROUP],
    Kind.TIMING: [real_events_parts],
    Kind.STAFF: [real_events_parts],
    Kind.CONSOLE: [console_parts, pace_parts, chain_parts, map_parts, real_events_parts, delivery_parts],
    Kind.PROJECTOR: [projector_parts, map_parts, real_events_parts],
}


def draw(viewers: set[Viewer]) -> dict[Viewer, Parts | None]:
    """For viewers of one exercise. None for one who may no longer look."""
    return _paint(_record(viewers), viewers, lambda kind: [_clock, *PAINTERS[kind]])


def draw_lead(viewers: set[Viewer], after: int = 0) -> dict[Viewer, Parts | None]:
    """What groups must not wait for: the injects since release `after`, the clock, and word of a real event."""
    leads: dict[Viewer, Parts | None] = {}
    if exercise := frequent.exercise_in_brief.first(next(iter(viewers)).exercise_id):
        record = LeadRecord(exercise, after)
        sorts = alike(record, viewers)
        drawn = _paint(record, {each[0] for each in sorts}, lambda kind: [_clock, inject_parts, real_world_parts])
        leads = {viewer: drawn[each[0]] for each in sorts for viewer in each}
    return leads | dict.fromkeys(viewers.difference(leads))


def draw_answers(viewers: set[Viewer], injects: Collection[int]) -> dict[Viewer, Parts | None]:
    return _paint(_record(viewers, answers_to=injects), viewers, lambda kind: [answer_parts])


def draw_ahead(viewers: set[Viewer]) -> None:
    if viewers and (record := _record(viewers)):
        draw_coming(record, viewers)


def _record(viewers: set[Viewer], answers_to: Collection[int] | None = None) -> Record | None:
    exercise = frequent.exercise.first(next(iter(viewers)).exercise_id)
    groups = {viewer.group_id for viewer in viewers}
    only = None if None in groups else [group for group in groups if group]
    return Record(exercise, only=only, answers_to=answers_to) if exercise else None


def _clock(record: Record, viewer: Viewer) -> Parts:
    return record.shared("clock", lambda: clock_part(record))


def _paint(
    record: Record | None, viewers: set[Viewer], painters: Callable[[Kind], list[Painter]]
) -> dict[Viewer, Parts | None]:
    screens: dict[Viewer, Parts | None] = dict.fromkeys(viewers)
    for language in {viewer.language for viewer in viewers}:
        with translation.override(language):
            for viewer in viewers:
                if record and viewer.language == language and viewer.is_allowed(record):
                    parts: Parts = {}
                    for paint in painters(viewer.kind):
                        give_way()
                        parts |= paint(record, viewer)
                    screens[viewer] = parts
    return screens
