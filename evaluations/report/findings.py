"""The sentences that open the report. Each states a figure and judges nobody."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.measures import MEASURES
from evaluations.report import chain
from evaluations.report.answers import KeyedAnswer
from evaluations.report.content import chapters_of
from exercises.models import Group, Release
from exercises.record import Record
from exercises.templatetags.display import duration


def headlines(record: Record, only: Group | None = None) -> list[str]:
    return [
        *(line for measure in MEASURES.values() for line in measure.headlines(record, only)),
        *(() if only else chain.on_chain(chain.journeys(record))),
        *on_lateness(record.releases_for(only) if only else record.releases),
        *on_answers([each for chapter in chapters_of(record, only) for each in chapter.asked], only),
    ]


def on_answers(answers: Sequence[KeyedAnswer], only: Group | None) -> Iterator[str]:
    if answers:
        given = sum(1 for each in answers if each.answer.latest)
        one, every = (
            _("The group gave %(given)d of %(asked)d possible answers."),
            _("Groups gave %(given)d of %(asked)d possible answers."),
        )
        yield (one if only else every) % {"given": given, "asked": len(answers)}
    if compared := [each.agrees for each in answers if each.agrees is not None and not each.after_discussion]:
        facts = {"agreeing": sum(compared), "compared": len(compared)}
        yield (
            _("%(agreeing)d of %(compared)d answers given during discussion agree with the key, where there is one.")
            % facts
        )


def on_lateness(releases: Sequence[Release]) -> Iterator[str]:
    if late := [release.late_by for release in releases if release.late_by]:
        yield ngettext(
            "An outage kept %(count)d inject past its time, by %(longest)s.",
            "An outage kept %(count)d injects past their time, by up to %(longest)s.",
            len(late),
        ) % {"count": len(late), "longest": duration(max(late))}
