"""Which mail goes next, and which sender has it."""

from datetime import datetime, timedelta
from uuid import uuid4

from django.db.models import Case, Exists, OuterRef, Q, QuerySet, When

from exercises.models.delivery import Contact, Mail

# Longer than the longest wait for the mail server between two renewals.
LEASE = timedelta(seconds=60)
RENEW_AFTER = timedelta(seconds=5)
IS_NOTICE = Q(kind=Mail.Kind.NOTICE)


def sendable() -> QuerySet[Mail]:
    """Return the waiting mail that may be sent. A stop for a real event holds everything but its own notices."""
    waiting = Mail.objects.filter(state=Mail.State.WAITING)
    return waiting.filter(IS_NOTICE | Q(exercise__real_event_at=None))


def next_in_line(now: datetime) -> QuerySet[Mail]:
    """Return each contact's first mail, if it is due. Notices come first, and addresses that gave trouble last."""
    own = Mail.objects.filter(state=Mail.State.WAITING, contact=OuterRef("contact"))
    earlier, notices = own.filter(pk__lt=OuterRef("pk")), own.filter(IS_NOTICE)
    first = (IS_NOTICE & ~Exists(earlier.filter(IS_NOTICE))) | (~IS_NOTICE & ~Exists(notices) & ~Exists(earlier))
    due = sendable().filter(first, due_at__lte=now, stale_at__gt=now)
    return due.order_by(Case(When(IS_NOTICE, then=0), default=1), "deferrals", "pk")


def unclaimed(now: datetime) -> QuerySet[Mail]:
    """Return the mail that is next in line for contacts on which no sender holds a lease."""
    return next_in_line(now).filter(Q(contact__leased_until=None) | Q(contact__leased_until__lte=now))


class Lease:
    """One sender's exclusive right to mail a contact. It expires if the sender dies."""

    def __init__(self, contact_id: int) -> None:
        self._contact = Contact.objects.filter(pk=contact_id)
        self._sender = uuid4()

    def take(self, now: datetime) -> bool:
        self._renewed = now
        free = self._contact.filter(Q(leased_until=None) | Q(leased_until__lte=now))
        return bool(free.update(sender=self._sender, leased_until=now + LEASE))

    def keep(self, now: datetime) -> bool:
        """Renew the lease if it is time to. Return False if the renewal finds that another sender has taken it."""
        if now - self._renewed < RENEW_AFTER:
            return True
        self._renewed = now
        return bool(self._contact.filter(sender=self._sender).update(leased_until=now + LEASE))

    def give_up(self) -> None:
        self._contact.filter(sender=self._sender).update(sender=None, leased_until=None)
