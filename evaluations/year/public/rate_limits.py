"""How often somebody may do something. Counted in the database, so that it holds across processes and restarts."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from ipaddress import IPv6Address, IPv6Network, ip_address
from math import ceil

from django.conf import settings
from django.db import transaction
from django.db.models import F
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import ngettext

from evaluations.models.public import Allowance
from exercises.refusal import Refused

EPOCH = datetime(2000, 1, 1, tzinfo=UTC)


@dataclass(frozen=True)
class Limit:
    name: str
    most: int
    period: timedelta


class TooOften(Refused):
    def __init__(self, wait: timedelta) -> None:
        self.seconds = ceil(wait.total_seconds())
        minutes = ceil(self.seconds / 60)
        text = ngettext(
            "Too many forms have been sent from here. Send this one again in %(count)d minute.",
            "Too many forms have been sent from here. Send this one again in %(count)d minutes.",
            minutes,
        )
        super().__init__(text % {"count": minutes})


@transaction.atomic
def spend(*uses: tuple[Limit, str], now: datetime | None = None) -> None:
    """Count one use against each limit, for its subject. If any is used up none is counted, and TooOften is raised."""
    now = now or timezone.now()
    for limit, subject in uses:
        ends_at = now + limit.period - (now - EPOCH) % limit.period
        key = salted_hmac(f"limit {limit.name}", f"{ends_at.timestamp()} {subject}", algorithm="sha256").hexdigest()
        Allowance.objects.bulk_create([Allowance(key=key, ends_at=ends_at)], ignore_conflicts=True)
        # One statement checks and counts, so two processes cannot both take the last use.
        if not Allowance.objects.filter(key=key, used__lt=limit.most).update(used=F("used") + 1):
            raise TooOften(ends_at - now)
    # Outside the transaction, so that clearing up holds no lock for which another request waits.
    transaction.on_commit(lambda: Allowance.objects.filter(ends_at__lte=now).delete(), robust=True)


def address_of(request: HttpRequest) -> str:
    """Only our own proxy is believed, and only the last address, which is the one that it wrote."""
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
    """Tells apart those who share an address. Its owner can change it, so limit the address too."""
    return str(request.META.get("CSRF_COOKIE") or address_of(request))
