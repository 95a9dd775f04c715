"""How often somebody may do something. Counted in the database, so that it holds across processes and restarts."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from ipaddress import IPv6Address, IPv6Network, ip_address
from math import ceil

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import ngettext

from exercises.models import Allowance
from injects.common.errors import UserError

EPOCH = datetime(2000, 1, 1, tzinfo=UTC)


@dataclass(frozen=True)
class Limit:
    """A rate limit: at most `most` uses in each fixed window of `period`."""

    name: str
    most: int
    period: timedelta

    def end(self, now: datetime) -> datetime:
        return now + self.period - (now - EPOCH) % self.period

    def key(self, subject: str, now: datetime) -> str:
        counted = f"{self.end(now).timestamp()} {subject}"
        return salted_hmac(f"limit {self.name}", counted, algorithm="sha256").hexdigest()


class TooOften(UserError):
    def __init__(self, wait: timedelta) -> None:
        self.seconds = ceil(wait.total_seconds())
        self.minutes = minutes = ceil(self.seconds / 60)
        text = ngettext(
            "Too many forms have been sent from here. Send this one again in %(count)d minute.",
            "Too many forms have been sent from here. Send this one again in %(count)d minutes.",
            minutes,
        )
        super().__init__(text % {"count": minutes})

    def mark(self, page: HttpResponse) -> HttpResponse:
        """Give a response status 429 and a Retry-After header."""
        page.status_code, page["Retry-After"] = 429, self.seconds
        return page


@transaction.atomic
def spend(*uses: tuple[Limit, str], now: datetime | None = None) -> None:
    """Count one use against each limit, for its subject. If any is used up none is counted, and TooOften is raised."""
    now = now or timezone.now()
    for limit, subject in uses:
        key, ends_at = limit.key(subject, now), limit.end(now)
        Allowance.objects.bulk_create([Allowance(key=key, ends_at=ends_at)], ignore_conflicts=True)
        # One statement checks and counts, so two processes cannot both take the last use.
        if not Allowance.objects.filter(key=key, used__lt=limit.most).update(used=F("used") + 1):
            raise TooOften(ends_at - now)
    # Outside the transaction, so that clearing up holds no lock for which another request waits.
    transaction.on_commit(lambda: Allowance.objects.filter(ends_at__lte=now).delete(), robust=True)


@contextmanager
def guess(*uses: tuple[Limit, str]) -> Iterator[None]:
    """Try a password or code, which is wrong if the block raises. Only wrong ones stay counted.

    It is counted first and given back after, so that guesses sent together cannot all pass before one is counted.
    """
    now = timezone.now()
    spend(*uses, now=now)
    yield
    with transaction.atomic():
        # In the order that spend() takes them, or two requests could each hold a row that the other wants.
        for limit, subject in uses:
            Allowance.objects.filter(key=limit.key(subject, now), used__gt=0).update(used=F("used") - 1)


def address_of(request: HttpRequest) -> str:
    """Return the client's IP address, or for IPv6 its /64.

    Only our own proxy is believed, and only the last address, which is the one that it wrote.
    """
    text = str(request.META.get("REMOTE_ADDR", ""))
    if settings.BEHIND_TLS:
        text = request.headers.get("X-Forwarded-For", text).rpartition(",")[2].strip()
    try:
        address = ip_address(text)
    except ValueError:
        return ""
    if isinstance(address, IPv6Address):
        # One subscriber has a whole /64 to choose from.
        return str(address.ipv4_mapped or IPv6Network((int(address), 64), strict=False))
    return str(address)


def browser_of(request: HttpRequest) -> str:
    """Return a key that tells apart browsers at one address. Its owner can change it, so limit the address too."""
    return str(request.META.get("CSRF_COOKIE") or address_of(request))
