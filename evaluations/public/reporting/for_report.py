"""The public's section of the report. It holds no personal details. See evaluations/measures.py."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.results import DataTable, Indicator, Proposal, Verdict
from evaluations.common.wording import format_count
from evaluations.public.reporting.figures import Heard, Line, desk_in, heard
from evaluations.public.reporting.tables import of_heard, of_totals
from evaluations.public.totals import Totals, totals
from evaluations.timing.figures.wording import span
from exercises.models import Group
from exercises.record import Record

FEWEST_REPLIES = 10  # For a finding to be proposed.
WEAK_SHARE, STRONG_SHARE = 0.25, 0.1  # Of those who replied, not hearing it.


def _figures(record: Record, only: Group | None = None) -> tuple[Totals, Heard]:
    counted = record.shared(Totals, lambda: totals(desk_in(record)))
    if only is None:
        return counted, heard(record)
    country = only.territory_key
    return record.shared(("public", country), lambda: (counted.within(country), heard(record).within(country)))


def section(record: Record, only: Group | None) -> dict[str, Any]:
    counted, replies = _figures(record, only)
    return {"totals": counted, "heard": replies}


def headlines(record: Record, only: Group | None) -> list[str]:
    counted, replies = _figures(record, only)
    if not counted.registrations:
        return []
    count, overall = counted.registrations, replies.overall
    if only:
        said = ngettext(
            "The public in this country made %(count)s registration, with a head count of %(people)s.",
            "The public in this country made %(count)s registrations, with a head count of %(people)s.",
            count,
        )
    else:
        said = ngettext(
            "The public made %(count)s registration, with a head count of %(people)s.",
            "The public made %(count)s registrations, with a head count of %(people)s.",
            count,
        )
    sentences = [said % {"count": format_count(count), "people": format_count(counted.people)}]
    if overall.replies:
        said = ngettext(
            "Of %(count)s registrant who said whether they heard an alert, %(heard)s did.",
            "Of %(count)s registrants who said whether they heard an alert, %(heard)s did.",
            overall.replies,
        )
        sentences.append(said % {"count": format_count(overall.replies), "heard": format_count(overall.heard)})
    if overall.delays.median is not None:
        sentences.append(_("Their median wait was %(median)s.") % {"median": span(overall.delays.median)})
    return [" ".join(sentences)]


def proposals(record: Record) -> list[Proposal]:
    found = list(_proposals(heard(record), None))
    # A country's public is for its own group to answer for, not for each school or office in it.
    for group in record.groups.values():
        if heard(record).words and group.territory_key and not group.name:
            found += _proposals(_figures(record, group)[1], group)
    return found


def _proposals(replies: Heard, group: Group | None) -> Iterator[Proposal]:
    def proposal(key: str, verdict: Verdict, text: str, line: Line, remedy: str = "") -> Proposal:
        facts = {"channel": line.label, "heard": format_count(line.heard), "missed": format_count(line.not_heard)}
        evidence = (
            _("%(channel)s: heard by %(heard)s, not heard by %(missed)s.") % facts,
            _("Registrants chose to take part and to reply, so they are not a sample of the population."),
        )
        return Proposal(f"{key}-{group.pk}" if group else key, verdict, text % facts, evidence, remedy, group)

    def is_weak(line: Line) -> bool:
        return line.replies >= FEWEST_REPLIES and line.not_heard >= line.replies * WEAK_SHARE

    overall = replies.overall
    if is_weak(overall):
        text = _("A quarter or more of the public who replied heard no alert at all.")
        remedy = _("Find out where these people were, and add a channel that reaches them.")
        yield proposal("heard-nothing", Verdict.IMPROVEMENT, text, overall, remedy)
    elif overall.replies >= FEWEST_REPLIES and overall.not_heard <= overall.replies * STRONG_SHARE:
        text = _("At least nine in ten of the public who replied heard an alert.")
        yield proposal("reached", Verdict.STRENGTH, text, overall)
    for line in filter(is_weak, replies.channels):
        text = _("%(channel)s: a quarter or more of the public who reported on it did not hear it.")
        remedy = _("Check that this channel was used and where it reaches, then test it again.")
        yield proposal(f"not-heard-{line.key}", Verdict.IMPROVEMENT, text, line, remedy)


def indicators(record: Record) -> list[Indicator]:
    counted, replies = _figures(record)
    overall, found = replies.overall, []
    if counted.registrations:
        found.append(Indicator("registrations", _("Public registrations"), format_count(counted.registrations)))
        found.append(Indicator("people", _("People registered"), format_count(counted.people)))
    if overall.replies:
        share = f"{format_count(overall.heard)} / {format_count(overall.replies)}"
        found.append(Indicator("heard", _("Registrants who heard an alert"), share))
    if overall.delays.median is not None:
        found.append(Indicator("median", _("The public's median wait for an alert"), span(overall.delays.median)))
    return found


def tables(record: Record) -> list[DataTable]:
    counted, replies = _figures(record)
    return [*of_totals(counted), *of_heard(replies)] if counted.registrations else []
