"""When a group may give the all clear: the one duty that is worse done early than late."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils import timezone

from exercises.models import Group
from exercises.procedures.store import procedure_of
from exercises.record import Record
from injects.bulletins.outlook import concerning, highest_band
from injects.vocabulary import Band, Level


@dataclass(frozen=True)
class Wait:
    ends_at: datetime | None  # None: the threat still stands.
    now: datetime  # In scenario time, which stops at the end.

    def is_over_at(self, time: datetime) -> bool:
        return self.ends_at is not None and time >= self.ends_at.replace(second=0, microsecond=0)


def all_clear_wait(record: Record, group: Group) -> Wait | None:
    """Return the wait before a group's all clear, or None if no message threatened its coast.

    It runs from the final message, or from the group's own cancellation if that came later.
    """
    territory = group.territory
    bulletins = concerning(territory, record.bulletins(group)) if territory else []
    if not territory or highest_band(territory, bulletins) in (None, Band.UNDER_03M):
        return None
    now = record.anchor.clock.at(timezone.now()).scenario_time
    if not bulletins[-1].final:
        return Wait(None, now)
    final = next(each for each in record.releases_for(group) if each.inject.content.bulletin == bulletins[-1])
    ends = [each.scenario_time for each in record.products(group) if each.counts and each.level == Level.CANCELLATION]
    minutes = procedure_of(record, group).all_clear_wait_minutes or 0
    return Wait(max([final.scenario_time, *ends[-1:]]) + timedelta(minutes=minutes), now)
