"""Who has had one message, channel by channel. The dummy message exists to ask this."""

from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.chain.lateness import reached_at
from exercises.common.paging import Search
from exercises.control.unscripted import send_inject
from exercises.delivery.contact_pages import ByGroup, ContactPage, by_group, contact_page, troubled
from exercises.models import Exercise, Group, Release
from exercises.models.delivery import Contact, FeedFetch, Mail
from exercises.record import Record
from injects.bulletins.bulletin import Bulletin, MessageKind
from injects.scenarios.scenario import InjectContent
from injects.translations import in_every_language

FILTERS = {"problem": gettext_lazy("Mail with a problem"), "unconfirmed": gettext_lazy("Mail not confirmed")}
# Within a group: mail with a problem, the rest of the unconfirmed, the confirmed, then those who were not mailed.
ORDER = ("-has_problem", "-is_awaited", "-was_mailed", "pk")


@dataclass(frozen=True)
class Line:
    """One group's line in the roll call of a message."""

    group: Group
    reached_at: datetime | None  # None while it waits for the office above.
    received_at: datetime | None  # In the app.
    mails: list[Mail]
    unmailed: list[Contact]
    fetches: list[FeedFetch]  # Since it reached the group.
    has_confirmed: bool = False  # By mail, though that mail may be on another page.

    @property
    def is_silent(self) -> bool:
        """Whether nobody has confirmed receipt. A feed fetch does not count: it shows a program, not a person."""
        return not (self.received_at or self.has_confirmed or any(mail.confirmed_at for mail in self.mails))

    @property
    def unconfirmed(self) -> int:
        return sum(not mail.confirmed_at and not mail.contact.removed_at for mail in self.mails)


def addressed(record: Record, release: Release) -> list[Group]:
    """Return the players that a release is meant for or has reached."""
    return [group for group in record.players.values() if release.inject.is_for(group) or record.has(group, release)]


class RollCall:
    """Who has had a release. Its order and totals are counted by the database, so only a page of mail is read."""

    def __init__(self, record: Record, release: Release) -> None:
        self._record, self._release = record, release
        self._mails = release.mails.filter(kind=Mail.Kind.INJECT)
        self._awaited = self._mails.filter(confirmed_at=None, contact__removed_at=None)
        self._confirmed = _groups_of(self._mails.exclude(confirmed_at=None))
        awaited = _groups_of(self._awaited)
        # Those not heard from come first.
        self.groups = sorted(
            addressed(record, release),
            key=lambda group: (not self._is_silent(group), group.pk not in awaited, bool(self._received_at(group))),
        )

    @property
    def silent(self) -> int:
        """How many groups have not been heard from."""
        return sum(map(self._is_silent, self.groups))

    def page(self, search: Search) -> ContactPage:
        contacts = self._contacts()
        if search.only:
            contacts = contacts.filter(Q(has_problem=True) if search.only == "problem" else Q(is_awaited=True))
        return contact_page(self.groups, contacts, ORDER, search)

    def lines(self, shown: ByGroup | None = None) -> list[Line]:
        """Return a line for each group, or for just the groups and contacts that are `shown`."""
        mails = self._mails.select_related("contact")
        if shown is None:
            shown = by_group(self.groups, self._contacts().order_by(*ORDER))
        else:
            mails = mails.filter(contact__in=[contact for own in shown.values() for contact in own])
        mail_to = {mail.contact_id: mail for mail in mails}
        lines = []
        for group, own in shown.items():
            reached, fetches = reached_at(self._record, group, self._release), self._record.of_group(FeedFetch, group)
            lines.append(
                Line(
                    group,
                    reached,
                    self._received_at(group),
                    mails=[mail_to[each.pk] for each in own if each.pk in mail_to],
                    unmailed=[each for each in own if each.pk not in mail_to],
                    fetches=[each for each in fetches if reached and each.fetched_at >= reached],
                    has_confirmed=group.pk in self._confirmed,
                )
            )
        return lines

    def _contacts(self) -> QuerySet[Contact]:
        def has(mails: QuerySet[Mail]) -> Exists:
            return Exists(mails.filter(contact=OuterRef("pk")))

        contacts = self._record.rows(Contact).alias(
            was_mailed=has(self._mails), is_awaited=has(self._awaited), has_problem=has(troubled(self._awaited))
        )
        return contacts.filter(Q(was_mailed=True) | Q(removed_at=None))

    def _received_at(self, group: Group) -> datetime | None:
        return self._record.receipts.get((self._release.pk, group.pk))

    def _is_silent(self, group: Group) -> bool:
        return not self._received_at(group) and group.pk not in self._confirmed


def _groups_of(mails: QuerySet[Mail]) -> set[UUID]:
    return set(mails.order_by().values_list("contact__group", flat=True).distinct())


def roll_call(record: Record, release: Release) -> list[Line]:
    """Return a line for each group that a release is for, with those not heard from first."""
    return RollCall(record, release).lines()


def latest_dummies(record: Record) -> list[Release]:
    """Return the latest dummy message, or the latest of each track where several scenarios are played."""
    latest: dict[int | None, Release] = {}
    for release in record.releases:
        # Not `content`, which would parse every bulletin at each keystroke.
        if (release.inject.document.get("bulletin") or {}).get("kind") == MessageKind.DUMMY:
            latest = {None: release} if release.inject.part is None else {**latest, release.inject.part: release}
    return list(latest.values())


def send_dummy(exercise: Exercise, *, uid: UUID, by: User | None = None, now: datetime | None = None) -> Release:
    time = exercise.anchors.latest("pk").clock.at(now or timezone.now()).scenario_time
    bulletin = Bulletin(kind=MessageKind.DUMMY, issued_at=time.replace(second=0, microsecond=0))
    [title] = in_every_language(lambda: [_("Dummy message")], "en")
    content = InjectContent(title=title.text, bulletin=bulletin)
    inject = send_inject(exercise, content, uid=uid, translations=[title], by=by, now=now)
    return inject.releases.latest("pk")
