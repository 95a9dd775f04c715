"""The sirens' section of the report. See evaluations/measures.py."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from statistics import median
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext, ngettext_lazy

from evaluations.common.results import Cell, DataTable, Indicator, Proposal, Subject, Verdict
from evaluations.common.sentences import about
from evaluations.common.typed_figures import format_duration
from evaluations.common.wording import labelled, spelled
from evaluations.decisions.course import MINUTE
from evaluations.decisions.reference import reference_of
from evaluations.sirens.exercise.review import Review, reviews
from exercises.models import Group
from exercises.record import Record
from injects.common.formatting import utc

MAX_EVIDENCE = 6
SILENT = ngettext_lazy(
    "%(who)s logged no siren activation while under a warning.",
    "%(who)s logged no siren activation while under a warning.",
    "number",
)


def section(record: Record, only: Group | None) -> dict[str, Any]:
    found = reviews(record, only)
    return {
        "reviews": found,
        "summary": headlines(record, only),
        "logged": [each for each in found if each.logged],
        "any_typed": any(each.gap and each.first and each.first.is_typed for each in found),
    }


def _timed(found: list[Review]) -> list[Review]:
    return [each for each in found if each.was_warned and each.gap]


def _times(found: list[Review]) -> tuple[list[timedelta], bool]:
    """Return the times from warning to siren, all on one clock, and whether that is the real one."""
    gaps = [each.gap for each in _timed(found) if each.gap]
    real = [gap.real for gap in gaps if gap.real is not None]
    return (real, True) if len(real) == len(gaps) else ([gap.minutes * MINUTE for gap in gaps], False)


def _median(times: list[timedelta]) -> str:
    return format_duration(timedelta(seconds=median(time.total_seconds() for time in times)))


def _count(found: list[Review], passed: bool | None) -> int:
    return sum(len(each.sirens(passed)) for each in found)


def headlines(record: Record, only: Group | None) -> list[str]:
    found = reviews(record, only)
    said = [*_about_time(found, only), *_about_hearing(found)]
    return [" ".join(said)] if said else []


def _about_time(found: list[Review], only: Group | None) -> Iterator[str]:
    times, is_real = _times(found)
    if times:
        if len(times) == 1 and is_real:
            text = _("From warning to siren took %(median)s of real time.")
        elif len(times) == 1:
            text = _("From warning to siren took %(median)s of scenario time.")
        elif is_real:
            text = _("From warning to siren took a median of %(median)s of real time, and at most %(longest)s.")
        else:
            text = _("From warning to siren took a median of %(median)s of scenario time, and at most %(longest)s.")
        yield text % {"median": _median(times), "longest": format_duration(max(times))}
    if silent := [each.group for each in found if each.was_warned and not each.first]:
        yield _("No siren activation was logged for the warning.") if only else about(silent, SILENT)


def _about_hearing(found: list[Review]) -> Iterator[str]:
    def counted(text: str, count: int) -> str:
        return capfirst(text % {"count": spelled(count)})

    if sounded := sum(len(each.heard) for each in found):
        unheard, unknown = _count(found, False), _count(found, None)
        yield counted(ngettext("One siren sounded.", "%(count)s sirens sounded.", sounded), sounded)
        if not (unheard or unknown):
            yield ngettext("It was heard.", "Each was heard.", sounded)
        elif unheard == sounded:
            yield ngettext("It was not heard.", "None was heard.", sounded)
        elif unknown == sounded:
            yield ngettext("Nobody logged whether it was heard.", "Nobody logged whether they were heard.", sounded)
        else:
            if unheard:
                yield counted(ngettext("One was not heard.", "%(count)s were not heard.", unheard), unheard)
            if unknown:
                yield counted(
                    ngettext("For one, no result was logged.", "For %(count)s, no result was logged.", unknown), unknown
                )
    elif any(each.counted for each in found):
        yield _("Activations were only played: no siren really sounded.")


def proposals(record: Record) -> list[Proposal]:
    found, minutes = reviews(record), reference_of(record).minutes_to_act
    own = [proposal for each in found for proposal in _proposals([each], minutes, each.group)]
    return [*_proposals(found, minutes, None), *own]


def _proposals(found: list[Review], minutes: int, group: Group | None) -> Iterator[Proposal]:
    def proposal(key: str, text: str, evidence: list[str], remedy: str = "") -> Proposal:
        if (more := len(evidence) - MAX_EVIDENCE) > 1:
            rest = ngettext("And %(count)d more.", "And %(count)d more.", more) % {"count": more}
            evidence = [*evidence[:MAX_EVIDENCE], rest]
        key = f"sirens-{key}-{group.pk}" if group else f"sirens-{key}"
        return Proposal(key, Verdict.IMPROVEMENT if remedy else Verdict.STRENGTH, text, tuple(evidence), remedy, group)

    silent = {
        each.group: labelled(each.group, _("under a warning from %(time)s.") % {"time": utc(each.alert.since.time)})
        for each in found
        if each.alert and each.was_warned and not each.first
    }
    if silent:
        text = _("A warning was in force with no siren activation logged.") if group else about(list(silent), SILENT)
        remedy = _("Find out whether the sirens sounded. Name who sounds them and who logs it, at any hour.")
        yield replace(proposal("silent", text, list(silent.values()), remedy), reach=len(silent))
    timed = _timed(found)
    if slow := [_took(each) for each in timed if each.gap and each.gap.lived > minutes * MINUTE]:
        text = _("Sirens began more than %(minutes)d min after the warning.") % {"minutes": minutes}
        remedy = _("Let the person on duty sound the sirens as soon as a warning comes.")
        yield replace(proposal("slow", text, slow, remedy), reach=len(slow))
    elif timed and not silent:
        text = _("Sirens began within %(minutes)d min of the warning.") % {"minutes": minutes}
        yield proposal("prompt", text, [_took(each) for each in timed])
    if unheard := [f"{name} ({each.group})" for each in found for name in each.sirens(False)]:
        remedy = _("Inspect each siren that was not heard, and repeat an audible test once it is mended.")
        reach = sum(bool(each.sirens(False)) for each in found)
        yield replace(proposal("unheard", _("Not every siren that sounded was heard."), unheard, remedy), reach=reach)
    elif _count(found, True) and not _count(found, None):
        heard = [labelled(each.group, ", ".join(each.sirens(True))) for each in found if each.heard]
        yield proposal("heard", _("Every siren that sounded was heard."), heard)
    if departed := [labelled(each.group, sentence) for each in found for sentence in each.departures]:
        remedy = _("Go through the siren protocol with everyone on duty, and bring its list of people up to date.")
        text = _("Siren activations departed from the protocol.")
        yield replace(proposal("departures", text, departed, remedy), subject=Subject.PROCEDURE)


def _took(review: Review) -> str:
    assert review.gap
    text = _("%(group)s: %(time)s of real time.")
    if review.gap.real is None:
        text = _("%(group)s: %(time)s of scenario time.")
    return text % {"group": review.group, "time": format_duration(review.gap.lived)}


def indicators(record: Record) -> list[Indicator]:
    found, figures = reviews(record), []
    times, is_real = _times(found)
    # A key for each clock, so that one is never set beside the other.
    if times and is_real:
        figures.append(Indicator("sirens-median", _("Median real time from warning to siren"), _median(times)))
    elif times:
        label = _("Median scenario time from warning to siren")
        figures.append(Indicator("sirens-median-scenario", label, _median(times)))
    if sounded := sum(len(each.heard) for each in found):
        value = _("%(heard)d of %(sounded)d") % {"heard": _count(found, True), "sounded": sounded}
        figures.append(Indicator("sirens-heard", _("Sirens heard, of those sounded"), value))
    return figures


def _yes_no(value: bool | None) -> str | None:
    return {True: _("Yes"), False: _("No"), None: None}[value]


def tables(record: Record) -> list[DataTable]:
    found = reviews(record)
    by_group = [_("Group"), _("Level"), _("Level from"), _("Level since (scenario time)")]
    by_group += [_("First siren (scenario time)"), _("Level to siren (scenario min)"), _("Level to siren (real s)")]
    by_group += [_("Sirens heard"), _("Sirens not heard"), _("Sirens with no result")]
    activations = [_("Group"), _("Real time"), _("Scenario time"), _("Time typed"), _("Level"), _("Person")]
    activations += [_("Place or method"), _("Duration (s)"), _("Exercise notice first"), _("Really sounded")]
    activations += [_("Withdrawn"), _("Comments"), _("Departures from the protocol"), _("Corrections")]
    each_siren = [_("Group"), _("Real time"), _("Siren"), _("Really sounded"), _("Heard")]
    siren_rows: list[list[Cell]] = [
        [str(review.group), each.began, name, _yes_no(each.for_real), _yes_no(passed)]
        for review in found
        for each in review.counted
        for name, passed in each.outcomes.values()
    ]
    return [
        DataTable("sirens-by-group", _("Sirens by group"), by_group, [_group_row(each) for each in found]),
        DataTable("siren-activations", _("Siren activations"), activations, list(_activation_rows(found))),
        DataTable("sirens-heard", _("Sirens heard"), each_siren, siren_rows),
    ]


def _group_row(review: Review) -> list[Cell]:
    alert, gap = review.alert, review.gap
    return [
        str(review.group),
        *((str(alert.level.label), alert.source, alert.since.time) if alert else (None, None, None)),
        review.first.at.time if review.first else None,
        gap.minutes if gap else None,
        round(gap.real.total_seconds()) if gap and gap.real is not None else None,
        *(len(review.sirens(passed)) for passed in (True, False, None)),
    ]


def _activation_rows(found: list[Review]) -> Iterator[list[Cell]]:
    for review in found:
        for each in review.logged:
            said = each.sounding.particulars
            yield [
                *(str(review.group), each.began, each.at.time, _yes_no(each.is_typed)),
                str(each.under.level.label) if each.under else None,
                *(said["person"], said["method"] or None, said["seconds"]),
                *(_yes_no(said[name]) for name in ("notice_first", "for_real", "struck_out")),
                *(said["comment"] or None, " ".join(each.departures) or None, "\n".join(each.corrections) or None),
            ]
