"""Which bulletins arrived after a newer one, because they were held or were stuck in a chain.

Every screen, mail and feed marks them by this rule, so that an old warning is not taken for the latest word.
"""

from collections.abc import Hashable, Iterable
from datetime import UTC, datetime

from django.utils.translation import gettext as _

from exercises.models import Group, Inject, Product, Release
from exercises.reach import comes_direct
from exercises.record import Record
from injects.bulletins.bulletin import MessageKind
from injects.common.formatting import utc

NEVER = datetime.max.replace(tzinfo=UTC)


def issue_order(inject: Inject) -> tuple[datetime, int] | None:
    """Return the time and number that order an inject's bulletin. Other injects and dummy messages have none."""
    # Not `content`, which would parse every bulletin for each mail and each push.
    bulletin = inject.document.get("bulletin")
    if not bulletin or bulletin.get("kind") == MessageKind.DUMMY:
        return None
    return datetime.fromisoformat(bulletin["issued_at"]), bulletin.get("number") or 0


def _series(inject: Inject) -> tuple[int | None, str | None, bool]:
    bulletin = inject.document["bulletin"]
    return inject.part, bulletin.get("centre"), bulletin.get("kind") == MessageKind.DOMESTIC


def overtaken_by(inject: Inject, earlier: Iterable[Inject]) -> Inject | None:
    """Return the newest bulletin of the same track among those that came earlier, if it is newer than this one."""
    if (own := issue_order(inject)) is None:
        return None
    found, newest = None, own
    for other in earlier:
        order = issue_order(other) if other.part == inject.part else None
        # Each centre counts its own messages, so only its own numbers break a tie.
        if order and order > newest and (order[0] > own[0] or _series(other) == _series(inject)):
            found, newest = other, order
    return found


def reached_at(record: Record, group: Group, release: Release) -> datetime | None:
    """Return the wall time at which a release reached a group, or None if it has not."""
    if comes_direct(release, group, record.groups):
        return release.wall_time
    hop = record.hops.get((release.pk, group.pk))
    return hop.stored_at if hop else None


def late_for(record: Record, group: Group) -> dict[int, Inject]:
    """Return, by the id of each release that reached a group late, the bulletin that overtook it."""
    releases = record.releases_for(group)
    # Groups with no office above them get each release at the same moment.
    alike = group.pk if group.above_id else tuple(release.pk for release in releases)
    return record.shared(("late", alike), lambda: late_for_all(record, [group], releases))


def latest_bulletin(record: Record, group: Group) -> Release | None:
    """Return the last bulletin to reach a group that no newer one overtook."""
    late = late_for(record, group)
    bulletins = (each for each in reversed(record.releases_for(group)) if each.inject.written.bulletin)
    return next((each for each in bulletins if each.pk not in late), None)


def late_for_all(record: Record, groups: Iterable[Group], releases: Iterable[Release]) -> dict[int, Inject]:
    """Return the same for a projector or the public, who see a release once the last of these groups has it."""
    groups = list(groups)

    def arrival(release: Release) -> tuple[datetime, int]:
        own = (group for group in groups if release.inject.is_for(group) or record.has(group, release))
        times = (reached_at(record, group, release) or NEVER for group in own)
        return max(times, default=release.wall_time), release.pk

    late: dict[int, Inject] = {}
    newest: dict[Hashable, Inject] = {}
    # An envelope is recorded afterwards, in any order.
    for release in sorted((each for each in releases if not each.on_paper and issue_order(each.inject)), key=arrival):
        if newer := overtaken_by(release.inject, newest.values()):
            late[release.pk] = newer
        else:
            newest[_series(release.inject)] = release.inject
    return late


def late_notice(newer: Inject | None) -> str:
    """Return the words that go above a bulletin which `newer` overtook, or "" if none did."""
    if not (order := issue_order(newer) if newer else None):
        return ""
    words = _("Late: the message of %(time)s is newer, and came first. This one does not replace it.")
    if order[1]:
        words = _("Late: message %(number)d, of %(time)s, is newer, and came first. This one does not replace it.")
    return words % {"time": utc(order[0]), "number": order[1]}


def was_misled(record: Record, group: Group, product: Product) -> bool:
    """Return whether a product was issued while a message that was later recalled was on the group's screen."""
    return not product.from_paper and any(
        release.wall_time <= product.wall_time <= release.recalled_at
        for release in record.all_releases
        if release.recalled_at and issue_order(release.inject) and record.has(group, release)
    )
