"""The push that went ahead of a page, which is now any fragment whose subject is `first`."""

from collections import defaultdict
from collections.abc import Hashable
from uuid import UUID

from django.utils.functional import cached_property

from caribewave_site.compat.retired.screens import render_some
from exercises.models import Exercise, Release
from exercises.record import Record
from exercises.screens.fragments import Fragments
from exercises.screens.injects import inject_fragments
from exercises.screens.rendering import Wanted, subject_of, whole_screen
from exercises.screens.viewers import Kind, Viewer
from injects.common.preferences import reader_tag


class PriorityRecord(Record):
    """A record of only the releases since `after`."""

    def __init__(self, exercise: Exercise, after: int) -> None:
        super().__init__(exercise)
        self._after = after

    @cached_property
    def releases(self) -> list[Release]:
        return [each for each in self.all_releases if each.pk > self._after and not each.recalled_at]


def likenesses(record: Record) -> dict[UUID, int]:
    """Return a number for each group: the same for those whose injects read the same."""
    sorts: dict[str, int] = {}
    viewers = {key: Viewer(Kind.GROUP, record.exercise.pk, reader_tag(), key) for key in record.groups}
    return {key: sorts.setdefault(repr(inject_fragments(record, each)), len(sorts)) for key, each in viewers.items()}


def batch_viewers(record: Record, viewers: set[Viewer]) -> list[list[Viewer]]:
    of_groups = likenesses(record)
    sorts: dict[Hashable, list[Viewer]] = defaultdict(list)
    for viewer in viewers:
        if viewer.group_id and viewer.is_allowed(record):
            sorts[viewer.language, of_groups[viewer.group_id]].append(viewer)
    return sorted(sorts.values(), key=len, reverse=True)


def newest_release(parts: Fragments) -> int:
    return max((fragment["order"] for fragment in parts.values() if fragment.get("inside") == "injects"), default=0)


def render_priority(viewers: set[Viewer], after: int = 0) -> dict[Viewer, Fragments | None]:
    earlier = Release.objects.filter(inject__exercise=next(iter(viewers)).exercise_id, pk__lte=after)
    wanted: Wanted = {renderer: None for renderer in whole_screen(Kind.GROUP) if subject_of(renderer).first}
    shown = dict.fromkeys(f"release-{release.pk}" for release in earlier)
    return render_some(viewers, wanted | {inject_fragments: frozenset()}, shown)
