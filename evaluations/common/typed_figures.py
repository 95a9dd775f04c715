"""Read counts, lengths of time and starting times, as typed for a drill or a siren test."""

import re
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.parsing.times import moments_on, nearest, read_time

MAX_PEOPLE = 5_000_000
LONGEST = timedelta(hours=6)
# People come whole, so a separator can only mark thousands.
COUNT = re.compile(r"[0-9]{1,9}|[1-9][0-9]{0,2}(?:[., ][0-9]{3}){1,2}")
ON_A_WATCH = re.compile(r"(?:(?P<hours>[0-9]{1,2}):)?(?P<minutes>[0-9]{1,3}):(?P<seconds>[0-5][0-9])(?P<unit> ?min)?")
DECIMAL = re.compile(r"(?P<whole>[0-9]{1,3})[.,](?P<decimals>[0-9]{1,2})(?: ?(?:m|mn|mins?|minut[eo]s?)\.?)?")
IN_UNITS = re.compile(
    r"""(?: (?P<hours>[0-9]{1,2}) \ ?(?:h|hrs?|hours?|horas?|heures?)\.? (?:,|\ (?:and|y|et))? \ ? )?
        (?: (?P<minutes>[0-9]{1,3}) (?: \ ?(?:m|mn|mins?|minut[eo]s?|['’′])\.? (?:,|\ (?:and|y|et))? \ ? | $ ) )?
        (?: (?P<seconds>[0-9]{1,5}) \ ?(?P<unit>s|se[cg]s?|seconde?s?|segundos?|["”″]|''|’’)?\.? )?""",
    re.VERBOSE,
)


def _tidy(text: str) -> str:
    return " ".join(text.lower().split())


def read_count(text: str) -> int:
    if not COUNT.fullmatch(_tidy(text)):
        raise UserError(_("Type a whole number, like 120. Leave it blank if nobody counted."))
    count = int(re.sub(r"\D", "", text))
    if count > MAX_PEOPLE:
        raise UserError(_("That is too many for one site. Check the number."))
    return count


def read_duration(text: str) -> timedelta:
    """Parse a duration typed as 7, 7:30, 7.5, 7 min 30, 90 s or 1 h 05."""
    length = _length(_tidy(text))
    if not length:
        raise UserError(_("It cannot have taken no time. Leave it blank if nobody timed it."))
    if length > LONGEST:
        raise UserError(_("That is over six hours. Type how long it took, like 7 min 30."))
    return length


def _length(text: str) -> timedelta:
    unreadable = UserError(_("Type minutes, or minutes and seconds, like 7, 7:30 or 7 min 30."))
    if found := DECIMAL.fullmatch(text):
        if len(found["decimals"]) == 2 and 0 < int(found["decimals"]) < 60:
            problem = _("This could be seconds or a decimal. For seconds, type %(whole)s min %(decimals)s.")
            raise UserError(problem % found.groupdict())
        return timedelta(seconds=round(Decimal(f"{found['whole']}.{found['decimals']}") * 60))
    if found := ON_A_WATCH.fullmatch(text):
        if not (found["hours"] or found["unit"]) and int(found["minutes"]) < 2:
            problem = _(
                "This could be hours or minutes. Type %(first)d min %(second)d s, or %(first)d h %(second)d min."
            )
            raise UserError(problem % {"first": int(found["minutes"]), "second": int(found["seconds"])})
    elif text.isdecimal() and len(text) > 2:
        raise UserError(_("Add the unit, like 120 min or 120 s."))
    elif not (found := IN_UNITS.fullmatch(text)) or (found["seconds"] and not (found["minutes"] or found["unit"])):
        raise unreadable
    hours, minutes, seconds = (int(found[unit] or 0) for unit in ("hours", "minutes", "seconds"))
    if (found["hours"] and minutes > 59) or (found["minutes"] and seconds > 59):
        raise unreadable
    return timedelta(hours=hours, minutes=minutes, seconds=seconds)


def format_duration(length: timedelta) -> str:
    """Format a duration so that it parses back. The units are the same in English, Spanish and French."""
    minutes, seconds = divmod(round(length.total_seconds()), 60)
    parts = zip((*divmod(minutes, 60), seconds), ("h", "min", "s"), strict=True)
    return " ".join(f"{figure} {unit}" for figure, unit in parts if figure) or "0 s"


def refuse_arrival_time(text: str, start: datetime, zone: ZoneInfo) -> None:
    """Raise UserError if a typed duration could be a time of arrival.

    After a start at 10:08, “10:15” may well be when they got there.
    """
    if not re.fullmatch(r"[0-9]{1,2}:[0-9]{2}", text.strip()):
        return
    first, second = map(int, text.split(":"))
    for clock in (start.astimezone(zone), start.astimezone(UTC)):
        after = ((first - clock.hour) * 60 + second - clock.minute) % (12 * 60)
        if first < 24 and 0 < after <= 60:
            problem = _(
                "If they arrived at %(typed)s, type %(after)d min. If that is how long it took, type %(length)s."
            )
            length = format_duration(timedelta(minutes=first, seconds=second))
            raise UserError(problem % {"typed": text.strip(), "after": after, "length": length})


def read_start(text: str, day: date, zone: ZoneInfo) -> datetime:
    """Parse a starting time on that local day. It is in local time unless the text says UTC."""
    typed = read_time(text)
    if typed.tzinfo:
        return nearest(typed, UTC, datetime.combine(day, time(11, 59, 59, 1), zone))
    if 1 <= typed.hour <= 6 and not re.search(r"^0|[ap]", _tidy(text)):
        problem = _("This could be morning or afternoon. Type %(early)s or %(late)s.")
        raise UserError(problem % {"early": f"{typed:%H:%M}", "late": f"{typed.replace(hour=typed.hour + 12):%H:%M}"})
    moments = moments_on([day], typed, zone)
    if len(moments) != 1:
        raise UserError(_("The clocks changed at that hour. Type it in UTC, like 14:05 UTC."))
    return moments[0]


def format_start(start: datetime, zone: ZoneInfo) -> str:
    """Format a starting time so that it parses back."""
    local, pattern = start.astimezone(zone), "%H:%M:%S" if start.second else "%H:%M"
    if local.replace(fold=0).utcoffset() != local.replace(fold=1).utcoffset():
        return f"{start.astimezone(UTC):{pattern}} UTC"
    return f"{local:{pattern}}"
