"""Render a viewer's screen as fragments: all of it for a first load, and for a push only what a change concerns."""

from collections.abc import Callable, Iterable, Mapping
from itertools import groupby
from operator import attrgetter
from typing import Any
from uuid import UUID

from django.utils import translation
from django.utils.functional import cached_property

from exercises.live.changes import Change
from exercises.record import Record
from exercises.screens import chain, console, entries, group, projector, tiles
from exercises.screens.fragments import SUBJECTS, Fragments, Renderer, Subject, clock_fragments, pace_fragments
from exercises.screens.graphics import graphics_fragments
from exercises.screens.injects import (
    cache_injects,
    coming_injects,
    inject_fragments,
    left_out_fragments,
    missing_injects,
)
from exercises.screens.live_record import live_record
from exercises.screens.maps import map_fragments
from exercises.screens.viewers import Kind, Viewer

# The renderers to call, each with the ids of the only injects or groups that changed, or None for all.
Wanted = dict[Renderer, frozenset[Any] | None]
Drawn = dict[Renderer, Fragments]

OF_A_GROUP: list[Renderer] = [
    inject_fragments,
    left_out_fragments,
    graphics_fragments,
    *group.RENDERERS,
    *entries.RENDERERS,
    chain.passing_fragments,
    chain.from_above_fragments,
    chain.reach_fragments,
    map_fragments,
]
# Features add to these lists with `register`. Every screen has the clock too.
RENDERERS: dict[Kind, list[Renderer]] = {
    Kind.GROUP: [*OF_A_GROUP],
    Kind.PREVIEW: [*OF_A_GROUP],
    Kind.TIMING: [],
    Kind.STAFF: [],
    Kind.CONSOLE: [*console.RENDERERS, *tiles.RENDERERS, pace_fragments, chain.chain_fragments, map_fragments],
    Kind.PROJECTOR: [*projector.RENDERERS, map_fragments],
}
# With more groups than this, naming them in each query costs more than it saves.
MAX_NAMED_GROUPS = 24
UNDECLARED = Subject()


def register(renderer: Renderer, *kinds: Kind) -> None:
    """Add a feature's fragments to these kinds of screen. Call it from `AppConfig.ready`."""
    for kind in kinds:
        RENDERERS[kind].append(renderer)


def subject_of(renderer: Renderer) -> Subject:
    return SUBJECTS.get(renderer, UNDECLARED)


def whole_screen(kind: Kind) -> Wanted:
    return dict.fromkeys([clock_fragments, *RENDERERS[kind]])


def reached_by(change: Change, viewers: Iterable[Viewer]) -> list[Viewer]:
    """Return the viewers of the groups that a change names, and those of the whole exercise."""
    named = {None, *map(UUID, change["groups"] or ())}
    return [viewer for viewer in viewers if change["groups"] is None or viewer.group_id in named]


def concerned_by(change: Change, kind: Kind) -> Wanted:
    """Return what a change calls for on one kind of screen."""
    if change.get("about") is None:
        return whole_screen(kind)
    named = {"inject": frozenset(change["injects"] or ()), "group": frozenset(map(UUID, change["groups"] or ()))}
    return {
        renderer: named[subject.per] or None if subject.per else None
        for renderer in whole_screen(kind)
        if not (subject := subject_of(renderer)).topics.isdisjoint(change["about"])
    }


class Drawing:
    """One reading of the database, from which some of an exercise's screens are drawn.

    `viewers` has the fragments that each of them shows now.
    """

    def __init__(self, viewers: Mapping[Viewer, Fragments]) -> None:
        self._shown = viewers
        self._exercise_id = next(iter(viewers)).exercise_id
        self._groups = {viewer.group_id for viewer in viewers if viewer.group_id}

    @cached_property
    def _of_all(self) -> Record | None:
        return live_record(self._exercise_id)

    @cached_property
    def _of_groups(self) -> Record | None:
        return live_record(self._exercise_id, self._groups) if len(self._groups) <= MAX_NAMED_GROUPS else self._of_all

    def draw(
        self, wanted: dict[Viewer, Wanted], should_stop: Callable[[], bool] = lambda: False
    ) -> dict[Viewer, Drawn | None]:
        """Render what is wanted of each screen, or of those that it reaches before it should stop.

        A viewer who may no longer look gets None.
        """
        drawn: dict[Viewer, Drawn | None] = {}
        for language, viewers in _by_language(wanted):
            with translation.override(language):
                for viewer in viewers:
                    if should_stop():
                        return drawn
                    drawn[viewer] = self._draw(viewer, wanted[viewer])
        return drawn

    def _draw(self, viewer: Viewer, wanted: Wanted) -> Drawn | None:
        record = self._of_groups if viewer.group_id else self._of_all
        if record is None or not viewer.is_allowed(record):
            return None
        if (named := wanted.get(inject_fragments)) is not None:
            # Word of an earlier release may be late or lost, and no inject may come ahead of it.
            wanted = wanted | {inject_fragments: named | missing_injects(record, viewer, self._shown[viewer])}
        return {
            render: render(record, viewer) if only is None else render(record, viewer, only)
            for render, only in wanted.items()
        }


def render_screens(viewers: set[Viewer]) -> dict[Viewer, Fragments | None]:
    """Render the whole screen of each viewer, all of one exercise. One who may no longer look gets None."""
    drawn = Drawing({viewer: {} for viewer in viewers}).draw({viewer: whole_screen(viewer.kind) for viewer in viewers})
    return {viewer: None if each is None else joined(each) for viewer, each in drawn.items()}


def joined(drawn: Drawn) -> Fragments:
    return {name: fragment for fragments in drawn.values() for name, fragment in fragments.items()}


def warm_cache(viewers: set[Viewer], should_stop: Callable[[], bool] = lambda: False) -> None:
    """Render the next injects as these viewers will see them, so that their release need not. Nothing is pushed."""
    if not (viewers and (record := live_record(next(iter(viewers)).exercise_id))):
        return
    coming = coming_injects(record)
    for language, alike in _by_language(viewers):
        with translation.override(language):
            for viewer in alike:
                if should_stop():
                    return
                cache_injects(record, viewer, coming)


def _by_language(viewers: Iterable[Viewer]) -> Iterable[tuple[str, Iterable[Viewer]]]:
    language = attrgetter("language")
    return groupby(sorted(viewers, key=language), language)
