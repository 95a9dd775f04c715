"""The sirens' spoken messages, marked for use in an exercise."""

import re

from django.utils import translation
from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.organisations.languages import in_each_language
from evaluations.sirens.register.spoken import MESSAGES, spoken_messages
from injects.common.preferences import reader_language
from injects.geography.names import fold

CLAUSE = re.compile(r"[^.,;:!?\n]+[.,;:!?]*")
# In all three languages whatever the reader's, since an organisation's own wording is not translated.
CALLS_IT_REAL = re.compile(
    r"""\b(?: (?:not|isn['’]t)\ an?\ (?:test|drill|exercise) | (?:real|actual)\ emergency
            | no\ (?:es|se\ trata\ de)\ una?\ (?:prueba|simulacro|ejercicio|pr[aá]ctica)
            | (?:situaci[oó]n|emergencia|aviso|alerta|evento|esto\ es)\ real
            | pas\ (?:d['’])?une?\ (?:test|essai|exercice|simulation) | (?:situation|urgence|alerte)\ r[ée]elle )\b""",
    re.IGNORECASE | re.VERBOSE,
)


def as_exercise(message: str) -> str:
    """Return the message with EXERCISE at both ends, and without the usual ways of saying that it is real."""
    remaining = CLAUSE.sub(lambda clause: "" if CALLS_IT_REAL.search(clause[0]) else clause[0], message)
    marked = _("EXERCISE. This is only an exercise. %(message)s This is only an exercise. EXERCISE.")
    return marked % {"message": remaining.strip()}


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", fold(text)))


def _mark_in_own_language(message: str) -> str:
    """Mark a message as an exercise in the message's own language.

    Whoever hears it must understand that it is an exercise, whichever language its reader has chosen. Its language is
    the one in which our messages share most words with it.
    """
    ours = in_each_language(lambda: _words(" ".join(str(each.text) for each in MESSAGES)))
    language = max(ours, key=lambda code: (len(ours[code] & _words(message)), code == reader_language()))
    with translation.override(language):
        return as_exercise(message)


def exercise_messages(organisation: Organisation) -> dict[str, str]:
    wording = spoken_messages(organisation)
    marked = {key: _mark_in_own_language(wording[key]) for key in ("warning", "reminder", "advisory")}
    return marked | {"exercise": wording["exercise"], "all_clear": _mark_in_own_language(wording["all-clear"])}
