"""Editing the press release, and printing it."""

import re
from dataclasses import replace
from hashlib import sha256
from typing import Any

from django.db import transaction
from django.utils import translation
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.models.press import PressRelease
from evaluations.year.press import wording
from exercises.locks import lock_exercise
from exercises.models import Exercise
from exercises.refusal import Refused

TYPED = ("headline", "body", "contact", "released_on")


class Overtaken(Exception):
    """Somebody else saved it after this person's page was loaded."""

    def __init__(self, theirs: PressRelease) -> None:
        self.theirs = theirs


def filled_in(exercise: Exercise, organisation: Organisation) -> PressRelease:
    """Unsaved, from the exercise as it is now."""
    facts = wording.facts_of(exercise, organisation)
    # Some facts are worded in the reader's language, and the digest must be the same for every reader.
    with translation.override(None):
        plain = replace(wording.facts_of(exercise, organisation), time="")
    digest = sha256(f"{plain}{exercise.starts_at}".encode()).hexdigest()
    return PressRelease(
        exercise_id=exercise.pk, headline=wording.headline(facts), body=wording.body(facts), facts=digest
    )


def current(exercise: Exercise, organisation: Organisation) -> PressRelease:
    release, fresh = PressRelease.objects.filter(exercise=exercise).first(), filled_in(exercise, organisation)
    if release and not release.is_reworded:
        release.headline, release.body, release.facts = fresh.headline, fresh.body, fresh.facts
    return release or fresh


@transaction.atomic
def save(exercise: Exercise, organisation: Organisation, seen: int, typed: dict[str, Any]) -> PressRelease:
    """A headline and text left as they were filled in go on following the exercise."""
    lock_exercise(exercise.pk)
    release = current(exercise, organisation)
    if all(getattr(release, name) == typed[name] for name in TYPED):
        return release
    if release.revision != seen:
        raise Overtaken(release)
    for name in TYPED:
        setattr(release, name, typed[name])
    fresh = filled_in(exercise, organisation)
    release.is_reworded = (release.headline, release.body) != (fresh.headline, fresh.body)
    release.facts, release.revision = fresh.facts, seen + 1
    release.save()
    return release


def order_for(release: PressRelease) -> dict[str, str]:
    """The text as its editor saw it, whatever changes while it is being printed."""
    if blanks := [each for each in (_("[date]"), _("[time]")) if each in release.headline + release.body]:
        raise Refused(_("Fill in %(blanks)s first.") % {"blanks": ", ".join(blanks)})
    day = date_format(release.released_on, "DATE_FORMAT") if release.released_on else ""
    return {"headline": release.headline, "body": release.body, "contact": release.contact, "day": day}


def for_print(_organisation: Organisation, body: str, **rest: object) -> tuple[str, dict[str, Any]]:
    paragraphs = filter(None, map(str.strip, re.split(r"\n\s*\n", body)))
    return "press/document.html", {"paragraphs": list(paragraphs), **rest}
