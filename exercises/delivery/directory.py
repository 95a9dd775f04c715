"""Each group's contacts and feeds, for the Delivery page."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Max
from django.utils.translation import gettext_lazy as _

from exercises.common.paging import Search
from exercises.delivery.contact_pages import ByGroup, ContactPage, by_group, contact_page, troubled
from exercises.models import Group
from exercises.models.delivery import Contact, FeedFetch, Mail
from exercises.record import Record

FILTERS = {"problem": _("Mail with a problem"), "removed": _("Removed contacts")}


@dataclass(frozen=True)
class Listing:
    group: Group
    above: Group | None
    contacts: list[tuple[Contact, str]]  # With what is wrong with its mail, if anything.
    removed: list[Contact]
    fetched: dict[str, datetime]


def directory_page(record: Record, search: Search) -> ContactPage:
    contacts = record.rows(Contact)
    if search.only == "problem":
        contacts = contacts.filter(removed_at=None, pk__in=troubled(record.exercise.mails.all()).values("contact"))
    elif search.only == "removed":
        contacts = contacts.exclude(removed_at=None)
    return contact_page(list(record.groups.values()), contacts, ["pk"], search)


def directory(record: Record, shown: ByGroup | None = None) -> list[Listing]:
    """Return a listing for each group, or for just the groups and contacts that are `shown`."""
    mails = troubled(record.exercise.mails.all())
    if shown is None:
        shown = by_group(record.groups.values(), record.rows(Contact))
    else:
        mails = mails.filter(contact__in=[contact for own in shown.values() for contact in own])
    latest = mails.order_by().values("contact").annotate(latest=Max("pk")).values("latest")
    errors = {mail.contact_id: mail.error for mail in Mail.objects.filter(pk__in=latest)}
    return [
        Listing(
            group,
            record.groups[group.above_id] if group.above_id else None,
            [(each, errors.get(each.pk, "")) for each in own if not each.removed_at],
            [each for each in own if each.removed_at],
            {fetch.feed: fetch.fetched_at for fetch in record.of_group(FeedFetch, group)},
        )
        for group, own in shown.items()
    ]
