"""A member's correction of the log."""

from django.db import transaction

from evaluations.models.siren_log import Activation, Sounding
from evaluations.organisations.access import lock_organisation
from evaluations.sirens.log.history import particulars_at_version
from evaluations.sirens.log.particulars import Particulars, differing, particulars_of
from evaluations.sirens.log.services import amend
from evaluations.sirens.log.soundings import copy_log_correction
from exercises.locks import lock_exercise
from injects.common.errors import EditConflict


@transaction.atomic
def correct(
    activation: Activation, typed: Particulars, by: str, *, seen: int | None = None, warned: int = 0, reason: str = ""
) -> Particulars:
    """Correct a log entry and any exercise's record of it, and return what changed.

    Only what differs from the version `seen` is changed. Overwriting a colleague's change raises EditConflict, unless
    the person has been `warned` of it.
    """
    soundings = Sounding.objects.filter(activation=activation)
    for exercise_id in soundings.values_list("group__exercise_id", flat=True):
        lock_exercise(exercise_id)
    lock_organisation(activation.organisation_id)
    activation.refresh_from_db()
    if seen is not None:
        now = particulars_of(activation)
        typed = differing(particulars_at_version(now, activation.history, seen), typed)
        known = particulars_at_version(now, activation.history, max(seen, warned))
        if any(now.get(name) not in (known.get(name), value) for name, value in typed.items()):
            raise EditConflict
    changes = amend(activation, typed, by, reason)
    for sounding in soundings:
        copy_log_correction(sounding, changes)
    return changes
