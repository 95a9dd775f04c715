"""What became of the mail, for the report and the Delivery page."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta
from statistics import median

from exercises.models import Event, Group, Release
from exercises.models.delivery import Cause, Contact, Mail
from exercises.record import Record

# The mail of products has figures of its own, with the offices that they went to.
SUMMED = (Mail.Kind.INJECT, Mail.Kind.NOTICE)


@dataclass(frozen=True)
class Mailing:
    """The delivery counts of one inject or notice, over all its contacts. With neither, those of all reactions."""

    release: Release | None
    event: Event | None
    sent: int
    failed: int
    unsent: int
    confirmed: int
    median: timedelta | None  # From leaving to being confirmed.


@dataclass(frozen=True)
class Summary:
    mailings: list[Mailing]
    never_confirmed: list[tuple[Contact, int]]  # With how many injects each was sent.
    had_no_server: bool


def summarise(record: Record, only: Group | None = None) -> Summary | None:
    """Summarise the mail of an exercise, or of `only` one group. Return None if there never was a contact."""
    listed = record.rows(Contact).filter(group=only) if only else record.rows(Contact)
    contacts = list(listed.select_related("group").order_by("group__position", "pk"))
    if not contacts:
        return None
    by_message: dict[tuple[int | None, int | None], list[Mail]] = defaultdict(list)
    by_contact: dict[int, list[Mail]] = defaultdict(list)
    mails = list(record.exercise.mails.filter(contact__in=listed).filter(kind__in=SUMMED))
    releases = {release.pk: release for release in record.all_releases}
    for mail in mails:
        if mail.cause != Cause.NO_SERVER:
            release = releases.get(mail.release_id or 0)
            is_reaction = release is not None and release.inject.is_reaction
            by_message[(None, None) if is_reaction else (mail.release_id, mail.event_id)].append(mail)
            if mail.kind == Mail.Kind.INJECT and mail.state != Mail.State.DROPPED:
                by_contact[mail.contact_id].append(mail)
    events = Event.objects.in_bulk({mail.event_id for mail in mails if mail.event_id})
    return Summary(
        [_mailing(releases.get(keys[0] or 0), events.get(keys[1]), own) for keys, own in by_message.items()],
        [
            (contact, sum(mail.state == Mail.State.SENT for mail in own))
            for contact in contacts
            if (own := by_contact[contact.pk]) and not any(mail.confirmed_at for mail in own)
        ],
        had_no_server=any(mail.cause == Cause.NO_SERVER for mail in mails),
    )


def _mailing(release: Release | None, event: Event | None, mails: list[Mail]) -> Mailing:
    sent, failed = (sum(mail.state == state for mail in mails) for state in (Mail.State.SENT, Mail.State.FAILED))
    waits = [(mail.confirmed_at - mail.sent_at).total_seconds() for mail in mails if mail.confirmed_at and mail.sent_at]
    middle = timedelta(seconds=max(0, median(waits))) if waits else None
    return Mailing(release, event, sent, failed, len(mails) - sent - failed, len(waits), middle)
