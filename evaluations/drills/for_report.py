"""The drills' section of the report. See evaluations/measures.py."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from typing import Any

from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.results import Cell, DataTable, Indicator, Proposal, Subject, Verdict
from evaluations.common.typed_figures import format_duration
from evaluations.common.wording import format_count, labelled, spelled
from evaluations.drills.results import GroupDrills, Results, Totals, results
from evaluations.models.drills import DrillEntry
from exercises.models import Group
from exercises.record import Record

MAX_EVIDENCE = 6


def section(record: Record, only: Group | None) -> dict[str, Any]:
    return {"drills": results(record, only)}


def headlines(record: Record, only: Group | None) -> list[str]:
    total = results(record, only).totals
    if not total.drills:
        return []
    said = ngettext("Evacuation was drilled at one site.", "Evacuation was drilled at %(count)s sites.", total.sites)
    sentences = [said % {"count": spelled(total.sites)}]
    if total.people:
        said = ngettext("One person took part.", "In all, %(count)s people took part.", total.people)
        sentences.append(said % {"count": format_count(total.people)})
    if total.median and total.longest:
        said = _("The median time to the safe area was %(median)s, and the longest %(longest)s.")
        if total.timed == 1:
            said = _("The time to the safe area was %(longest)s.")
        sentences.append(said % {"median": format_duration(total.median), "longest": format_duration(total.longest)})
    return [" ".join(sentences)]


def proposals(record: Record) -> list[Proposal]:
    found = results(record)
    own = [proposal for each in found.held for proposal in _proposals(Results([each], []), each.group)]
    return [*_proposals(found, None), *own]


def _proposals(found: Results, group: Group | None) -> Iterator[Proposal]:
    def proposal(key: str, text: str, cases: list[tuple[Group, str]], remedy: str = "") -> Proposal:
        text, evidence = capfirst(text % {"count": spelled(len(cases))}), [line for _owner, line in cases]
        if (more := len(evidence) - MAX_EVIDENCE) > 1:
            rest = ngettext("And %(count)d more drill.", "And %(count)d more drills.", more) % {"count": more}
            evidence = [*evidence[:MAX_EVIDENCE], rest]
        key = f"drills-{key}-{group.pk}" if group else f"drills-{key}"
        verdict, reach = Verdict.IMPROVEMENT if remedy else Verdict.STRENGTH, len(dict(cases))
        return Proposal(key, verdict, text, tuple(evidence), remedy, group, Subject.LIVES, reach)

    slow = [(each.group, _against_wave(each, drill)) for each in found.held for drill in each.slower_than_wave]
    if slow:
        text = ngettext(
            "In one drill, even leaving at once would not have got people to safety before the first wave.",
            "In %(count)s drills, even leaving at once would not have got people to safety before the first wave.",
            len(slow),
        )
        remedy = _(
            "Check when the wave reaches each site. Where time is short, find a nearer refuge or a faster route."
        )
        yield proposal("slower-than-wave", text, slow, remedy)
    late = [(each.group, _against_alert(each, drill)) for each in found.held for drill in each.saved_by_leaving_at_once]
    if late:
        text = ngettext(
            "In one drill, people who waited for the alert would not have reached safety before the first wave.",
            "In %(count)s drills, people who waited for the alert would not have reached safety before the first wave.",
            len(late),
        )
        remedy = _("Teach people to leave on natural warning signs, and shorten the time it takes to issue the alert.")
        yield proposal("slower-than-alert", text, late, remedy)
    timed = [
        (each.group, _against_wave(each, drill)) for each in found.compared for drill in each.drills if drill.seconds
    ]
    if timed and not (slow or late):
        text = ngettext(
            "Where a wave was forecast, the one timed drill reached safety before it was due.",
            "Where a wave was forecast, every timed drill reached safety before it was due.",
            len(timed),
        )
        yield proposal("in-time", text, timed)
    if found.problems:
        text = ngettext("One drill ran into problems.", "%(count)s drills ran into problems.", len(found.problems))
        noted = [
            (owner, labelled(_name(owner, drill), Truncator(drill.problems).chars(240)))
            for owner, drill in found.problems
        ]
        remedy = _("Give each problem an owner at its site, and repeat the drill once it is mended.")
        yield replace(proposal("problems", text, noted, remedy), subject=Subject.PROCEDURE)


def _name(group: Group, drill: DrillEntry) -> str:
    return drill.site if str(group) in drill.site else f"{drill.site} ({group})"


def _facts(held: GroupDrills, drill: DrillEntry) -> dict[str, Any]:
    assert drill.took
    assert held.first_wave
    return {"site": _name(held.group, drill), "took": format_duration(drill.took), "place": held.first_wave.name}


def _against_wave(held: GroupDrills, drill: DrillEntry) -> str:
    line = _("%(site)s took %(took)s. The first wave was due at %(place)s %(minutes)d min after the event.")
    return line % (_facts(held, drill) | {"minutes": held.from_event})


def _against_alert(held: GroupDrills, drill: DrillEntry) -> str:
    line = _("%(site)s took %(took)s. The alert came %(minutes)d min before the first wave at %(place)s.")
    if (held.from_alert or 0) <= 0:
        line = _("%(site)s took %(took)s. The alert did not come before the first wave at %(place)s.")
    return line % (_facts(held, drill) | {"minutes": held.from_alert})


def indicators(record: Record) -> list[Indicator]:
    total = results(record).totals
    counts = [
        ("sites", _("Sites that drilled an evacuation"), total.sites or None),
        ("people", _("People in evacuation drills"), total.people),
        ("disabilities", _("People with disabilities in evacuation drills"), total.with_disabilities),
    ]
    times = [
        ("median", _("Median time to the safe area"), total.median),
        ("longest", _("Longest time to the safe area"), total.longest),
    ]
    return [
        *(Indicator(f"drills-{key}", label, format_count(count)) for key, label, count in counts if count is not None),
        *(Indicator(f"drills-{key}", label, format_duration(time)) for key, label, time in times if time),
    ]


def tables(record: Record) -> list[DataTable]:
    found = results(record)
    people = [_("People"), _("People with disabilities")]
    each_drill = [_("Group"), _("Site"), *people, _("Start"), _("Time to the safe area (s)"), _("Problems")]
    by_group = [_("Group"), _("Drills"), _("Sites"), *people, _("Drills timed"), _("Median (s)"), _("Longest (s)")]
    drill_rows: list[list[Cell]] = [
        [
            *(str(each.group), drill.site, drill.people, drill.with_disabilities),
            *(drill.started_at, drill.seconds, drill.problems or None, drill.typed_by or None),
        ]
        for each in found.held
        for drill in each.drills
    ]
    group_rows = [[str(each.group), *_total_row(each.totals), each.from_event, each.from_alert] for each in found.held]
    waves = [_("Event to first wave (min)"), _("Alert to first wave (min)")]
    return [
        DataTable("drills", _("Drills"), [*each_drill, _("Typed in by")], drill_rows),
        DataTable("drills-by-group", _("Drills by group"), [*by_group, *waves], group_rows),
    ]


def _total_row(total: Totals) -> list[Cell]:
    times = (time // timedelta(seconds=1) if time else None for time in (total.median, total.longest))
    return [total.drills, total.sites, total.people, total.with_disabilities, total.timed, *times]
