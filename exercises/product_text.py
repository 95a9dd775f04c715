"""The text that a group is offered for a product: its procedure's templates, filled with what it may know by now."""

from collections.abc import Collection, Sequence
from typing import TypeVar

from django.core.signing import BadSignature, Signer
from django.utils import translation
from pydantic import ValidationError

from exercises.common.languages import usual_languages
from exercises.common.reading_aid import aid_is_due
from exercises.models import Group, ReadingAid, Release
from exercises.procedures.store import procedure_of
from exercises.reach import offices_above
from exercises.record import Record, bulletins_of
from exercises.threats import told_threats
from injects.alert_zones.threats import ZoneThreat, zone_threats
from injects.scenarios.computed import Graphic
from injects.wording.composing import Arrivals, Wording, compose, make_arrivals, make_version

Offered = TypeVar("Offered", Wording, Arrivals)


def offered_text(record: Record, group: Group, level: str, zones: Collection[str] | None) -> str:
    """Return the text that a group's form offers now for a level in these zones. It may have to fit the waves."""
    return compose(wording_of(record, group), arrivals_of(record, group), level, zones)


def languages_of(record: Record, group: Group) -> tuple[str, ...]:
    """Return the languages of a group's products: its procedure's, or those of its country or the office above."""
    if own := procedure_of(record, group).languages:
        return own
    offices = (group, *offices_above(group, record.groups))
    return usual_languages(next((office.territory_key for office in offices if office.territory_key), ""))


def wording_of(record: Record, group: Group) -> Wording:
    procedure, versions = procedure_of(record, group), []
    for language in languages_of(record, group):
        own = {each.level.value: each.text for each in procedure.templates if each.language == language}
        with translation.override(language):
            versions.append(make_version(str(group), group.coast, own, procedure.update_every_minutes))
    return Wording(versions=tuple(versions))


def disclosed(record: Record, group: Group) -> list[Release]:
    """Return a group's releases, less the bulletins that it is still to read for itself.

    Those are all after the last one whose times it has had the chance to work out.
    """
    releases = record.releases_for(group)
    latest_first = reversed(list(enumerate(releases)))
    last = next((place for place, each in latest_first if _has_been_read(record, group, each)), -1)
    return [each for place, each in enumerate(releases) if place <= last or not each.inject.written.bulletin]


def _has_been_read(record: Record, group: Group, release: Release) -> bool:
    """Return whether a release is a bulletin whose times would give away no answer that the group still owes."""
    exercise, inject = record.exercise, release.inject
    if exercise.reading_aid == ReadingAid.NEVER or not inject.written.bulletin:
        return False
    if aid_is_due(exercise, record.round_of(inject)):
        return True
    if not any(question.asks_when_wave_comes for question in inject.written.questions):
        return True
    record.read_answers([inject.pk])
    return any(answer.latest for answer in record.answers(group, inject) if answer.question.asks_when_wave_comes)


def may_have_computed_times(releases: Collection[Release]) -> bool:
    written = [release.inject.written for release in releases]
    return any(each.bulletin for each in written) and any(Graphic.TRAVEL_TIMES in each.graphics for each in written)


def arrivals_of(record: Record, group: Group, *, computed: bool = True) -> Arrivals:
    """Return the arrival times that a group's text may give. Without the `computed` ones, no waves are read."""
    had = disclosed(record, group)
    listed, releases = _listed(group, had), record.releases_for(group)
    told = told_threats(record, group, had) if computed and may_have_computed_times(had) else listed
    may_have_changed = had != releases and any(threat.first_wave for threat in told)
    latest = _listed(group, releases) if may_have_changed else listed
    # A time that a later message has changed is wrong, though the new one may not be given yet.
    still_true = [
        threat
        for threat, before, now in zip(told, listed, latest, strict=True)
        if before.first_wave == now.first_wave or (threat.has_computed_time and now.shared)
    ]
    return make_arrivals(still_true, group.zone)


def _listed(group: Group, releases: Sequence[Release]) -> list[ZoneThreat]:
    return zone_threats(group.coast, group.territory, group.own_figures(bulletins_of(releases)))


def sign_offer(group: Group, offer: Wording | Arrivals) -> str:
    """Return part of an offer as JSON, a colon and a signature.

    A browser reads it, and posts it back with the product. That shows what a phone was offered, however long it was
    offline and whatever has changed since, without taking its word.
    """
    return _signer(group, type(offer)).sign(offer.model_dump_json())


def read_offer(group: Group, kind: type[Offered], signed: str) -> Offered | None:
    """Return what `sign_offer` signed for this group, or None for anything else."""
    try:
        return kind.model_validate_json(_signer(group, kind).unsign(signed))
    except (BadSignature, ValidationError):
        return None


def _signer(group: Group, kind: type[Wording | Arrivals]) -> Signer:
    return Signer(salt=f"offer {kind.__name__} {group.pk}")
