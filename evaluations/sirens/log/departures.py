"""Where the log departs from the protocol."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from evaluations.common.typed_figures import format_duration
from evaluations.models.organisations import Organisation
from evaluations.models.siren_log import Activation, Outcome
from evaluations.models.sirens import Siren
from evaluations.sirens.log.history import sentences
from injects.geography.names import fold

Kind = Activation.Kind
Authorised = dict[str, list[str]]

CHIME_SECONDS = range(60, 5 * 60 + 1)


def authorised_on(organisation: Organisation, day: date) -> Authorised:
    """Return the names of those who may test, and of those who may activate, the sirens on a day."""
    people = organisation.operators.exclude(retired_on__lte=day)
    return {
        "test": [person.name for person in people if person.may_test],
        "activate": [person.name for person in people if person.may_activate],
    }


def departures_in(
    kind: str, person: str, seconds: int | None, notice_first: bool | None, authorised: Authorised | None
) -> Iterator[str]:
    """Yield a sentence for each departure from the protocol that one entry shows by itself."""
    if kind == Kind.CHIME and seconds is not None and seconds not in CHIME_SECONDS:
        length = format_duration(timedelta(seconds=seconds))
        yield _("The chime lasted %(length)s. The protocol asks for 1 to 5 minutes.") % {"length": length}
    if authorised is not None:
        if kind in (Kind.EXERCISE, Kind.REAL):
            if fold(person) not in map(fold, authorised["activate"]):
                yield _("%(person)s was not listed as authorised to activate the sirens.") % {"person": person}
        elif fold(person) not in map(fold, authorised["test"]):
            yield _("%(person)s was not listed as authorised to test the sirens.") % {"person": person}
    if kind == Kind.EXERCISE and notice_first is False:
        yield _("No spoken exercise notice came before the tone.")


def departures(organisation: Organisation) -> dict[int, list[str]]:
    """Return sentences on the log's departures from the protocol, by the activation's id."""
    return departures_among(organisation, organisation.activations.all())


def departures_among(organisation: Organisation, activations: QuerySet[Activation]) -> dict[int, list[str]]:
    found = defaultdict(list)
    rows = activations.filter(struck_out=False)
    for row in rows.values_list("pk", "kind", "person", "seconds", "notice_first", "authorised"):
        for sentence in departures_in(*row[1:]):
            found[row[0]].append(sentence)
    for failure in _uncleared_failures(organisation).filter(activation__in=rows):
        text = _("%(siren)s was not heard, and has not been heard since.")
        if failure.activation.kind == Kind.SILENT:
            text = _("%(siren)s did not work, and has not passed since.")
        found[failure.activation_id].append(text % {"siren": failure.siren})
    return dict(found)


def _uncleared_failures(organisation: Organisation) -> QuerySet[Outcome]:
    """Return the failures of sirens in service that no later pass has cleared.

    A silent test does not drive the speaker, so it clears only a silent failure.
    """
    counted = Outcome.objects.filter(activation__struck_out=False)
    at = OuterRef("activation__at")
    later = Q(activation__at__gt=at) | Q(activation__at=at, activation_id__gt=OuterRef("activation_id"))
    passes = counted.filter(later, siren=OuterRef("siren"), passed=True)
    stands = Q(~Exists(passes), activation__kind=Kind.SILENT) | (
        ~Q(activation__kind=Kind.SILENT) & ~Exists(passes.exclude(activation__kind=Kind.SILENT))
    )
    failures = counted.filter(stands, siren__organisation=organisation, passed=False)
    in_service = failures.exclude(siren__retired_on__lte=organisation.today)
    return in_service.select_related("siren", "activation").order_by("siren_id", "activation__at", "activation_id")


def failing(organisation: Organisation) -> dict[Siren, Activation]:
    """Return the sirens in service that failed and have not passed since, each with the first such failure."""
    first: dict[Siren, Activation] = {}
    for failure in _uncleared_failures(organisation):
        first.setdefault(failure.siren, failure.activation)
    return first


def corrections(organisation: Organisation) -> dict[int, list[str]]:
    """Return sentences that give each earlier value, with who changed it and when, by the activation's id."""
    rows = organisation.activations.values_list("pk", "history")
    return {pk: sentences(history, organisation.zone) for pk, history in rows if history}
