"""Work out which moment a time typed on the form means, however long after the message it is typed."""

from datetime import UTC, date, datetime, timedelta, tzinfo

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.formatting import duration, utc_and_local
from injects.common.parsing.times import nearest, read_time

# An office's wall clock is rarely exact.
CLOCK_SLACK = timedelta(minutes=2)
# No two zones are closer than this, so a time that fits one this well cannot also fit the other.
PROMPT = timedelta(minutes=30)
LATE = timedelta(hours=1)


def day_and_time(moment: datetime, zone: tzinfo) -> str:
    """Format a moment's date and time in UTC and local time, with both dates where they differ."""
    here, there = moment.astimezone(zone), moment.astimezone(UTC)
    if here.date() == there.date():
        return f"{date_format(here, 'SHORT_MONTH_DAY_FORMAT')}, {utc_and_local(moment, zone)}"
    both = {"utc": date_format(there, "MONTH_DAY_TIME_FORMAT"), "local": date_format(here, "MONTH_DAY_TIME_FORMAT")}
    return _("%(utc)s UTC · %(local)s local") % both


def typed_moment(text: str, day: date | None, *, in_utc: bool, zone: tzinfo, sent: datetime, now: datetime) -> datetime:
    """Parse a typed time into a moment, or raise UserError if it is impossible or looks like the wrong zone.

    With no `day`, it is the one nearest the sending. Giving the day also confirms a long delay.
    """
    typed = read_time(text)
    in_utc = in_utc or typed.tzinfo is not None
    typed, earliest = typed.replace(tzinfo=None), sent.replace(second=0, microsecond=0)
    chosen, unchosen = (UTC, zone) if in_utc else (zone, UTC)
    moment, other = (
        nearest(typed, each, earliest, days=[day], not_before=earliest) if day else nearest(typed, each, earliest)
        for each in (chosen, unchosen)
    )
    other_fits = earliest <= other <= min(sent + (PROMPT if moment > sent else LATE), now + CLOCK_SLACK)
    facts = {"sent": day_and_time(sent, zone), "delay": duration(abs(moment - sent))}
    if in_utc:
        wrong_zone = _("It looks like local time: if so, choose Local.")
    else:
        wrong_zone = _("It looks like UTC: if so, choose UTC.")

    if moment < earliest:
        problem = _("That is before the inject was sent (%(sent)s).") % facts
        advice = wrong_zone if other_fits else _("Check the time and its zone. If it was a later day, give the date.")
    elif moment > now + CLOCK_SLACK:
        problem = _("That is still to come. By the real clock, the inject was sent on %(sent)s.") % facts
        advice = wrong_zone if other_fits else _("Check the time and its zone.")
    elif other_fits and day is None and moment - sent >= LATE:
        problem = _("That is %(delay)s after the inject was sent (%(sent)s).") % facts
        advice = wrong_zone + " " + _("If it really was that late, give the date too.")
    else:
        return moment
    raise UserError(f"{problem} {advice}")
