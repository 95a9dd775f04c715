"""The public's section of the report. It holds no personal details. See evaluations/measures.py."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.results import DataTable, Indicator, Proposal, Verdict, merged
from evaluations.common.wording import format_count, listed, spelled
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
            "The public in this country made one registration, with a head count of %(people)s.",
            "The public in this country made %(count)s registrations, with a head count of %(people)s.",
            count,
        )
    else:
        said = ngettext(
            "The public made one registration, with a head count of %(people)s.",
            "The public made %(count)s registrations, with a head count of %(people)s.",
            count,
        )
    sentences = [said % {"count": spelled(count), "people": format_count(counted.people)}]
    if overall.replies:
        sentences.append(_on_hearing(overall))
    if overall.delays.median is not None:
        sentences.append(_("The median wait for it was %(median)s.") % {"median": span(overall.delays.median)})
    return [" ".join(sentences)]


def _on_hearing(overall: Line) -> str:
    if not overall.heard:
        return _("No registrant who replied had heard an alert.")
    if overall.heard == overall.replies:
        return _("Every registrant who replied had heard an alert.")
    return ngettext(
        "Of the %(count)s registrants who replied, one had heard an alert.",
        "Of the %(count)s registrants who replied, %(heard)s had heard an alert.",
        overall.heard,
    ) % {"count": spelled(overall.replies), "heard": spelled(overall.heard)}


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
        return Proposal(f"{key}-{group.pk}" if group else key, verdict, text, evidence, remedy, group)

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
    if weak := list(filter(is_weak, replies.channels)):
        remedy = _("Check that this channel was used and where it reaches, then test it again.")
        parts = [proposal(f"not-heard-{line.key}", Verdict.IMPROVEMENT, _missed([line]), line, remedy) for line in weak]
        if len(weak) > 1:
            remedy = _("Check that these channels were used and where they reach, then test them again.")
        key = f"weak-channels-{group.pk}" if group else "weak-channels"
        yield merged(key, parts, text=_missed(weak), remedy=remedy)


def _missed(lines: list[Line]) -> str:
    return ngettext(
        "One channel missed a quarter or more of the public who reported on it: %(channels)s.",
        "These channels each missed a quarter or more of the public who reported on them: %(channels)s.",
        len(lines),
    ) % {"channels": listed(line.label for line in lines)}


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
