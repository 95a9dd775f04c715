"""What a simulated group issues: what its procedure asks for in each zone, but for one typical mistake."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from enum import Enum, auto

from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from evaluations.decisions.reference import Expected, Standing, standings
from exercises.models import Group, Product, Release
from exercises.procedures.store import procedure_of
from exercises.product_text import offered_text
from exercises.record import Record, bulletins_of
from exercises.responses.entries import Envelope
from exercises.responses.products import issue_product
from injects.alert_zones.coast import CoastZone
from injects.vocabulary import PROTECTIVE_LEVELS, Channel, Level, Recipient, level_rank


class Habit(Enum):
    """They go to the groups in this order, round and round."""

    CAREFUL = auto()
    HASTY = auto()  # Gives the all clear with its cancellation.
    FORGETFUL = auto()  # Gives no update and no all clear.
    MISSES_A_ZONE = auto()  # In its first alert.
    NO_CHANNEL = auto()  # For its first alert.
    SLOW = auto()  # Chooses its first alert, and issues it only after the next message.
    OVERCAUTIOUS = auto()  # Evacuates the whole coast for any threat.


RECIPIENTS = [Recipient.DISASTER_OFFICE, Recipient.LOCAL_AUTHORITIES, Recipient.MEDIA, Recipient.PUBLIC]
LEVEL_EXPECTED = {
    Expected.WARNING: Level.WARNING,
    Expected.EITHER: Level.WARNING,
    Expected.ADVISORY: Level.ADVISORY,
    Expected.WATCH: Level.WATCH,
}


class Decider:
    """One simulated group's decision, once it has had these releases."""

    def __init__(self, record: Record, group: Group, had: Sequence[Release]) -> None:
        self.record, self.group, self.had = record, group, had
        self.habit = list(Habit)[(group.position - 1) % len(Habit)]
        self.procedure = procedure_of(record, group)
        self.in_force = record.zone_products(group)

    @cached_property
    def levels(self) -> dict[CoastZone, Level]:
        """The level that the group means each zone to be at."""
        asked = standings(self.record, self.group, self.had)
        levels = {zone: self._level_for(zone, standing) for zone, standing in asked.items()}
        if self.habit == Habit.OVERCAUTIOUS and set(levels.values()) & set(PROTECTIVE_LEVELS):
            return dict.fromkeys(levels, Level.WARNING)
        return levels

    @property
    def level(self) -> Level:
        """The one that sums up its coast."""
        return max(self.levels.values(), key=lambda level: (level_rank(level), list(Level).index(level)))

    @property
    def channels(self) -> list[Channel]:
        return [Channel.BROADCAST, Channel.SMS, *([Channel.SIREN] if self.level == Level.WARNING else [])]

    def _level_for(self, zone: CoastZone, standing: Standing) -> Level:
        product = self.in_force[zone]
        current = Level(product.level) if product else Level.NONE
        if standing.over:
            return Level.CANCELLATION if level_rank(current) else current
        return LEVEL_EXPECTED.get(standing.expected, Level.INFORMATION if bulletins_of(self.had) else current)

    def act(self, now: datetime) -> None:
        """Issue a product for each level that is new to a zone or due an update, the highest first.

        An office below another issues none: it passes on those that it gets.
        """
        if self.group.above_id:
            return
        time = self.record.anchor.clock.at(now).scenario_time
        due = defaultdict(list)
        for zone, level in self.levels.items():
            if self._needs_product(self.in_force[zone], level, time):
                due[level].append(zone)
        for level in filter(due.get, Level):
            zones, channels = due[level], self.channels
            if level in PROTECTIVE_LEVELS and self._is_first_alert:
                if self.habit == Habit.SLOW:
                    continue
                if self.habit == Habit.NO_CHANNEL:
                    channels = []
                if self.habit == Habit.MISSES_A_ZONE:
                    zones = zones[1:] or zones
            self._issue(now, level, zones, channels)
        if self.habit == Habit.HASTY and due[Level.CANCELLATION]:
            self._issue(now, Level.ALL_CLEAR, due[Level.CANCELLATION], self.channels)
        self.give_all_clear(now)

    def _needs_product(self, product: Product | None, level: Level, time: datetime) -> bool:
        if product is None:
            return level != Level.NONE
        if product.level != level or product.lacks:
            return True
        every = self.procedure.update_every_minutes
        if not (every and level_rank(level)) or self.habit == Habit.FORGETFUL:
            return False
        # It acts only on a message, and the next may come too late.
        return time - product.scenario_time >= timedelta(minutes=every) / 3

    @cached_property
    def _is_first_alert(self) -> bool:
        earlier = standings(self.record, self.group, self.had[:-1])
        return not any(standing.calls_for_alert for standing in earlier.values())

    @property
    def all_clear_at(self) -> datetime | None:
        """The scenario time at which its wait is over, if it has cancelled and means to give an all clear."""
        times = [each.scenario_time for each in self.in_force.values() if each and each.level == Level.CANCELLATION]
        if not times or self.habit == Habit.FORGETFUL:
            return None
        return max(times) + timedelta(minutes=self.procedure.all_clear_wait_minutes or 0)

    def give_all_clear(self, now: datetime) -> None:
        """Give the all clear, if it is due."""
        if self.all_clear_at and self.all_clear_at <= self.record.anchor.clock.at(now).scenario_time:
            zones = [zone for zone, each in self.in_force.items() if each and each.level == Level.CANCELLATION]
            self._issue(now, Level.ALL_CLEAR, zones, [Channel.BROADCAST, Channel.LOUDSPEAKER])

    def _issue(self, now: datetime, level: Level, zones: Sequence[CoastZone], channels: list[Channel]) -> None:
        keys = None if len(zones) == len(self.in_force) else [zone.key for zone in zones]
        text = _("Simulated: %(text)s") % {"text": offered_text(self.record, self.group, level, keys)}
        details = {"zones": keys, "recipients": RECIPIENTS, "channels": channels, "text": text, "offered_text": text}
        issue_product(self.group, Envelope(arrived_at=now), level=level, must_be_complete=True, **details)
