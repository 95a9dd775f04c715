"""Renderers of whole screens, which are now made of one for each subject."""

from collections.abc import Collection, Iterable

from django.utils import translation

from exercises.real_events.fragments import alarm_fragments, real_world_fragments
from exercises.record import Record
from exercises.screens import console, entries, group, projector, tiles
from exercises.screens.fragments import Fragments, Renderer
from exercises.screens.injects import cache_injects, coming_injects
from exercises.screens.rendering import Drawing, Wanted, joined
from exercises.screens.viewers import Kind, Viewer


def _together(renderers: Iterable[Renderer], record: Record, viewer: Viewer) -> Fragments:
    return joined({render: render(record, viewer) for render in renderers})


def group_fragments(record: Record, viewer: Viewer) -> Fragments:
    lists = [render for render in entries.RENDERERS if render is not entries.answer_fragments]
    return _together([*group.RENDERERS, *lists], record, viewer)


def console_fragments(record: Record, viewer: Viewer) -> Fragments:
    return _together([*console.RENDERERS, *tiles.RENDERERS], record, viewer)


def projector_fragments(record: Record, viewer: Viewer) -> Fragments:
    return _together(projector.RENDERERS, record, viewer)


def real_events_fragments(record: Record, viewer: Viewer) -> Fragments:
    has_alarms = viewer.kind in (Kind.GROUP, Kind.PREVIEW, Kind.CONSOLE)
    return _together([real_world_fragments, *([alarm_fragments] if has_alarms else [])], record, viewer)


def render_some(viewers: set[Viewer], wanted: Wanted, shown: Fragments | None = None) -> dict[Viewer, Fragments | None]:
    drawn = Drawing(dict.fromkeys(viewers, shown or {})).draw(dict.fromkeys(viewers, wanted))
    return {viewer: None if each is None else joined(each) for viewer, each in drawn.items()}


def render_answers(viewers: set[Viewer], injects: Collection[int]) -> dict[Viewer, Fragments | None]:
    return render_some(viewers, {entries.answer_fragments: frozenset(injects)})


def cache_next_injects(record: Record, viewers: Iterable[Viewer]) -> None:
    coming = coming_injects(record)
    for viewer in viewers:
        with translation.override(viewer.language):
            cache_injects(record, viewer, coming)
