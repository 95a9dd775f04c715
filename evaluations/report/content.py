"""Gathers what the after-action report says."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.utils import timezone

from evaluations.decisions.chart import lead_time_chart
from evaluations.decisions.lead_time import Decisions, decisions
from evaluations.judgement import for_report as judgement
from evaluations.measures import MEASURES
from evaluations.models import PaperRun
from evaluations.report import chain, findings
from evaluations.report.answers import KeyedAnswer, answer_sheet
from evaluations.report.timeline import timeline
from evaluations.timing.delays import summarise
from evaluations.timing.sheet import Line, sheet
from exercises.models import Event, Exercise, Group, GroupQuestion, Inject, LogEntry, Note, Release
from exercises.record import Record
from injects.vocabulary import Channel

INJECTS_ACROSS = 7


@dataclass(frozen=True)
class Chapter:
    """One group's part in the exercise."""

    group: Group
    decisions: Decisions
    timing: list[tuple[Release, list[Line]]]
    answers: list[tuple[Inject, list[KeyedAnswer]]]
    log: list[LogEntry]
    questions: list[tuple[GroupQuestion, list[Note]]]

    @property
    def lines(self) -> list[Line]:
        return [line for _, lines in self.timing for line in lines]

    def in_app(self, releases: list[Release]) -> list[tuple[bool, Line | None]]:
        """For each: whether it was sent to this group, and its receipt."""
        receipts = {
            release: next((line for line in lines if line.is_automatic), None) for release, lines in self.timing
        }
        return [(release in receipts, receipts.get(release)) for release in releases]

    @property
    def other_lines(self) -> list[Line]:
        return [line for line in self.lines if not (line.is_automatic and line.release.inject.has_round)]


def report_content(exercise: Exercise, only: Group | None = None) -> dict[str, Any]:
    record = Record(exercise)
    chapters = [_chapter(record, group) for group in record.groups.values()]
    everyone = [chapter.decisions for chapter in chapters]

    lines = [line for chapter in chapters for line in chapter.lines]
    by_channel = defaultdict(list)
    for line in lines:
        if not line.joined_later:
            by_channel[line.channel].append(line.delay)
    channels = {channel: summarise(by_channel[channel]) for channel in Channel if channel in by_channel}

    answers = [each for chapter in chapters for _, keyed in chapter.answers for each in keyed]
    scripted = sorted(
        (each for each in record.releases if each.inject.has_round), key=lambda each: each.inject.round.number
    )
    pages = [scripted[start : start + INJECTS_ACROSS] for start in range(0, len(scripted), INJECTS_ACROSS)]
    journeys = chain.journeys(record)
    now = timezone.now()
    return {
        "record": record,
        "exercise": exercise,
        "scenario": exercise.scenario,
        "made_at": now,
        "began_at": exercise.events.filter(kind=Event.Kind.START).values_list("wall_time", flat=True).first(),
        "minutes": round(record.anchor.clock.at(now).elapsed / timedelta(minutes=1)),
        "members": record.members.values(),
        "rounds": record.rounds,
        "scripted": scripted,
        "in_app": [(page, [(chapter.group, chapter.in_app(page)) for chapter in chapters]) for page in pages],
        "findings": [
            *(line for each in MEASURES.values() for line in each.headlines(record, only)),
            *findings.on_answers(answers),
            *chain.on_chain(journeys),
            *findings.on_lateness(record.releases),
        ],
        "chart": lead_time_chart(exercise.scenario.origin_time, everyone),
        "timeline": timeline(record),
        "decisions": sorted(everyone, key=lambda each: each.first_wave is None),
        "has_time_notes": any(alert.has_note for each in everyone for alert in each.alerts),
        "lead_times": [each for each in everyone if each.first_wave or each.alerts],
        "unaffected": [each.group for each in everyone if not (each.first_wave or each.alerts)],
        "journeys": journeys,
        "offices": chain.office_records(record, journeys),
        "speeds": list(dict.fromkeys(clock.speed for clock in record.clock_settings if clock.running)),
        "parts": [
            (part, [each.group for each in chapters if each.group.part == number])
            for number, part in enumerate(exercise.scenario.parts)
        ],
        "channels": channels.items(),
        "chapters": chapters,
        "has_other_lines": any(chapter.other_lines for chapter in chapters),
        "answer_count": len(answers),
        **_as_run_on_paper(exercise),
        "only": only,
        **judgement.section(record, only),
        **{name: value for each in MEASURES.values() for name, value in each.section(record, only).items()},
    }


def _as_run_on_paper(exercise: Exercise) -> dict[str, Any]:
    """The app's clock did not see the envelopes, so the date and length are what staff recorded."""
    run = PaperRun.objects.filter(exercise=exercise).first()
    if run is None:
        return {}
    start = exercise.events.filter(kind=Event.Kind.START).first()
    return {"paper_run": run, "began_at": start.wall_time if start else run.played_on, "minutes": run.minutes}


def _chapter(record: Record, group: Group) -> Chapter:
    decided = decisions(record, group)
    return Chapter(
        group=group,
        decisions=decided,
        timing=sheet(record, group),
        answers=answer_sheet(record, group, decided.alerted_at),
        log=record.log(group),
        questions=[
            (question, [note for note in record.notes if note.reply_to_id == question.pk])
            for question in record.questions(group)
        ],
    )
