"""What an entry says, as plain JSON, so that the log and an exercise's record are compared and corrected alike."""

from datetime import UTC, datetime
from typing import Any
from uuid import UUID

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from evaluations.models.siren_log import Activation, Outcome
from evaluations.models.sirens import Siren

# The fields below by name, and a Result for each siren that took part.
Particulars = dict[str, Any]

PLAIN = ("kind", "person", "method", "seconds", "notice_first", "comment", "cause", "alerted_by", "struck_out")
TIMES = ("at", "cause_at")
SIREN = "siren-"


class Result(TextChoices):
    YES = "yes", _("Yes")
    NO = "no", _("No")
    UNKNOWN = "unknown", _("Not known")


PASSED: dict[str, bool | None] = {Result.YES: True, Result.NO: False, Result.UNKNOWN: None}
RESULTS = {passed: str(result) for result, passed in PASSED.items()}


def key_of(siren: Siren) -> str:
    return f"{SIREN}{siren.uid.hex}"


def as_text(time: datetime | None) -> str | None:
    """Return a moment as ISO text in UTC, the form in which particulars hold it."""
    return time.astimezone(UTC).isoformat(timespec="seconds") if time else None


def particulars_of(activation: Activation) -> Particulars:
    outcomes = activation.outcomes.select_related("siren")
    return {
        **{name: getattr(activation, name) for name in PLAIN},
        **{name: as_text(getattr(activation, name)) for name in TIMES},
        **{key_of(outcome.siren): RESULTS[outcome.passed] for outcome in outcomes},
    }


def write(activation: Activation, particulars: Particulars, sirens: dict[str, Siren]) -> None:
    """Save these particulars on the activation, and leave the rest as it is."""
    for name, value in particulars.items():
        if name in TIMES:
            setattr(activation, name, value and datetime.fromisoformat(value))
        elif name in PLAIN:
            setattr(activation, name, value)
    activation.save()
    named = {sirens[key]: result for key, result in particulars.items() if key in sirens}
    activation.outcomes.filter(siren__in=named).delete()
    Outcome.objects.bulk_create(
        Outcome(activation=activation, siren=siren, passed=PASSED[result]) for siren, result in named.items() if result
    )


def sirens_by_key(organisation_id: UUID) -> dict[str, Siren]:
    return {key_of(siren): siren for siren in Siren.objects.filter(organisation_id=organisation_id)}


def differing(old: Particulars, new: Particulars) -> Particulars:
    """Return the values in `new` that differ from `old`. A siren that no longer takes part is None."""
    return {name: value for name, value in new.items() if old.get(name) != value}
