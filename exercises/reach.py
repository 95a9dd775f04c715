"""Which groups get an inject at once, and which must wait for the office above them."""

from collections.abc import Iterator, Mapping
from uuid import UUID

from exercises.models import Group, Hop, Inject, Release


def offices_above(group: Group, groups: Mapping[UUID, Group]) -> Iterator[Group]:
    """Yield the offices above a group, nearest first."""
    while group.above_id:
        group = groups[group.above_id]
        yield group


def travels_down(inject: Inject) -> bool:
    """Return whether an inject is passed from office to office.

    A bulletin is. Shaking, a rumour or a phone call needs nobody to relay it.
    """
    return inject.written.bulletin is not None


def comes_direct(release: Release, group: Group, groups: Mapping[UUID, Group]) -> bool:
    """Return whether a group gets a release at once, without waiting for an office above it."""
    inject = release.inject
    if not inject.is_for(group):
        return False
    if release.on_paper or not group.above_id or not travels_down(inject):
        return True
    return not any(map(inject.is_for, offices_above(group, groups)))


def has_reached(release: Release, group: Group) -> bool:
    """Return whether a release has reached one group. A whole exercise's screens use `Record.releases_for`."""
    groups = {each.pk: each for each in group.exercise.groups.all()} if group.above_id else {}
    return comes_direct(release, group, groups) or Hop.objects.filter(release=release, to=group).exists()


def has_ever_reached(inject: Inject, group: Group) -> bool:
    """Return whether a released inject ever reached a group, though it may have been recalled since."""
    if not group.above_id and inject.is_for(group):
        return True
    return any(has_reached(release, group) for release in inject.releases.all())
