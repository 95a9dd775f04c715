"""Summarise real events and false alarms for the report."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from exercises.models import Event, Group
from exercises.models.real_events import Announcement, FalseAlarm, Stop
from exercises.real_events.fragments import false_alarms
from exercises.record import Record
from injects.common.formatting import duration


@dataclass(frozen=True)
class Summary:
    stops: list[Stop]
    announcements: list[Announcement]
    false_alarms: list[FalseAlarm]
    started_at: datetime | None

    def __bool__(self) -> bool:
        return bool(self.stops or self.announcements or self.false_alarms)

    @property
    def finding(self) -> str:
        sentences = []
        if count := len(self.stops):
            text = ngettext(
                "A real event stopped the exercise for %(length)s.",
                "Real events stopped the exercise %(count)d times, for %(length)s in all.",
                count,
            )
            lengths = [stop.length for stop in self.stops if stop.length is not None]
            if len(lengths) < count:
                sentences.append(_("The exercise was stopped for a real event when this report was made."))
            else:
                sentences.append(text % {"count": count, "length": long_duration(sum(lengths, timedelta()))})
            if self.stops[-1].ended_the_exercise:
                sentences.append(_("It was then ended."))
        if count := len(self.announcements):
            text = ngettext(
                "%(count)d minor real event was announced without stopping.",
                "%(count)d minor real events were announced without stopping.",
                count,
            )
            sentences.append(text % {"count": count})
        if count := len(self.false_alarms):
            text = ngettext(
                "%(count)d false alarm among the public was logged.",
                "%(count)d false alarms among the public were logged.",
                count,
            )
            sentences.append(text % {"count": count})
        return " ".join(sentences)


def summarise(record: Record, only: Group | None = None) -> Summary:
    """Gather the stops, minor events and false alarms. With `only`, the false alarms are those that it logged."""
    exercise = record.exercise
    return Summary(
        stops=list(exercise.stops.select_related("event")),
        announcements=list(exercise.announcements.select_related("event")),
        false_alarms=[each for each in false_alarms(exercise) if not only or each.group_id == only.pk],
        started_at=exercise.events.filter(kind=Event.Kind.START).values_list("wall_time", flat=True).first(),
    )


def long_duration(span: timedelta) -> str:
    hours, minutes = divmod(round(span / timedelta(minutes=1)), 60)
    return _("%(hours)d h %(minutes)02d min") % {"hours": hours, "minutes": minutes} if hours else duration(span)
