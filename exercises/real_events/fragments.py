"""Live fragments for real events and false alarms. See static/js/real-events.js."""

from typing import Any

from django.urls import reverse

from exercises.models import Event, Exercise, Status
from exercises.models.real_events import FalseAlarm
from exercises.record import Record
from exercises.screens.fragments import Fragments, region, render_element, shows
from exercises.screens.viewers import Kind, Viewer
from exercises.topics import Topic
from injects.common.formatting import utc


@shows(Topic.REAL_EVENTS, first=True)
def real_world_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the one fragment that holds the current stop and minor events."""
    return record.shared("real-world", lambda: {"real-world": {"data": notices(record.exercise)}})


@shows(Topic.STATUS, Topic.REAL_EVENTS)
def alarm_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return false alarms for a console or a group, and a facilitator's controls."""
    if viewer.kind == Kind.CONSOLE:
        assert viewer.user_id
        minor = real_world_fragments(record, viewer)["real-world"]["data"]["minor"]
        return _console_fragments(record, minor, record.members[viewer.user_id].facilitates)
    own = [alarm for alarm in _alarms(record) if alarm.group_id == viewer.group_id]
    url = reverse("false-alarm-by-group", args=[viewer.group_id]) if own and viewer.kind == Kind.GROUP else ""
    return _alarm_fragments(own, url)


def notices(exercise: Exercise) -> dict[str, Any]:
    """Return, as data, the stop that covers every screen and the minor events announced on them."""
    stop = exercise.stops.select_related("event").last() if exercise.real_event_at else None
    minor = exercise.announcements.filter(withdrawn_at=None).select_related("event")
    return {
        "stop": stop and {"id": stop.pk, "before": stop.status_before, **_words(stop.event)},
        "minor": [{"id": each.pk, **_words(each.event)} for each in minor],
    }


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
