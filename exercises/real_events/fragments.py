"""Live fragments for real events and false alarms. See static/js/real-events.js."""

from functools import partial
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.urls import reverse

from exercises.models import Event, Exercise, Status
from exercises.models.real_events import Announcement, FalseAlarm
from exercises.prepared import Prepared
from exercises.record import Record
from exercises.screens.fragments import Fragments, region, render_element
from exercises.screens.viewers import Kind, Viewer
from injects.common.formatting import utc


def real_world_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the one fragment that holds the current stop and minor events."""
    return record.shared("real-world", lambda: {"real-world": {"data": notices(record.exercise)}})


def real_events_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the notices, plus false alarms for a console or a group, and a facilitator's controls."""
    fragments = dict(real_world_fragments(record, viewer))
    if viewer.kind == Kind.CONSOLE:
        assert viewer.user_id
        facilitates = record.members[viewer.user_id].facilitates
        render = partial(_console_fragments, record, fragments["real-world"]["data"]["minor"], facilitates)
        fragments |= record.shared(("real-world", facilitates, viewer.language), render)
    elif viewer.kind in (Kind.GROUP, Kind.PREVIEW):
        own = [alarm for alarm in _alarms(record) if alarm.group_id == viewer.group_id]
        url = reverse("false-alarm-by-group", args=[viewer.group_id]) if own and viewer.kind == Kind.GROUP else ""
        fragments |= _alarm_fragments(own, url)
    return fragments


def notices(exercise: Exercise) -> dict[str, Any]:
    """Return, as data, the stop that covers every screen and the minor events announced on them."""
    stop = exercise.stops.select_related("event").last() if exercise.real_event_at else None
    return {
        "stop": stop and {"id": stop.pk, "before": stop.status_before, **_words(stop.event)},
        "minor": [{"id": each.pk, **_words(each.event)} for each in _standing_announcements(exercise.pk)],
    }


@Prepared
def _standing_announcements(exercise_id: UUID) -> QuerySet[Announcement]:
    return Announcement.objects.filter(exercise=exercise_id, withdrawn_at=None).select_related("event")


def _words(event: Event) -> dict[str, str]:
    return {"time": utc(event.wall_time), "words": event.text}


def false_alarms(exercise: Exercise) -> list[FalseAlarm]:
    return list(exercise.false_alarms.select_related("event").prefetch_related("remedies"))


def _alarms(record: Record) -> list[FalseAlarm]:
    return record.shared("false-alarms", lambda: false_alarms(record.exercise))


def _console_fragments(record: Record, minor: list[dict[str, Any]], facilitates: bool) -> Fragments:
    exercise = record.exercise
    fragments = _alarm_fragments(_alarms(record), reverse("false-alarm-by-staff", args=[exercise.pk]))
    unset = exercise.status == Status.DRAFT and exercise.scheduled and not exercise.starts_at
    missed = exercise.stops.exclude(missed_start=None).last() if unset else None
    if facilitates and (minor or missed):
        context = {"exercise": exercise, "minor": minor, "missed": missed}
        fragments |= region("real-event-standing", "real_events/standing.html", context)
    return fragments


def _alarm_fragments(alarms: list[FalseAlarm], url: str) -> Fragments:
    """Return the fragments of false alarms, placed newest first.

    Each alarm has two, because the one that holds the form is never replaced.
    """
    fragments: Fragments = {}
    for alarm in alarms:
        context = {"alarm": alarm, "url": url}
        fragments[f"alarm-{alarm.pk}"] = render_element("false-alarms", "real_events/alarm.html", context, -alarm.pk)
        fragments |= region(f"alarm-text-{alarm.pk}", "real_events/alarm_text.html", context)
    return fragments
