"""The survey's section of the report. See evaluations/measures.py."""

from collections.abc import Iterator
from typing import Any

from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common import wording
from evaluations.common.results import Cell, DataTable, Indicator, Proposal, Verdict
from evaluations.models.survey import Choice
from evaluations.survey.replies import Part
from evaluations.survey.results import Reply, Results, Tally, percent, results
from evaluations.survey.standard import STANDARD
from exercises.models import Group
from exercises.record import Record

MAX_GAPS = 3
FEWEST_FOR_A_STRENGTH = 3


def section(record: Record, only: Group | None) -> dict[str, Any]:
    found = results(record, only)
    written = {
        _("Comments") if only else _("Who answered no, and comments"): [
            tally for tally in found.statements if tally.comments or (tally.no and not only)
        ],
        _("Open questions"): [tally for tally in found.questions if tally.comments],
    }
    return {"survey": found, "written": [(title, tallies) for title, tallies in written.items() if tallies]}


def headlines(record: Record, only: Group | None) -> list[str]:
    found = results(record, only)
    if not found.has_replies:
        return []
    if only:
        counts = {"yes": sum(len(each.yes) for each in found.statements)}
        counts["no"] = sum(len(each.no) for each in found.statements)
        line = ngettext(
            "In the survey, the group answered yes to %(yes)d statement and no to %(no)d.",
            "In the survey, the group answered yes to %(yes)d statements and no to %(no)d.",
            counts["yes"],
        )
        return [line % counts] if any(counts.values()) else []
    lines = [_turnout(found)]
    if worst := max(_counted(found), key=lambda tally: len(tally.no), default=None):
        lines += [_said_no(worst)] if worst.no else []
    return lines


def _turnout(found: Results) -> str:
    line = ngettext(
        "%(count)d of %(groups)d groups completed the survey.",
        "%(count)d of %(groups)d groups completed the survey.",
        len(found.complete),
    )
    return line % {"count": len(found.complete), "groups": len(found.replies)}


def _said_no(tally: Tally) -> str:
    line = ngettext(
        "%(no)d of the %(decided)d groups that gave a yes or no answered no to “%(text)s”",
        "%(no)d of the %(decided)d groups that gave a yes or no answered no to “%(text)s”",
        len(tally.no),
    )
    if tally.decided == 1:
        line = _("The one group that gave a yes or no answered no to “%(text)s”")
    return line % {"no": len(tally.no), "decided": tally.decided, "text": tally.text}


def _counted(found: Results) -> list[Tally]:
    """Return the statements that were answered yes or no and have not been removed.

    One that staff took out stays in the record, but is no ground for a finding.
    """
    return [tally for tally in found.statements if tally.decided and not tally.item.removed]


def _remedy(tally: Tally) -> str:
    return "" if tally.item.wordings[tally.wording] else str(STANDARD[tally.item.key].remedy)


def _quoted(tally: Tally, group: Group | None = None) -> list[str]:
    comments = [each for each in tally.comments if each.group in tally.no and group in (None, each.group)]
    line = _("%(group)s wrote: “%(text)s”")
    return [line % {"group": each.group, "text": Truncator(each.text.strip()).chars(240)} for each in comments[:2]]


def proposals(record: Record) -> list[Proposal]:
    found = results(record)
    if not found.has_replies:
        return []
    return [*_strength(found), *_gaps(found), *_few_replies(found), *_own_gaps(found)]


def _strength(found: Results) -> Iterator[Proposal]:
    agreed = [each for each in _counted(found) if len(each.yes) >= FEWEST_FOR_A_STRENGTH and not each.no]
    if agreed:
        line = _("%(yes)d answered yes, and none no, to “%(text)s”")
        evidence = tuple(line % {"yes": len(each.yes), "text": each.text} for each in agreed)
        text = ngettext(
            "By their own account, the groups that replied are ready on %(count)d point of the survey.",
            "By their own account, the groups that replied are ready on %(count)d points of the survey.",
            len(agreed),
        )
        yield Proposal("survey-agreed", Verdict.STRENGTH, text % {"count": len(agreed)}, evidence)


def _gaps(found: Results) -> Iterator[Proposal]:
    shared = [each for each in _counted(found) if len(each.no) >= 2 and 3 * len(each.no) >= each.decided]
    for tally in sorted(shared, key=lambda each: -len(each.no))[:MAX_GAPS]:
        evidence = (_("Answered no: %(groups)s.") % {"groups": wording.names(tally.no)}, *_quoted(tally))
        key = f"survey-no-{tally.item.key}-{tally.wording}"
        yield Proposal(key, Verdict.IMPROVEMENT, _said_no(tally), evidence, _remedy(tally))


def _few_replies(found: Results) -> Iterator[Proposal]:
    if 3 * len(found.silent) >= len(found.replies):
        names = wording.names([reply.group for reply in found.silent])
        yield Proposal(
            "survey-turnout",
            Verdict.IMPROVEMENT,
            _("A third or more of the groups have not replied to the survey, so it may not speak for them all."),
            (_turnout(found), _("No reply: %(groups)s.") % {"groups": names}),
            _("Ask each of them for its reply, and keep ten minutes for the survey at the end of the next exercise."),
        )


def _own_gaps(found: Results) -> Iterator[Proposal]:
    counted = _counted(found)
    for group in (reply.group for reply in found.replies):
        if gaps := [tally for tally in counted if group in tally.no]:
            text = ngettext(
                "%(group)s reports a gap on %(count)d point of the survey.",
                "%(group)s reports gaps on %(count)d points of the survey.",
                len(gaps),
            )
            evidence = []
            for tally in gaps:
                evidence += [_("Answered no to “%(text)s”") % {"text": tally.text}, *_quoted(tally, group)]
            remedy = " ".join(filter(None, map(_remedy, gaps[:MAX_GAPS])))
            text %= {"group": group, "count": len(gaps)}
            yield Proposal(f"survey-own-{group.pk}", Verdict.IMPROVEMENT, text, tuple(evidence), remedy, group)


def indicators(record: Record) -> list[Indicator]:
    found = results(record)
    if not found.has_replies:
        return []
    complete = _("%(count)d of %(all)d") % {"count": len(found.complete), "all": len(found.replies)}
    figures = [Indicator("survey-complete", _("Groups that completed the survey"), complete)]
    # Only the standard wordings are sure to have asked the same of another exercise.
    standard = [tally for tally in _counted(found) if not tally.item.wordings[tally.wording]]
    if standard:
        yes, decided = sum(len(each.yes) for each in standard), sum(each.decided for each in standard)
        share = _("%(percent)d%% of %(all)d") % {"percent": percent(yes, decided), "all": decided}
        figures.append(Indicator("survey-yes", _("Yes, among yes and no answers to the standard statements"), share))
    return figures


def tables(record: Record) -> list[DataTable]:
    found = results(record)
    about = [_("Number"), _("Question"), _("Status")]
    counts = [_("Yes"), _("No"), _("Not applicable"), _("Unanswered"), _("Yes among yes and no (%)")]
    progress = [_("Reply"), _("Statements answered"), _("Statements asked"), _("Last changed"), _("Typed in by")]
    return [
        DataTable("survey-results", _("Survey results"), [*about, *counts], list(map(_result_row, found.statements))),
        DataTable(
            "survey-answers",
            _("Survey answers"),
            [_("Group"), *about, _("Answer"), _("Comment or text")],
            list(_answer_rows(found)),
        ),
        DataTable("survey-replies", _("Survey replies"), [_("Group"), *progress], list(map(_reply_row, found.replies))),
    ]


def _about(tally: Tally) -> list[Cell]:
    status = _("Earlier wording") if tally.is_earlier else _("Asked") if tally.is_asked else _("No longer asked")
    return [tally.number, tally.text, status]


def _result_row(tally: Tally) -> list[Cell]:
    unanswered = len(tally.unanswered) if tally.is_asked else None
    return [*_about(tally), *map(len, tally.choices.values()), unanswered, tally.percent_yes]


def _answer_rows(found: Results) -> Iterator[list[Cell]]:
    for reply in found.replies:
        for tally in found.tallies:
            entries = reply.given[tally.item.key].entries if tally.item.key in reply.given else []
            values = [(entry.part, entry.value) for entry in entries if entry.wording == tally.wording]
            if values:
                choice = next((str(Choice(value).label) for part, value in values if part == Part.CHOICE), None)
                text = "\n\n".join(value.strip() for part, value in values if part == Part.TEXT)
                yield [str(reply.group), *_about(tally), choice, text or None]


def _reply_row(reply: Reply) -> list[Cell]:
    state = _("Complete") if reply.is_complete else _("Begun") if reply.given else _("No reply")
    typists = ", ".join(reply.typists) or None
    return [str(reply.group), state, reply.answered, reply.statements, reply.changed_at, typists]
