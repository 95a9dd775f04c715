"""Parse the time of day in a cell, and work out which moment it means."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo

from injects.common.errors import UserError
from injects.common.parsing.dates import DATE_TIME_GROUP, TypedDate, serial_date, take_day
from injects.common.parsing.times import LONGEST_TIME, ZONE_NAME, nearest, parse_time
from injects.common.text import plain
from injects.geography.time_zones import zone_called

DAY_SECONDS = 24 * 60 * 60
ABBREVIATIONS = {"ast": -4, "adt": -3, "est": -5, "edt": -4, "cst": -6, "cdt": -5, "pst": -8, "pdt": -7, "hst": -10}
OFFSET = r"(?P<sign>[+-]) ?(?P<hours>[01]?[0-9])(?:[:h]?(?P<minutes>[0-5][0-9]))?"
ZONE_IN_HEADING = re.compile(rf"(?<![a-z])(?:{ZONE_NAME})(?![a-z])")
SERIAL = re.compile(r"(?P<day>0?|[3-6][0-9]{4})[.,](?P<decimals>[0-9]+)")
CLOCK_FIRST = re.compile(r"[0-9]{1,2}[:h][0-9]{2}|[0-9]{4} ?z")
LEAD_IN = re.compile(r"^(?:received |recibido |recu )?(?:at |a las? |a |@ ?)?")
# Near enough to suggest a time, but not to count one: 10.1 is what a spreadsheet makes of 10.10.
ROUGH = re.compile(r"(?P<hour>[0-9]{1,2})(?:[.,](?P<tens>[0-5]))?")
AMONG_WORDS = re.compile(r"[0-9]{1,2}[:h.][0-9]{2}(?::[0-9]{2})?(?: ?[ap]\.? ?m\b\.?)?(?: ?(?:utc|z)\b)?")


@dataclass(frozen=True)
class ClockTime:
    clock: time
    day: TypedDate | None = None
    zone: str = ""  # As `zone_named` takes it.
    has_half: bool = False  # It says am or pm.

    @property
    def other_half(self) -> "ClockTime":
        return replace(self, clock=self.clock.replace(hour=(self.clock.hour + 12) % 24))

    @property
    def lacks_half(self) -> bool:
        return not self.has_half and 1 <= self.clock.hour <= 12


def _tidy(text: str) -> str:
    return re.sub("[−–—‐]", "-", plain(text)).lstrip("'")


def zone_named(name: str, home: tzinfo, at: datetime) -> tzinfo:
    """Return the time zone that a name means, or raise UserError. `home` is the office's own zone."""
    name = _tidy(name)
    # CDT is Cuba's summer time in Havana, and Chicago's elsewhere.
    if (
        re.fullmatch(r"|l|loc|hl|lt|(?:hora |heure )?locale?(?: time)?", name)
        or name.upper() == at.astimezone(home).tzname()
    ):
        return home
    if name in ("utc", "gmt", "zulu", "tu", "z"):
        return UTC
    if name in ABBREVIATIONS:
        return timezone(timedelta(hours=ABBREVIATIONS[name]))
    if (found := re.fullmatch(rf"(?:utc|gmt|tu)? ?{OFFSET}", name)) and int(found["hours"]) <= 14:
        offset = timedelta(hours=int(found["hours"]), minutes=int(found["minutes"] or 0))
        return timezone(-offset if found["sign"] == "-" else offset)
    if place := zone_called(name):
        return ZoneInfo(place)
    raise UserError(name)


def zone_in(heading: str) -> str:
    """Return the name of the zone in a heading such as "Received (UTC)", or an empty string.

    "Local or UTC" names none, and "local time (UTC-4)" names the second.
    """
    named = ZONE_IN_HEADING.findall(_tidy(heading).replace("_", " "))
    exact = [name for name in named if name in ABBREVIATIONS or name[-1].isdigit()]
    return str(exact[-1]) if exact else str(named[0]) if len(set(named)) == 1 else ""


def read_date(text: str) -> TypedDate | None:
    """Parse a cell from a column of dates, or return None if it is unreadable."""
    text = _tidy(text)
    if re.fullmatch(r"[3-6][0-9]{4}(?:[.,][0-9]+)?", text):
        return serial_date(int(text[:5]))
    with suppress(UserError):
        day = take_day(re.sub(r"^((?:19|20)[0-9]{2})([01][0-9])([0-3][0-9])$", r"\1-\2-\3", text))[0]
        return day if isinstance(day, TypedDate) else None
    return None


@lru_cache(maxsize=4096)
def clock_times(text: str) -> tuple[ClockTime, ...]:
    """Return the times that a cell can mean: none if it is unreadable.

    There are two for 0.42, which is a time as typed and also a fraction of a day.
    """
    text = LEAD_IN.sub("", _tidy(text))
    if len(text) > LONGEST_TIME:
        return ()
    found = []
    if serial := SERIAL.fullmatch(text):
        day = serial_date(int(serial["day"])) if len(serial["day"]) > 1 else None
        found.append(ClockTime(_of_fraction(serial["decimals"]), day))
    if not serial or len(text) == len("0.42"):
        with suppress(UserError):
            found.append(_typed(text))
    return tuple(found)


def rough_time(text: str) -> ClockTime | None:
    """Guess the time that an unreadable cell most likely means."""
    text = _tidy(text)
    if found := ROUGH.fullmatch(text):
        text = f"{found['hour']}:{found['tens'] or 0}0"
    among = AMONG_WORDS.findall(text)
    return next(iter(clock_times(among[0])), None) if len(among) == 1 else None


def _of_fraction(decimals: str) -> time:
    seconds = float(f"0.{decimals}") * DAY_SECONDS
    # A csv holds only the decimals that were shown, which may be too few to tell seconds.
    on_the_minute = round(seconds / 60) * 60
    whole = on_the_minute if abs(seconds - on_the_minute) <= DAY_SECONDS / 10 ** len(decimals) else round(seconds)
    return _after_midnight(whole)


def _after_midnight(seconds: int) -> time:
    return time(seconds // 3600 % 24, seconds // 60 % 60, seconds % 60)


def _typed(text: str) -> ClockTime:
    if group := DATE_TIME_GROUP.fullmatch(text):
        text = f"{group[1]}-{group[3]}-{group[4]} {group[2]}"
    text = re.sub(r"^((?:19|20)[0-9]{2})([01][0-9])([0-3][0-9])(?=[t ][0-9])", r"\1-\2-\3", text)
    with suppress(UserError):
        return _clock(text)  # First, because 10.06.30 is also a date.
    if CLOCK_FIRST.match(text) and (day := _date_at_end(text)):
        return replace(_clock(text[: day[0]].rstrip(" ,(-")), day=day[1])
    typed_day, rest = take_day(text)
    if not isinstance(typed_day, TypedDate):
        raise UserError(text)
    rest = re.sub(r"^(?:t(?=[0-9])|[ ,/@-]*(?:(?:at|a las?|a) )?)", "", rest)
    # A time cell that a formula carried past midnight is dated at the start of the spreadsheet's calendar.
    is_dated = (typed_day.day_first or date.max).year > 1904
    clock = _clock(rest)
    if is_dated and rest.startswith("24"):
        first, second = (each and each + timedelta(days=1) for each in (typed_day.day_first, typed_day.month_first))
        typed_day = replace(typed_day, day_first=first, month_first=second)
    return replace(clock, day=typed_day if is_dated else None)


def _date_at_end(text: str) -> tuple[int, TypedDate] | None:
    for gap in re.finditer(r" \(?(?:on |del? |le )?", text):
        day, rest = take_day(text[gap.end() :])
        if isinstance(day, TypedDate) and rest in ("", ")"):
            return gap.start(), day
    return None


def _clock(text: str) -> ClockTime:
    typed = parse_time(text)
    return ClockTime(typed.clock, zone=typed.zone, has_half=typed.has_half)


def earliest_receipt(sent: datetime, clock: time) -> datetime:
    """Return the earliest possible receipt, to the precision of `clock`.

    A time to the minute covers that whole minute.
    """
    return sent.replace(microsecond=0) if clock.second else sent.replace(second=0, microsecond=0)


def moment_of(typed: ClockTime, zone: tzinfo, sent: datetime) -> datetime:
    """Return the moment with this clock time that is nearest to the sending, on the days that it can mean."""
    today = sent.astimezone(zone).date()
    days = _days(typed.day, today) if typed.day else ()
    floor = earliest_receipt(sent, typed.clock)
    moment = nearest(typed.clock, zone, sent, days=days, not_before=floor)
    # 23:30 for a message of 10:05 is that evening, not the one before.
    if not typed.day and moment.astimezone(zone).date() < today and sent - moment > timedelta(hours=8):
        return nearest(typed.clock, zone, sent, days=[today], not_before=floor)
    return moment


def _days(typed: TypedDate, near: date) -> list[date]:
    days = [day for day in (typed.day_first, typed.month_first) if day]
    if typed.has_year:
        return days
    return [date(near.year + step, day.month, 1) + timedelta(days=day.day - 1) for day in days for step in (-1, 0, 1)]
