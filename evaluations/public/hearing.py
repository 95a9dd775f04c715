"""A registrant's report of what they heard, and when."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from django.db import transaction
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from evaluations.models.public import Hearing, Registration
from evaluations.public.registering import CHANGES, changed_meanwhile, lock_registration
from evaluations.timing.form.typed_times import CLOCK_SLACK
from exercises.common.rate_limits import spend
from injects.common.errors import UserError
from injects.common.parsing.times import moments_between

# Within it a time of day means one moment, so nobody has to give a date.
WINDOW = timedelta(hours=12)


@dataclass(frozen=True)
class Reply:
    channels: Mapping[str, tuple[bool, datetime | None]]  # Whether each was heard, and when.
    heard_nothing: bool
    time_zone: str

    @property
    def is_blank(self) -> bool:
        return not (self.channels or self.heard_nothing)


def minute_of(moment: datetime) -> datetime:
    return moment.replace(second=0, microsecond=0)


def heard_moment(typed: time, zone: ZoneInfo, *, first: datetime, start: datetime, now: datetime) -> datetime:
    """Return the moment that a typed time of day means, or raise UserError.

    `first` is the earliest sending of all, and `start` that from which delays count.
    """
    middle = minute_of(start)
    moments = moments_between(middle - WINDOW, middle + WINDOW - timedelta.resolution, typed, zone)
    if not moments:
        raise UserError(_("The clocks went forward and skipped that time. Check it."))
    moment = next((each for each in moments if each >= middle), moments[-1])
    if moment < minute_of(first):
        text = _("That is before the first message was sent, on %(sent)s your time. Check the time and your time zone.")
        raise UserError(text % {"sent": date_format(first.astimezone(zone), "MONTH_DAY_TIME_FORMAT")})
    if moment > now + CLOCK_SLACK:
        text = _("That is still to come: it is now %(now)s your time. Check the time and your time zone.")
        raise UserError(text % {"now": f"{now.astimezone(zone):%H:%M}"})
    return moment


def reply_of(registration: Registration) -> Reply:
    channels = {each.channel: (each.heard, each.heard_at) for each in registration.hearings.all()}
    return Reply(channels, registration.heard_nothing, registration.zone_name)


@transaction.atomic
def save_reply(registration: Registration, reply: Reply, *, seen: int, now: datetime | None = None) -> None:
    """Save what a registrant heard, in place of their earlier reply. A blank one takes that back."""
    registration = lock_registration(registration)
    if reply == reply_of(registration):
        return
    if seen != registration.reply_revision:
        raise changed_meanwhile(registration.reply_revision)
    spend((CHANGES, str(registration.pk)), now=now)
    registration.hearings.all().delete()
    Hearing.objects.bulk_create(
        Hearing(registration=registration, channel=channel, heard=heard, heard_at=heard_at)
        for channel, (heard, heard_at) in reply.channels.items()
    )
    registration.heard_nothing, registration.time_zone = reply.heard_nothing, reply.time_zone
    registration.replied_at = None if reply.is_blank else now or timezone.now()
    registration.reply_revision += 1
    registration.save(update_fields=["heard_nothing", "time_zone", "replied_at", "reply_revision"])
