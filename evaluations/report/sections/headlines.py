"""The sentences that open the report. Each states a figure and judges nobody."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from evaluations.measures import MEASURES
from evaluations.report.sections import chain
from evaluations.report.sections.answers import KeyedAnswer
from evaluations.report.sections.content import chapters_of
from exercises.models import Group, Release
from exercises.record import Record
from injects.common.formatting import duration

THEMES = {
    "decisions": gettext_lazy("Decisions"),
    "timing": gettext_lazy("Communications"),
    "sirens": gettext_lazy("Sirens"),
    "public": gettext_lazy("The public"),
    "survey": gettext_lazy("Survey"),
    "drills": gettext_lazy("Drills"),
    "answers": gettext_lazy("Answers"),
}


def headlines(record: Record, only: Group | None = None) -> dict[str, list[str]]:
    """Return the report's opening sentences by theme, leaving out themes that have none."""
    lines = {name: list(measure.headlines(record, only)) for name, measure in MEASURES.items()}
    lines["timing"] += [] if only else chain.on_chain(chain.journeys(record))
    lines["timing"] += on_lateness(record.releases_for(only) if only else record.releases)
    lines["answers"] = list(on_answers([each for chapter in chapters_of(record, only) for each in chapter.asked], only))
    return {str(THEMES[name]): own for name, own in lines.items() if own}


def on_answers(answers: Sequence[KeyedAnswer], only: Group | None) -> Iterator[str]:
    """Yield the headlines about how many answers were given, and how many agree with the key."""
    given = sum(1 for each in answers if each.answer.latest)
    if 0 < given < len(answers):
        if only:
            text = _("The group gave %(given)d of %(asked)d possible answers.")
        else:
            text = _("Groups gave %(given)d of %(asked)d possible answers.")
        yield text % {"given": given, "asked": len(answers)}
    elif answers:
        yield _("Every question was answered.") if given else _("No question was answered.")
    compared = [each.agrees for each in answers if each.agrees is not None and not each.after_discussion]
    if any(compared) and not all(compared):
        text = _("Where there is a key, it matches %(agreeing)d of the %(compared)d answers given during discussion.")
        yield text % {"agreeing": sum(compared), "compared": len(compared)}
    elif any(compared):
        yield _("Where there is a key, it matches every answer given during discussion.")
    elif compared:
        yield _("Where there is a key, it matches no answer given during discussion.")


def on_lateness(releases: Sequence[Release]) -> Iterator[str]:
    """Yield a headline about injects that an outage delayed, if any were."""
    if late := [release.late_by for release in releases if release.late_by]:
        yield ngettext(
            "An outage kept %(count)d inject past its time, by %(longest)s.",
            "An outage kept %(count)d injects past their time, by up to %(longest)s.",
            len(late),
        ) % {"count": len(late), "longest": duration(max(late))}
