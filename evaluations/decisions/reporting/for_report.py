"""The decisions measure, as `evaluations.measures.Measure` defines it."""

from dataclasses import dataclass
from functools import partial
from statistics import median
from typing import Any

from django.utils.translation import gettext as _

from evaluations.common.results import DataTable, Indicator, Proposal
from evaluations.decisions.flags import Concern
from evaluations.decisions.level_chart import level_chart
from evaluations.decisions.played_waves import with_earlier_waves
from evaluations.decisions.reference import reference_of
from evaluations.decisions.reporting import headlines as sentences
from evaluations.decisions.reporting import proposals as findings
from evaluations.decisions.reporting import tables as data
from evaluations.decisions.reporting.zone_lines import ZoneLine, zone_lines
from evaluations.decisions.review import Review, by_concern, concerned, median_gap, ranked, reviews
from exercises.models import Group, Status
from exercises.outcomes import outcomes
from exercises.reactions.history import Fired, fired
from exercises.record import Record
from injects.common.preferences import number
from injects.procedures.procedure import DEFAULT
from injects.vocabulary import Level

LETTERS_ACROSS = 72


@dataclass(frozen=True, eq=False)
class Account:
    """How one group's exercise went: its decisions, what came of them in its zones, and how the world answered."""

    review: Review
    zone_lines: list[ZoneLine]
    reactions: list[Fired]

    @property
    def has_details(self) -> bool:
        decided = self.review.decided
        return bool(decided.products or decided.before_any_message or self.review.notes or self.reactions)


def reactions_of(record: Record, group: Group) -> list[Fired]:
    return [each for each in record.shared("fired reactions", partial(fired, record)) if each.group == group]


def section(record: Record, only: Group | None) -> dict[str, Any]:
    everyone, origin = reviews(record, only), record.exercise.scenario.origin_time
    charted = with_earlier_waves(record, ranked(everyone))
    accounts = [Account(each, zone_lines(record, each), reactions_of(record, each.group)) for each in charted]
    detailed = [each for each in accounts if only or each.has_details]
    return {
        "reviews": charted,
        "accounts": accounts,
        "detailed": detailed,
        "with_products": [each.review for each in detailed],
        "without_products": [each.review.group for each in accounts if each not in detailed],
        "has_stock_texts": any(
            product.text and product.text == product.offered_text
            for each in everyone
            for product, _room_time in each.decided.products
        ),
        "own_procedures": [each.group for each in charted if not each.procedure.is_default],
        "default_procedures": [each.group for each in charted if each.procedure.is_default],
        "default_procedure": DEFAULT if any(each.chose_zones for each in charted) else None,
        "other_reviews": [each for each in everyone if not each.is_concerned],
        "other_products": [each for each in everyone if each.decided.products and not each.is_concerned],
        "flags_by_concern": by_concern(charted),
        "reference": reference_of(record),
        "level_chart": level_chart(origin, charted, LETTERS_ACROSS),
        "has_time_notes": any(alert.has_note for each in everyone for alert in each.decided.alerts),
    }


def headlines(record: Record, only: Group | None) -> list[str]:
    everyone = reviews(record, only)
    return list(sentences.own_headlines(everyone[0])) if only else sentences.headlines(everyone)


def proposals(record: Record) -> list[Proposal]:
    everyone = ranked(reviews(record))
    judged = [
        each.group for each in everyone if record.exercise.status == Status.ENDED and not each.decided.by_sheet_only
    ]
    return findings.proposals(everyone, {group: outcomes(record, group) for group in judged})


def indicators(record: Record) -> list[Indicator]:
    charted = [each for each in concerned(reviews(record)) if not each.decided.by_sheet_only]
    # Those that could not have been in time are left out, or a scenario nearer the coast would look like a decline.
    own = [each for each in charted if not (each.decided.is_under_another or each.decided.is_spared)]
    could = [each.decided.lead for each in own if each.decided.first_wave and not each.no_lead_possible]
    leads = [lead for lead in could if lead is not None]
    gaps = [each.to_alert for each in charted if each.to_alert]

    def share(count: int, total: int) -> str:
        return _("%(count)d of %(total)d") % {"count": count, "total": total} if total else ""

    differing = sentences.flagged(charted, Concern.BELOW, Concern.ABOVE, Concern.LOWERED, Concern.NO_ALERT)
    needed = sentences.in_need(charted)
    asked = [each.product for its in charted for each in its.course.issued if each.product.must_be_complete]
    sent = [each for each in asked if each.level != Level.NONE]
    figures = {
        "zones": (
            _("Threatened zones alerted"),
            share(sum(each.zones_alerted for each in needed), sum(len(each.zones_in_need) for each in needed)),
        ),
        "complete": (
            _("Products that were complete and safe"),
            share(sum(each.earns_credit for each in sent), len(sent)),
        ),
        "in-time": (
            _("Alerted before the first wave, where that was possible"),
            share(sum(lead > 0 for lead in leads), len(could)),
        ),
        "median-lead": (
            _("Median lead time"),
            _("%(minutes)s min") % {"minutes": number(median(leads))} if leads else "",
        ),
        "to-alert": (_("Median time from message to alert"), median_gap(gaps) if gaps else ""),
        "differing": (_("Differed from the procedure’s level"), share(len(differing), len(charted))),
        "early-end": (
            _("Cancelled or gave the all clear while the threat stood"),
            share(len(sentences.flagged(charted, *sentences.EARLY_ENDS)), len(charted)),
        ),
    }
    return [Indicator(f"decisions:{key}", label, value) for key, (label, value) in figures.items() if value]


def tables(record: Record) -> list[DataTable]:
    return [*data.tables(reviews(record), reference_of(record)), data.reactions(fired(record))]
