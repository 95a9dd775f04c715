"""Reading a time written on a sheet as a moment of the scenario, or saying why it cannot be one."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.models import PaperRun
from exercises.models import Exercise, Inject
from exercises.record import Record
from exercises.setup.agenda import planned_minutes
from injects.common.errors import UserError
from injects.common.formatting import hhmm, utc_and_local
from injects.common.parsing.times import moments_between, read_time

# A group with no screen does not stop when the room's clock does, and a last round runs over.
OVERRUN = timedelta(minutes=45)
DATED = re.compile(r"\s*(?P<day>[0-9]{4}-[0-9]{2}-[0-9]{2})[\sT,]+(?P<time>.*)", re.DOTALL)


@dataclass(frozen=True)
class Window:
    """The scenario times at which something can have been written."""

    first: datetime
    last: datetime
    zone: tzinfo = UTC  # The group's.

    @property
    def spans_days(self) -> bool:
        return self.last - self.first >= timedelta(hours=23)

    def written(self, moment: datetime) -> str:
        """Format a moment in UTC, such that `read` gives it back."""
        return f"{moment:%Y-%m-%d %H:%M}" if self.spans_days else hhmm(moment)

    def spelled(self, moment: datetime) -> str:
        """Format a moment for a message, in UTC and local time."""
        return (f"{moment:%Y-%m-%d} " if self.spans_days else "") + utc_and_local(moment, self.zone)

    def read(self, text: str, *, local: bool) -> datetime:
        day = None
        if dated := DATED.fullmatch(text):
            try:
                day, text = date.fromisoformat(dated["day"]), dated["time"]
            except ValueError:
                raise UserError(_("There is no such date. Type it as year-month-day.")) from None
        typed = read_time(text).replace(second=0)
        zone, other = (self.zone, UTC) if local else (UTC, self.zone)
        moments = self._moments(typed, typed.tzinfo or zone, day)
        if len(moments) == 1:
            return moments[0]
        if moments:
            problem = _("That time came round more than once. Type it in UTC with its date, like %(example)s.")
            raise UserError(problem % {"example": f"{moments[0]:%Y-%m-%d %H:%M}"})
        problem = _("That cannot be the scenario time. It must be from %(first)s to %(last)s.")
        problem %= {"first": self.spelled(self.first), "last": self.spelled(self.last)}
        if not typed.tzinfo and self._moments(typed, other, day):
            problem += " " + (_("It would fit as UTC.") if local else _("It would fit as local time."))
        raise UserError(problem)

    def _moments(self, typed: time, zone: tzinfo, day: date | None) -> list[datetime]:
        moments = moments_between(self.first, self.last, typed, zone)
        return [each for each in moments if day in (None, each.astimezone(zone).date())]


def _minute(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0)


def sheet_window(record: Record, zone: tzinfo, inject: Inject | None = None) -> Window:
    """Return the window for the times on a sheet.

    It runs from the start, or from the opening of this inject's envelope, until the exercise can have ended.
    """
    first = record.exercise.scenario.opening_time
    ends = [first, record.anchor.clock.at(timezone.now()).scenario_time]
    if run := PaperRun.objects.filter(exercise=record.exercise).first():
        ends.append(first + timedelta(minutes=run.minutes or 0))
    for release in record.releases:
        round = record.round_of(release.inject)
        ends.append(release.scenario_time + timedelta(minutes=planned_minutes(round) if round else 0))
        if release.inject == inject:
            first = min(release.scenario_time, release.inject.due_at or release.scenario_time)
    return Window(_minute(first), _minute(max(ends) + OVERRUN), zone)


def script_window(exercise: Exercise) -> Window:
    """Return the window in which an envelope with no set time can have been opened."""
    scenario = exercise.scenario
    last_due = max([scenario.opening_time, *filter(None, map(scenario.due, scenario.injects))])
    return Window(scenario.opening_time, last_due + timedelta(minutes=exercise.length_minutes) + OVERRUN)
