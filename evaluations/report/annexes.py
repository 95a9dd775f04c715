"""The report's annexes, and whether an exercise has anything to put in each."""

from collections.abc import Callable
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from evaluations.decisions.reporting.for_report import reactions_of
from evaluations.decisions.review import reviews
from evaluations.findings.observations import observations
from evaluations.measures import MEASURES
from evaluations.report.sections import chain
from evaluations.report.sections.content import chapters_of
from exercises.delivery.mail.summary import summarise as mail_summary
from exercises.duties.results import sheets
from exercises.models import Group
from exercises.real_events.summary import summarise as real_events
from exercises.record import Record


@dataclass(frozen=True)
class Annex:
    name: str  # Of its template in templates/report/, and as stored in `Report.annexes`.
    title: Promise
    has_content: Callable[[Record, Group | None], object]
    by_default: bool = True


def _groups(record: Record, only: Group | None) -> list[Group]:
    return [only] if only else list(record.players.values())


def _has_decisions(record: Record, only: Group | None) -> bool:
    return any(each.is_concerned for each in reviews(record, only))


def _has_products(record: Record, only: Group | None) -> bool:
    return any(record.products(group) or reactions_of(record, group) for group in _groups(record, only))


def _has_timing(record: Record, only: Group | None) -> bool:
    timing = MEASURES["timing"].section(record, only)["timing"]
    # Injects that went to an app which nobody opened time nothing.
    timed = timing["figures"].replied, timing["figures"].app.delays.received, timing["passed"]
    return bool(timing["unsettled"] or any(timed) or timing["spread"].receivers)


def _has_mail(record: Record, only: Group | None) -> bool:
    summary = mail_summary(record, only)
    return bool(summary and (summary.mailings or summary.had_no_server))


def _has_timeline(record: Record, only: Group | None) -> bool:
    return bool(record.releases or record.notes or record.exercise.events.exists())


def _has_maps(record: Record, only: Group | None) -> bool:
    releases = record.releases_for(only) if only else record.releases
    return any(release.inject.content.bulletin for release in releases)


def _has_answers(record: Record, only: Group | None) -> bool:
    # A group at a time, since the first is nearly always enough.
    return any(chapters_of(record, group)[0].wrote for group in _groups(record, only))


ANSWERS = Annex("answers", _("Record of answers and logs"), _has_answers, by_default=False)
ANNEXES = (
    Annex("decisions", _("Decisions and lead time"), _has_decisions),
    Annex("products", _("Every product issued"), _has_products, by_default=False),
    Annex("timing", _("Communication timing"), _has_timing),
    Annex("chain", _("The chain in the app"), lambda record, only: chain.journeys(record)),
    Annex("delivery", _("Delivery by mail"), _has_mail),
    Annex("sirens", _("Sirens"), lambda *whose: MEASURES["sirens"].section(*whose)["reviews"]),
    Annex("public", _("The public"), lambda *whose: MEASURES["public"].section(*whose)["totals"].registrations),
    Annex("duties", _("Evacuation duties"), sheets),
    Annex("survey", _("Survey"), lambda *whose: MEASURES["survey"].section(*whose)["survey"].has_replies),
    Annex("drills", _("Evacuation drills"), lambda *whose: MEASURES["drills"].section(*whose)["drills"].held),
    Annex("real_events", _("Real events and false alarms"), real_events),
    Annex("findings/observations", _("Evaluators' observations"), observations),
    Annex("timeline", _("Timeline"), _has_timeline),
    Annex("maps", _("Maps and wave heights"), _has_maps, by_default=False),
    ANSWERS,
)
DEFAULT = tuple(annex.name for annex in ANNEXES if annex.by_default)


def used(record: Record, only: Group | None = None) -> list[Annex]:
    """Return the annexes that would have anything in them."""
    return [annex for annex in ANNEXES if annex.has_content(record, only)]
