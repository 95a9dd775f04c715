"""Gather what the after-action report says of the exercise itself. Each measure gathers its own."""

from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import Any

from django.utils import timezone

from evaluations.decisions.lead_time import decisions
from evaluations.models import PaperRun
from evaluations.report.sections import chain
from evaluations.report.sections.answers import KeyedAnswer, answer_sheet
from evaluations.report.sections.timeline import timeline
from exercises.models import Event, Exercise, Group, GroupQuestion, Inject, LogEntry, Note
from exercises.record import Record


@dataclass(frozen=True)
class Chapter:
    """One group's part in the exercise."""

    group: Group
    answers: list[tuple[Inject, list[KeyedAnswer]]]
    products: int
    log: list[LogEntry]
    questions: list[tuple[GroupQuestion, list[Note]]]

    @property
    def asked(self) -> list[KeyedAnswer]:
        return [each for _, keyed in self.answers for each in keyed if each.answer.asked]

    @property
    def answered(self) -> int:
        return sum(1 for each in self.asked if each.answer.latest)

    @property
    def unanswered(self) -> int:
        return len(self.asked) - self.answered

    @property
    def given(self) -> list[tuple[Inject, list[KeyedAnswer]]]:
        """The answers that have anything written in them, by inject."""
        written = ((inject, [each for each in keyed if each.answer.latest]) for inject, keyed in self.answers)
        return [(inject, answers) for inject, answers in written if answers]

    @property
    def wrote(self) -> bool:
        return bool(self.given or self.log or self.questions)


def chapters_of(record: Record, only: Group | None = None) -> list[Chapter]:
    groups = [only] if only else record.players.values()
    return [record.shared(("chapter", group.pk), partial(_chapter, record, group)) for group in groups]


def exercise_content(record: Record, only: Group | None) -> dict[str, Any]:
    exercise, chapters = record.exercise, chapters_of(record, only)
    journeys = chain.journeys(record)
    offices = record.shared("office records", lambda: chain.office_records(record, journeys))
    rounds = [each for each in record.rounds if not only or each.inject.is_for(only)]
    released = {release.inject_id for release in record.releases}
    now = timezone.now()
    return {
        "made_at": now,
        "began_at": exercise.events.filter(kind=Event.Kind.START).values_list("wall_time", flat=True).first(),
        "minutes": round(record.anchor.clock.at(now).elapsed / timedelta(minutes=1)),
        "members": record.members.values(),
        "rounds": len(rounds),
        "released": sum(each.inject_id in released for each in rounds),
        "timeline": timeline(record, only),
        "journeys": [] if only else journeys,
        "offices": [each for each in offices if journeys and only in (None, each.group)],
        "speeds": list(dict.fromkeys(clock.speed for clock in record.clock_settings if clock.running)),
        "parts": [
            (number + 1, part, [each.group for each in chapters if each.group.part == number])
            for number, part in enumerate(exercise.scenario.parts)
            if not only or only.part == number
        ],
        "chapters": chapters,
        "sheet_only": [] if only else record.non_players,
        "wrote": [each for each in chapters if each.wrote],
        "silent": [each.group for each in chapters if not each.wrote],
        **_as_run_on_paper(exercise),
    }


def _as_run_on_paper(exercise: Exercise) -> dict[str, Any]:
    """Return the context that overrides the date and length of an exercise run on paper, if it was.

    The app's clock did not see the envelopes, so these are what staff recorded.
    """
    run = PaperRun.objects.filter(exercise=exercise).first()
    if run is None:
        return {}
    start = exercise.events.filter(kind=Event.Kind.START).first()
    return {"paper_run": run, "began_at": start.wall_time if start else run.played_on, "minutes": run.minutes}


def _chapter(record: Record, group: Group) -> Chapter:
    return Chapter(
        group=group,
        answers=answer_sheet(record, group, decisions(record, group).covered_at) if group.pk in record.players else [],
        products=sum(product.counts for product in record.products(group)),
        log=record.log(group),
        questions=[
            (question, [note for note in record.notes if note.reply_to_id == question.pk])
            for question in record.questions(group)
        ],
    )
