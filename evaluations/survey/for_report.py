"""The survey's section of the report. See evaluations/measures.py."""

from collections.abc import Iterator
from typing import Any

from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.utils.translation import ngettext, ngettext_lazy

from evaluations.common import wording
from evaluations.common.results import Cell, DataTable, Indicator, Proposal, Subject, Verdict, merged
from evaluations.common.sentences import MAX_NAMED, about, about_share, about_some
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
        return list(_own_answers(found))
    lines = [_turnout(found)]
    if worst := max(_counted(found), key=lambda tally: len(tally.no), default=None):
        lines += [_said_no(worst)] if worst.no else []
    return lines


def _own_answers(found: Results) -> Iterator[str]:
    yes, no = sum(len(each.yes) for each in found.statements), sum(len(each.no) for each in found.statements)
    if yes and no:
        yield ngettext(
            "In the survey, the group said no to one of the %(count)s statements that it answered.",
            "In the survey, the group said no to %(no)s of the %(count)s statements that it answered.",
            no,
        ) % {"no": wording.spelled(no), "count": wording.spelled(yes + no)}
    elif yes:
        yield _("In the survey, the group said yes to every statement that it answered.")
    elif no:
        yield _("In the survey, the group said no to every statement that it answered.")


def _turnout(found: Results) -> str:
    if not found.complete:
        return _("No group completed the survey.")
    line = ngettext_lazy("%(who)s completed the survey.", "%(who)s completed the survey.", "number")
    return about_some([reply.group for reply in found.complete], len(found.replies), line)


def _said_no(tally: Tally, most_named: int = 1) -> str:
    if len(tally.no) <= most_named:
        line = ngettext_lazy("%(who)s said no to “%(statement)s”", "%(who)s said no to “%(statement)s”", "number")
        return about(tally.no, line, statement=tally.text)
    line = ngettext_lazy(
        "%(who)s that answered said no to “%(statement)s”", "%(who)s that answered said no to “%(statement)s”", "number"
    )
    return about_share(len(tally.no), tally.decided, line, statement=tally.text)


def _topics(tallies: list[Tally]) -> dict[str, str]:
    """Return what the statements are about, as a placeholder. One that staff worded is quoted."""

    def topic(tally: Tally) -> str:
        if tally.item.wordings[tally.wording]:
            return _("“%(text)s”") % {"text": Truncator(tally.text.rstrip(". ")).chars(120)}
        return str(STANDARD[tally.item.key].topic)

    topics = list(map(topic, tallies))
    if (rest := len(topics) - MAX_GAPS) > 1:
        topics[MAX_GAPS:] = [_("%(count)s other points") % {"count": wording.spelled(rest)}]
    return {"topics": wording.listed(topics)}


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
        line = _("All %(yes)d groups that answered said yes to “%(text)s”")
        evidence = tuple(line % {"yes": len(each.yes), "text": each.text} for each in agreed)
        text = _("Every group that answered is satisfied with %(topics)s.") % _topics(agreed)
        yield Proposal("survey-agreed", Verdict.STRENGTH, text, evidence, subject=Subject.OPINION)


def _gaps(found: Results) -> Iterator[Proposal]:
    shared = [each for each in _counted(found) if len(each.no) >= 2 and 3 * len(each.no) >= each.decided]
    shared.sort(key=lambda each: -len(each.no))
    if parts := list(map(_gap, shared)):
        text = _("The groups themselves report gaps in %(topics)s.") % _topics(shared)
        evidence = tuple(" ".join([_said_no(each, MAX_NAMED), *_quoted(each)]) for each in shared)
        remedy = " ".join(filter(None, (part.remedy for part in parts[:MAX_GAPS])))
        yield merged("survey-gaps", parts[:MAX_GAPS], text=text, evidence=evidence, remedy=remedy)


def _gap(tally: Tally) -> Proposal:
    evidence = (_("Answered no: %(groups)s.") % {"groups": wording.names(tally.no)}, *_quoted(tally))
    key, text = f"survey-no-{tally.item.key}-{tally.wording}", _said_no(tally)
    return Proposal(key, Verdict.IMPROVEMENT, text, evidence, _remedy(tally), None, Subject.OPINION, len(tally.no))


def _completed(found: Results) -> str:
    counts = _("%(count)d of %(all)d") % {"count": len(found.complete), "all": len(found.replies)}
    return wording.labelled(_("Groups that completed the survey"), counts + ".")


def _few_replies(found: Results) -> Iterator[Proposal]:
    if 3 * len(found.silent) >= len(found.replies):
        names = wording.names([reply.group for reply in found.silent])
        yield Proposal(
            "survey-turnout",
            Verdict.IMPROVEMENT,
            _("A third or more of the groups have not replied to the survey, so it may not speak for them all."),
            (_completed(found), _("No reply: %(groups)s.") % {"groups": names}),
            _("Ask each of them for its reply, and keep ten minutes for the survey at the end of the next exercise."),
            subject=Subject.EXERCISE,
        )


def _own_gaps(found: Results) -> Iterator[Proposal]:
    counted = _counted(found)
    for group in (reply.group for reply in found.replies):
        if gaps := [tally for tally in counted if group in tally.no]:
            text = _("The group itself reports gaps in %(topics)s.") % _topics(gaps)
            evidence = []
            for tally in gaps:
                evidence += [_("Answered no to “%(text)s”") % {"text": tally.text}, *_quoted(tally, group)]
            remedy = " ".join(filter(None, map(_remedy, gaps[:MAX_GAPS])))
            key = f"survey-own-{group.pk}"
            yield Proposal(key, Verdict.IMPROVEMENT, text, tuple(evidence), remedy, group, Subject.OPINION)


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
