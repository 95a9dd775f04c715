"""The alert levels that a group has been under: those it issued, and those a domestic bulletin gave it."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from evaluations.decisions.course import FIRST, Course, Moment, ReceivedMessage
from exercises.models import Group
from exercises.reach import offices_above
from exercises.record import Record
from injects.bulletins.bulletin import Bulletin, MessageKind
from injects.bulletins.outlook import is_for_others, level_given
from injects.geography.territories import Territory
from injects.vocabulary import Level


@dataclass(frozen=True)
class LevelInForce:
    """An alert level that a group was under, with when it began and where it came from."""

    level: Level
    since: Moment
    message: ReceivedMessage | None = None  # None: the group's own product.

    @property
    def source(self) -> str:
        return self.message.name if self.message else _("Own product")


def levels_of(record: Record, group: Group, course: Course) -> list[LevelInForce]:
    """Return the levels that a group has been under, in order.

    A municipality that plays no country is in that of the office above it.
    """
    offices = (group, *offices_above(group, record.groups))
    territory = next(filter(None, (office.territory for office in offices)), None)
    levels = [LevelInForce(Level(each.product.level), each.at) for each in course.issued]
    newest = FIRST
    for heard in course.heard:
        # A held bulletin that comes after a later one changes nothing.
        if (level := _domestic_level(heard.bulletin, territory)) and heard.bulletin.issued_at >= newest:
            levels.append(LevelInForce(level, heard.at, heard))
            newest = heard.bulletin.issued_at
    return sorted(levels, key=lambda each: each.since.order)


def _domestic_level(bulletin: Bulletin, territory: Territory | None) -> Level | None:
    if bulletin.kind != MessageKind.DOMESTIC or (territory and is_for_others(bulletin, territory)):
        return None
    if territory and (level := level_given(territory, bulletin)):
        return level
    # With no country to go by, only a bulletin that has one level for everybody gives it any.
    levels = {alert.level for alert in bulletin.alerts if not (territory and alert.regions)}
    if len(levels) == 1:
        return levels.pop()
    return Level.CANCELLATION if bulletin.final else None
