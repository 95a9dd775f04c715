"""The console's delivery status fragment. It is rendered as each mail leaves, so it only reads counts."""

from dataclasses import dataclass

from django.conf import settings
from django.db.models import Count

from exercises.delivery.contacts import contacts_of
from exercises.delivery.mail.sending import outstanding
from exercises.delivery.mail.server import setting_problem
from exercises.delivery.roll_call import addressed, latest_dummies
from exercises.models import Release
from exercises.models.delivery import Mail
from exercises.record import Record
from exercises.screens.fragments import Fragments, region, shows
from exercises.screens.viewers import Viewer
from exercises.topics import Topic


@dataclass(frozen=True)
class DummyCount:
    release: Release
    groups: int
    received: int
    mailed: int
    confirmed: int


@shows(Topic.STATUS, Topic.REAL_EVENTS, Topic.RELEASES, Topic.RECEIPTS, Topic.MAIL)
def delivery_fragments(record: Record, viewer: Viewer) -> Fragments:
    return record.shared(("delivery", viewer.language), lambda: _console(record))


def _console(record: Record) -> Fragments:
    context = {
        "exercise": record.exercise,
        "has_server": bool(settings.EMAIL_URL),
        "problem": setting_problem(),
        "has_contacts": contacts_of(record.exercise).exists(),
        "mail": outstanding(record.exercise) if settings.EMAIL_URL else None,
        "dummies": [_count(record, release) for release in latest_dummies(record)],
    }
    return region("delivery", "delivery/status.html", context)


def _count(record: Record, release: Release) -> DummyCount:
    groups = addressed(record, release)
    mails = release.mails.filter(kind=Mail.Kind.INJECT).exclude(state=Mail.State.DROPPED)
    counts = mails.filter(contact__removed_at=None).aggregate(mailed=Count("pk"), confirmed=Count("confirmed_at"))
    return DummyCount(release, len(groups), sum((release.pk, each.pk) in record.receipts for each in groups), **counts)
