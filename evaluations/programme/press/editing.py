"""Editing the press release, and printing it."""

import re
from dataclasses import replace
from hashlib import sha256
from itertools import chain
from typing import Any

from django.db import transaction
from django.utils import translation
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.models.press import PressRelease
from evaluations.organisations.languages import in_each_language
from evaluations.programme.press import wording
from exercises.locks import lock_exercise
from exercises.models import Exercise
from injects.common.errors import EditConflict, UserError

TYPED = ("headline", "body", "contact", "released_on")


def filled_in(exercise: Exercise, organisation: Organisation) -> PressRelease:
    """Return an unsaved press release, filled in from the exercise as it is now."""
    facts = wording.facts_of(exercise, organisation)
    # Two readers must agree on whether the exercise has changed.
    with translation.override("en"):
        same_for_all = replace(wording.facts_of(exercise, organisation), time="")
    digest = sha256(f"{same_for_all}{exercise.starts_at}".encode()).hexdigest()
    return PressRelease(
        exercise_id=exercise.pk, headline=wording.headline(facts), body=wording.body(facts), facts=digest
    )


def current(exercise: Exercise, organisation: Organisation) -> PressRelease:
    """Return the stored press release, or else an unsaved one. Its text is filled in afresh unless it was reworded."""
    release, fresh = PressRelease.objects.filter(exercise=exercise).first(), filled_in(exercise, organisation)
    if release and not release.is_reworded:
        release.headline, release.body, release.facts = fresh.headline, fresh.body, fresh.facts
    return release or fresh


@transaction.atomic
def save(exercise: Exercise, organisation: Organisation, seen: int, typed: dict[str, Any]) -> PressRelease:
    """Save the press release. A headline and text left as they were filled in go on following the exercise."""
    lock_exercise(exercise.pk)
    release = current(exercise, organisation)
    if all(getattr(release, name) == typed[name] for name in TYPED):
        return release
    if release.revision != seen:
        raise EditConflict(current=release)
    for name in TYPED:
        setattr(release, name, typed[name])
    # The language may have been changed since the form was filled in.
    fresh = list(in_each_language(lambda: filled_in(exercise, organisation)).values())
    release.is_reworded = all((release.headline, release.body) != (each.headline, each.body) for each in fresh)
    release.facts, release.revision = fresh[0].facts, seen + 1
    release.save()
    return release


def order_for(release: PressRelease) -> dict[str, str]:
    """Return the arguments for printing the release, or raise UserError if a blank is not filled in.

    They hold the text as its editor saw it, whatever changes while it is being printed.
    """
    # Whoever saved it may read another language.
    marks = dict.fromkeys(chain(*in_each_language(lambda: (_("[date]"), _("[time]"))).values()))
    if blanks := [each for each in marks if each in release.headline + release.body]:
        raise UserError(_("Fill in %(blanks)s first.") % {"blanks": ", ".join(blanks)})
    day = date_format(release.released_on, "DATE_FORMAT") if release.released_on else ""
    return {"headline": release.headline, "body": release.body, "contact": release.contact, "day": day}


def for_print(_organisation: Organisation, body: str, **rest: object) -> tuple[str, dict[str, Any]]:
    """Return the template and context of the printed press release."""
    paragraphs = filter(None, map(str.strip, re.split(r"\n\s*\n", body)))
    return "press/document.html", {"paragraphs": list(paragraphs), **rest}
