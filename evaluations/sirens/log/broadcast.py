"""Spoken messages made fit for an exercise."""

import re

from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.register.spoken import spoken_messages

CLAUSE = re.compile(r"[^.,;:!?\n]+[.,;:!?]*")
# In all three languages whatever the reader's, since an organisation's own wording is not translated.
CALLS_IT_REAL = re.compile(
    r"""\b(?: (?:not|isn['’]t)\ an?\ (?:test|drill|exercise) | (?:real|actual)\ emergency
            | no\ es\ una?\ (?:prueba|simulacro|ejercicio) | (?:situaci[oó]n|emergencia)\ real
            | pas\ un\ (?:test|essai|exercice) | (?:situation|urgence)\ r[ée]elle )\b""",
    re.IGNORECASE | re.VERBOSE,
)


def as_exercise(message: str) -> str:
    """With EXERCISE at both ends, and without the usual ways of saying that it is none."""
    kept = CLAUSE.sub(lambda clause: "" if CALLS_IT_REAL.search(clause[0]) else clause[0], message)
    marked = _("EXERCISE. This is only an exercise. %(message)s This is only an exercise. EXERCISE.")
    return marked % {"message": kept.strip()}


def exercise_messages(organisation: Organisation) -> dict[str, str]:
    wording = spoken_messages(organisation)
    marked = {key: as_exercise(wording[key]) for key in ("warning", "reminder", "advisory")}
    return marked | {"exercise": wording["exercise"], "all_clear": as_exercise(wording["all-clear"])}
