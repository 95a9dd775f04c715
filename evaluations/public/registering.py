"""Taking a registration, and changing one."""

from dataclasses import asdict, dataclass
from datetime import datetime, timedelta
from uuid import UUID

from django.db import transaction
from django.http import Http404
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from evaluations.models.public import Registration, RegistrationDesk
from exercises.common.rate_limits import Limit, spend
from exercises.models.exercise import new_token
from injects.common.errors import EditConflict
from injects.geography.names import fold

PER_BROWSER = Limit("registrations from a browser", 20, timedelta(minutes=10))
# A whole school, or a phone company's customers, may share one address.
PER_ADDRESS = Limit("registrations from an address", 300, timedelta(minutes=5))
PER_ADDRESS_HOURLY = Limit("registrations from an address, hourly", 1500, timedelta(hours=1))
CHANGES = Limit("changes to a registration", 30, timedelta(minutes=10))


@dataclass(frozen=True)
class Details:
    category: str
    name: str
    country: str
    people: int
    activities: str
    contact: str = ""
    listed: bool = False

    @property
    def search_text(self) -> str:
        return fold(f"{self.name} {self.contact}")

    def are_those_of(self, registration: Registration) -> bool:
        return all(getattr(registration, field) == value for field, value in asdict(self).items())


def changed_meanwhile(revision: int) -> EditConflict:
    """Return the EditConflict for a registration that is now at this revision."""
    message = _("Not saved: this was changed from another page meanwhile. Save again to replace that with this.")
    return EditConflict(message, current=revision)


def lock_registration(registration: Registration) -> Registration:
    """Lock a registration until the transaction ends, and return it as it is now.

    Raise Http404 if its details were deleted meanwhile.
    """
    fresh = Registration.objects.select_for_update().filter(pk=registration.pk).exclude(token=None).first()
    if fresh is None:
        raise Http404
    return fresh


def form_key(desk: RegistrationDesk, details: Details, uid: UUID) -> str:
    return salted_hmac("registration", f"{desk.pk} {uid} {fold(details.name)}", algorithm="sha256").hexdigest()


@transaction.atomic
def register(
    desk: RegistrationDesk, details: Details, *, uid: UUID, address: str, browser: str, now: datetime | None = None
) -> Registration:
    """Store a registration.

    A form sent again under the same name is a correction. Under another name it is the next person's.
    """
    key = form_key(desk, details, uid)
    fields = {**asdict(details), "search_text": details.search_text, "token": new_token()}
    registration, is_new = desk.registrations.get_or_create(form_key=key, defaults=fields)
    if is_new:
        spend((PER_BROWSER, browser), (PER_ADDRESS, address), (PER_ADDRESS_HOURLY, address), now=now)
        return registration
    registration = lock_registration(registration)
    # An old form must not undo what has since been changed on the registrant's own page.
    if not registration.revision and not details.are_those_of(registration):
        _replace(registration, details)
    return registration


def namesake(desk: RegistrationDesk, details: Details, tokens: list[str]) -> Registration | None:
    """Return a registration with the same name and country among those made in one browser.

    It may be the same people come back, or another family on a shared tablet.
    """
    own = desk.registrations.filter(token__in=tokens, country=details.country).order_by("-pk")
    return next((each for each in own if fold(each.name) == fold(details.name)), None)


@transaction.atomic
def change(registration: Registration, details: Details, *, seen: int) -> None:
    registration = lock_registration(registration)
    if details.are_those_of(registration):
        return
    if seen != registration.revision:
        raise changed_meanwhile(registration.revision)
    registration.revision += 1
    _replace(registration, details)


def _replace(registration: Registration, details: Details) -> None:
    spend((CHANGES, str(registration.pk)))
    if details.people != registration.people:
        registration.corrected_people = None
    if details.country != registration.country and not registration.hearings.exclude(heard_at=None).exists():
        registration.time_zone = ""
    for field, value in asdict(details).items():
        setattr(registration, field, value)
    registration.search_text = details.search_text
    registration.save()
