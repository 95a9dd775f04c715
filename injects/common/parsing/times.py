"""The one grammar for a typed time of day, and the one way of finding the day that it falls on.

Forms, inject lists and timing sheets all read through `parse_time`, so a spelling added here reaches them all.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, tzinfo

from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.text import plain

LONGEST_TIME = 80
SAME_ZONES = {
    "utc": ("z", "zulu", "gmt", "tu", "+00:00", "+0000"),
    "local": ("l", "lt", "hl", "loc", "locale", "hora local", "heure locale", "local time"),
}
ZONE_NAME = (
    r"(?:utc|gmt|tu) ?[+-] ?[0-9][0-9:h]{0,4}|utc|gmt|zulu|tu|z"
    r"|(?:hora |heure )?locale?(?: time)?|hl|lt|[aecp][sd]t|hst"
)
# A bare offset west of UTC needs its zero, or seconds before it: 10:06-10 may be a span.
ZONE_AT_END = re.compile(
    rf"(?<![a-z])[ (]*(?P<zone>{ZONE_NAME}|m[sd]t|loc|l|\+[01][0-9](?::?[0-5][0-9])?|-0[0-9]:?[03]0"
    r"|(?<=:[0-9]{2}:[0-9]{2})-[01][0-9](?::?[0-5][0-9])?)\)?$"
)
TIME = re.compile(
    r"""(?P<hour>[0-9]{1,2}?)
        (?: \s*(?:[:h.,]|heures?)?\s* (?P<minute>[0-9]{2}) (?::(?P<second>[0-9]{2}))?
          | (?P<whole_hour>\s*h(?:eures?)?) )?
        (?: \s* (?P<half>[ap]) \.? \s* m \.? | (?<=[0-9]{2})\s*h(?:rs?|oras|ours|eures?|s)?\.? )?
        \s* (?P<utc>utc|gmt|tu|z)?""",
    re.VERBOSE,
)
NAMED_TIMES = {"noon": 720, "midday": 720, "mediodia": 720, "midi": 720, "12:00 m": 720, "12:00 m.": 720}  # Minutes.
MIDNIGHT = ("midnight", "medianoche", "minuit")
# Other spellings, each with the one of TIME that it becomes.
SPELLINGS = (
    (r"^([0-9]{2})([0-9]{2})([0-9]{2})$", r"\1:\2:\3"),  # 100630
    (r"^([0-9]{1,2}) ?[.h] ?([0-9]{2}) ?(?:\.|m|mn|min) ?([0-9]{2}) ?s?\b", r"\1:\2:\3"),  # 10h06m30s
    (r"(?<=[0-9]) ?([ap])$", r" \1m"),  # 3:45p
    (r" de la manana$| du matin$", " am"),
    (r" de la (?:tarde|noche)$", " pm"),
)
# These are also ways to write how long something took.
LIKE_A_LENGTH = (
    (r"(?<=h) ?([0-9]{2}) ?(?:m|mn|min)$", r"\1"),  # 1h24min
    (r"^([0-9]{1,2}) ?(?:hours|horas|hs|heures?(?=\.))\.?$", r"\1h"),  # 2 horas
)


@dataclass(frozen=True)
class TypedTime:
    clock: time
    zone: str = ""  # As typed, in lower case.
    has_half: bool = False  # It says am or pm.
    is_next_day: bool = False  # 24:05
    is_irregular: bool = False  # 24:05, 14:22 pm or 2 horas: taken as meant from a file, but asked again in a form.

    @property
    def usual_zone(self) -> str:
        """The zone, with every name for UTC as "utc" and every name for local time as "local"."""
        return next((name for name, others in SAME_ZONES.items() if self.zone in others), self.zone)


def parse_time(text: str) -> TypedTime:
    """Read a time of day, and any zone after it: 15:45, 1545Z, 15h45, 3:45 pm AST, noon."""
    text, zone = re.sub(r"(?<=:[0-9]{2}:[0-9]{2})[.,][0-9]+", "", plain(text)), ""
    if len(text) > LONGEST_TIME:
        raise _not_a_time()
    if found := ZONE_AT_END.search(text):
        text, zone = text[: found.start()].rstrip(), found["zone"]
    if text in NAMED_TIMES or text in MIDNIGHT:
        return TypedTime(time(*divmod(NAMED_TIMES.get(text, 0), 60)), zone)

    usual = _respelled(text, SPELLINGS)
    text = _respelled(usual, LIKE_A_LENGTH)
    found = TIME.fullmatch(text)
    if not found or not (found["minute"] or found["half"] or found["whole_hour"]):
        raise _not_a_time()
    hour, minute, second = (int(found[name] or 0) for name in ("hour", "minute", "second"))
    half = found["half"]
    is_next_day = hour == 24 and bool(found["minute"]) and not half
    needless_pm = 13 <= hour <= 23 and half == "p"
    if is_next_day:
        hour = 0
    elif half and not needless_pm:
        if not 1 <= hour <= 12:
            raise _not_a_time()
        hour = hour % 12 + (12 if half == "p" else 0)
    if hour > 23 or minute > 59 or second > 59 or (zone and found["utc"]):
        raise _not_a_time()
    return TypedTime(
        time(hour, minute, second),
        zone or found["utc"] or "",
        has_half=bool(half) and not needless_pm,
        is_next_day=is_next_day,
        is_irregular=is_next_day or needless_pm or text != usual,
    )


def read_time(text: str) -> time:
    """Read a time typed in a form, refusing any zone but UTC. The result has a zone only if the text says UTC."""
    typed = parse_time(text)
    if typed.is_irregular or typed.usual_zone not in ("", "utc"):
        raise _not_a_time()
    return typed.clock.replace(tzinfo=UTC if typed.zone else None)


def _respelled(text: str, spellings: Iterable[tuple[str, str]]) -> str:
    for pattern, replacement in spellings:
        text = re.sub(pattern, replacement, text)
    return text


def _not_a_time() -> UserError:
    return UserError(_("Type a time as hours and minutes, like 09:30 or 2130."))


def moments_on(days: Iterable[date], typed: time, zone: tzinfo) -> list[datetime]:
    """List each moment of those days at which a clock in `zone` shows the typed time, in UTC and in order.

    When summer time ends an hour happens twice, and when it starts one never does.
    """
    zone, clock = typed.tzinfo or zone, typed.replace(tzinfo=None)
    moments = (moment for day in days for moment in _both_folds(day, clock, zone))
    return sorted(moment for moment in moments if moment.astimezone(zone).time() == clock)


def moments_between(first: datetime, last: datetime, typed: time, zone: tzinfo) -> list[datetime]:
    """List each moment from `first` to `last` at which a clock in `zone` shows the typed time."""
    days = _days_around(first, last, typed.tzinfo or zone)
    return [moment for moment in moments_on(days, typed, zone) if first <= moment <= last]


def nearest(
    typed: time, zone: tzinfo, to: datetime, *, days: Iterable[date] = (), not_before: datetime | None = None
) -> datetime:
    """Find the moment closest to `to` at which a clock in `zone` shows the typed time, on `days` if any are given.

    Of an hour that happens twice, the first is passed over if it alone comes before `not_before`.
    """
    zone, moments = typed.tzinfo or zone, []
    for day in list(days) or _days_around(to, to, zone):
        folds = _both_folds(day, typed, zone)
        moments += [moment for moment in folds if not_before and moment >= not_before] or folds
    return min(moments, key=lambda moment: abs(moment - to))


def _days_around(first: datetime, last: datetime, zone: tzinfo) -> list[date]:
    start, end = first.astimezone(zone).date(), last.astimezone(zone).date()
    return [start + timedelta(days=step) for step in range(-1, (end - start).days + 2)]


def _both_folds(day: date, typed: time, zone: tzinfo) -> list[datetime]:
    moments = (datetime.combine(day, typed.replace(fold=fold), zone).astimezone(UTC) for fold in (0, 1))
    return list(dict.fromkeys(moments))
