"""Adding and amending entries in an organisation's log. Each is stored once, and no earlier value is lost."""

from datetime import datetime
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from evaluations.models.organisations import Organisation
from evaluations.models.siren_log import Activation
from evaluations.organisations.access import lock_organisation
from evaluations.sirens.log.departures import authorised_on
from evaluations.sirens.log.history import correction, particulars_at_version
from evaluations.sirens.log.particulars import Particulars, differing, particulars_of, sirens_by_key, write


class AlreadyUsed(Exception):
    """The form was saved before, with other contents."""


@transaction.atomic
def log_activation(organisation: Organisation, uid: UUID, particulars: Particulars, by: str, **more: Any) -> Activation:
    """Store a new entry in the log. Sending the same again stores nothing new."""
    lock_organisation(organisation.pk)
    if stored := Activation.objects.filter(uid=uid).first():
        first = particulars_at_version(particulars_of(stored), stored.history, 0)
        if stored.organisation_id != organisation.pk or differing(first, particulars):
            raise AlreadyUsed
        return stored
    day = datetime.fromisoformat(particulars["at"]).astimezone(organisation.zone).date()
    more.setdefault("authorised", authorised_on(organisation, day))
    activation = Activation(uid=uid, organisation=organisation, logged_by=by, logged_at=timezone.now(), **more)
    write(activation, particulars, sirens_by_key(organisation.pk))
    return activation


def amend(activation: Activation, wanted: Particulars, by: str, reason: str = "") -> Particulars:
    """Apply changes to an entry, add them to its history and return what really changed.

    The caller must hold the organisation's lock.
    """
    old, sirens = particulars_of(activation), sirens_by_key(activation.organisation_id)
    changes = differing(old, wanted)
    if changes:
        activation.history.append(correction(old, changes, sirens, by, timezone.now(), reason))
        write(activation, changes, sirens)
    return changes
