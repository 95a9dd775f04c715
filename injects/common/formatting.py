"""Write times, sizes and names alike on screens, in mail and in the report."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, tzinfo
from math import ceil

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from injects.common.preferences import number


def thousands(count: int | None) -> str:
    return "" if count is None else number(count, grouped=True)


def file_size(size: int) -> str:
    if size < 1024**2:
        return _("%(size)s kB") % {"size": ceil(size / 1024)}
    return _("%(size)s MB") % {"size": number(size / 1024**2, 1)}


def hhmm(time: datetime, zone: tzinfo = UTC) -> str:
    return f"{time.astimezone(zone):%H:%M}"


def hhmmss(time: datetime, zone: tzinfo = UTC) -> str:
    return f"{time.astimezone(zone):%H:%M:%S}"


def utc(time: datetime) -> str:
    return f"{hhmm(time)} UTC"


def utc_and_local(time: datetime, zone: tzinfo) -> str:
    if str(zone) == "UTC":
        return utc(time)
    return _("%(utc)s UTC · %(local)s local") % {"utc": hhmm(time), "local": hhmm(time, zone)}


def offsets(times: Iterable[datetime], zone: tzinfo) -> str:
    """Return a key that is the same for any two zones in which these times are written alike."""
    return "UTC" if str(zone) == "UTC" else " ".join(str(time.astimezone(zone).utcoffset()) for time in times)


def utc_offset(time: datetime, zone: tzinfo) -> str:
    """Format a zone's offset at a given time, as UTC−6. Abbreviations mislead: CDT is both Cuba's and Chicago's."""
    minutes = (time.astimezone(zone).utcoffset() or timedelta()) // timedelta(minutes=1)
    hours, rest = divmod(abs(minutes), 60)
    return f"UTC{'−' if minutes < 0 else '+'}{hours}" + (f":{rest:02}" if rest else "")


def duration(span: timedelta) -> str:
    seconds = round(span.total_seconds())
    if span.total_seconds() < 9.95:
        return _("%(seconds)s s") % {"seconds": number(span.total_seconds(), 1)}
    if seconds < 60:
        return _("%(seconds)d s") % {"seconds": seconds}
    if seconds >= 3600:
        return _("%(hours)d h %(minutes)02d min") % {"hours": seconds // 3600, "minutes": seconds // 60 % 60}
    return _("%(minutes)d min %(seconds)02d s") % {"minutes": seconds // 60, "seconds": seconds % 60}


def epoch_ms(time: datetime) -> int:
    return round(time.timestamp() * 1000)


def person(user: User) -> str:
    """Return a user's full name, or else their username."""
    return user.get_full_name() or user.get_username()


def offset(minutes: int) -> str:
    """Format minutes from the origin time as planners write them: OT+4h25."""
    hours, rest = divmod(abs(minutes), 60)
    span = f"{hours}h{rest:02}" if hours else str(rest)
    return _("OT") + (f"{'−' if minutes < 0 else '+'}{span}" if minutes else "")
