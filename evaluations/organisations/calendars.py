"""Writing an organisation's calendars as iCalendar feeds (RFC 5545), and renewing their addresses."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from typing import Any

import icalendar
from django.utils import timezone

from evaluations.models.organisations import Colleague
from exercises.models.exercise import new_token

MEDIA_TYPE = "text/calendar; charset=utf-8"
REFRESH = timedelta(hours=6)
LENGTH = timedelta(minutes=15)
CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]")


@dataclass(frozen=True)
class Event:
    uid: str  # The same at every fetch, so that a calendar changes the event and does not add another.
    start: date | datetime  # A date is all day.
    summary: str
    description: str
    url: str
    revision: int = 0


class Text(icalendar.vText):
    r"""An iCalendar text value that does its own escaping.

    The library's own escaping turns a typed \N, as in C:\Notes, into a line break.
    """

    def to_ical(self) -> bytes:
        return re.sub(r"[\\;,]", r"\\\g<0>", CONTROLS.sub(" ", self)).replace("\n", r"\n").encode()


def write_calendar(name: str, events: Iterable[Event]) -> bytes:
    calendar: Any = icalendar.Calendar()
    calendar.add("prodid", "-//CaribeWave//Calendar//EN")
    calendar.add("version", "2.0")
    # Each twice: as the standard has it, and as most programs read it.
    calendar.add("name", Text(name))
    calendar.add("x-wr-calname", Text(name))
    calendar.add("refresh-interval", icalendar.vDuration(REFRESH), parameters={"value": "DURATION"})
    calendar.add("x-published-ttl", icalendar.vDuration(REFRESH))
    now = timezone.now()
    for event in events:
        calendar.add_component(_component(event, now))
    return bytes(calendar.to_ical())


def _component(event: Event, now: datetime) -> Any:
    component: Any = icalendar.Event()
    component.add("uid", f"{event.uid}@caribewave")
    component.add("dtstamp", now)
    component.add("sequence", event.revision)
    if isinstance(event.start, datetime):
        # In UTC, so that the hour does not rest on what the reader's program knows of summer time.
        start = event.start.astimezone(UTC)
        component.add("dtstart", start)
        component.add("dtend", start + LENGTH)
    else:
        component.add("dtstart", event.start)
        component.add("dtend", event.start + timedelta(days=1))
    component.add("summary", Text(event.summary))
    component.add("description", Text(event.description))
    component.add("url", event.url)
    component.add("transp", "TRANSPARENT")
    return component


def renew_feeds(colleague: Colleague) -> None:
    """Give a colleague a new feed token. This person's old addresses stop working; their colleagues' do not."""
    colleague.feed_token = new_token()
    colleague.save(update_fields=["feed_token"])
