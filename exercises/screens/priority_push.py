"""What a priority push is rendered from, and which screens can share one."""

from collections import defaultdict
from copy import copy
from uuid import UUID

from django.db.models import prefetch_related_objects
from django.utils.functional import cached_property

from exercises import frequent
from exercises.models import Exercise, Group, Release
from exercises.record import Record
from exercises.screens.injects import likenesses
from exercises.screens.viewers import Viewer


class PriorityRecord(Record):
    """A record of only the releases since `after`.

    Groups and injects are read each time, but decoded only if they have changed.
    """

    def __init__(self, exercise: Exercise, after: int) -> None:
        super().__init__(exercise)
        self._after = after

    @cached_property
    def groups(self) -> dict[UUID, Group]:
        return {group.pk: group for group in frequent.groups_in_brief.shared(self.exercise.pk)}

    @cached_property
    def releases(self) -> list[Release]:
        releases = frequent.standing_releases_after(self.exercise.pk, self._after)
        for release in releases:
            [release.inject] = frequent.inject.shared(release.inject_id)
            if not release.inject.to_everyone:
                release.inject = copy(release.inject)  # Its groups are no part of the shared row.
                prefetch_related_objects([release.inject], "groups")
        return releases


def batch_viewers(record: PriorityRecord, viewers: set[Viewer]) -> list[list[Viewer]]:
    """Group the viewers who may look by the priority push that they get.

    The largest set is first, so that most screens wait least.
    """
    of_groups, sorts = likenesses(record), defaultdict(list)
    for viewer in viewers:
        if viewer.group_id and viewer.is_allowed(record):
            sorts[viewer.language, of_groups[viewer.group_id]].append(viewer)
    return sorted(sorts.values(), key=len, reverse=True)
