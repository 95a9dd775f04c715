"""The console's controls, script and messages. An evaluator sees them without the buttons."""

from collections.abc import Hashable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial, wraps
from typing import Any

from django.forms import model_to_dict

from exercises.control.controls import on_schedule
from exercises.control.corrections import time_before_recalled
from exercises.forms.console import DisplayForm
from exercises.models import Group, GroupQuestion, Phase, Release, Round, Status, Withheld
from exercises.record import MAX_NEARBY, Record
from exercises.screens.fragments import Fragments, Renderer, region, render_element, shows
from exercises.screens.viewers import Viewer
from exercises.setup.agenda import planned_minutes
from exercises.topics import Topic
from injects.common.formatting import epoch_ms
from injects.geography.names import fold

# What a laptop shows without scrolling.
MAX_LARGE_TILES = 12
SPEEDS = (1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0)


@dataclass(frozen=True)
class Step:
    """One round in the script."""

    round: Round
    planned: int
    took: int | None
    release: Release | None
    recallable: bool


def shared_by_consoles(render: Renderer) -> Renderer:
    """Make a renderer draw once for all the staff who have the same role, language and choice of inject."""

    @wraps(render)
    def once(record: Record, viewer: Viewer, *only: Hashable) -> Fragments:
        assert viewer.user_id
        alike = (record.members[viewer.user_id].facilitates, viewer.inject_id, viewer.language)
        return record.shared((render, *alike, *only), partial(render, record, viewer, *only))

    return once


def console_context(record: Record, viewer: Viewer) -> dict[str, Any]:
    """Return what every template of the console may use."""
    assert viewer.user_id
    chosen = next((release for release in record.releases if release.inject_id == viewer.inject_id), None)
    return {
        "exercise": record.exercise,
        "facilitates": record.members[viewer.user_id].facilitates,
        "under_way": record.exercise.status in (Status.RUNNING, Status.PAUSED),
        "chosen": chosen,
        "shown": chosen or next(reversed(_scripted(record)), None),
    }


def is_crowded(record: Record) -> bool:
    return len(record.players) > MAX_LARGE_TILES


def listed_groups(record: Record, viewer: Viewer) -> list[Group]:
    """Return the players in the console's order. Among many, a group is found by its name in the reader's language."""
    groups = list(record.players.values())
    if not is_crowded(record):
        return groups
    return record.shared(("by name", viewer.language), lambda: sorted(groups, key=lambda group: fold(str(group))))


def waiting_questions(record: Record) -> list[tuple[Group, GroupQuestion]]:
    def read() -> list[tuple[Group, GroupQuestion]]:
        return [(record.groups[each.group_id], each) for each in record.rows(GroupQuestion).filter(replies=None)]

    return record.shared("waiting questions", read)


def _scripted(record: Record) -> list[Release]:
    return [release for release in record.releases if release.inject.has_round]


@shows(Topic.STATUS, Topic.CLOCK, Topic.ROUNDS, Topic.RELEASES)
@shared_by_consoles
def control_fragments(record: Record, viewer: Viewer) -> Fragments:
    exercise, round, scripted = record.exercise, record.current_round, _scripted(record)
    # A small tile has no room for a button, so a dialog lists the groups to call on.
    calling = is_crowded(record) and exercise.status == Status.RUNNING and round.phase == Phase.REPORT_BACK
    context = console_context(record, viewer) | {
        "round": round,
        "is_last": round.number == record.round_count,
        "rounds": record.round_count,
        "script": [_step(record, each, scripted) for each in record.nearby_rounds],
        "extras": [release for release in record.common_releases if not release.inject.has_round],
        "more": record.round_count > MAX_NEARBY,
        "undo_to": time_before_recalled(record.all_releases),
        "speakers": listed_groups(record, viewer) if calling else [],
    }
    fragments: Fragments = {}
    if exercise.scheduled:
        following = on_schedule(exercise).first()
        context |= {
            "following": following,
            "sent": len(scripted),
            "waiting_by_hand": exercise.rounds.filter(phase=Phase.READY).exclude(withheld=Withheld.SKIPPED).count(),
            "speed": record.anchor.speed,
            "speeds": sorted({*SPEEDS, *(clock.speed for clock in record.clock_settings)}),
        }
        due = following.inject.due_at if following and exercise.status != Status.ENDED else None
        fragments["next-inject"] = {"data": due and epoch_ms(due)}
    names = ["phase", "next-step", "extend", "undo-jump", "script", "answer-heads"]
    for name in [*names, "speakers"] if context["facilitates"] else names:
        folder = "schedule" if exercise.scheduled and name in ("next-step", "script") else "fragments"
        fragments |= region(name, f"console/{folder}/{name.replace('-', '_')}.html", context)
    return fragments


def _step(record: Record, each: Round, scripted: list[Release]) -> Step:
    release = record.release_of(each.inject)
    took = None
    if each.phase == Phase.DONE and each.finished is not None and each.began is not None:
        took = round((each.finished - each.began) / timedelta(minutes=1))
    return Step(
        each, planned_minutes(each), took, release, recallable=record.exercise.scheduled or release in scripted[-1:]
    )


@shows(Topic.STATUS, Topic.RELEASES, Topic.NOTES)
@shared_by_consoles
def inbox_fragments(record: Record, viewer: Viewer) -> Fragments:
    waiting = waiting_questions(record)
    context = console_context(record, viewer)
    context |= {"waiting": waiting, "reserves": record.reserves, "notes": record.notes[::-1]}
    fragments = region("inbox", "console/fragments/inbox.html", context)
    for group, question in waiting:
        own = context | {"group": group, "question": question}
        fragments[f"question-{question.pk}"] = render_element(
            "questions", "console/fragments/question.html", own, question.pk
        )
    return fragments


@shows(Topic.STATUS)
@shared_by_consoles
def setup_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render a facilitator's choices of what is displayed and of whom to write to, and the list of what is ready."""
    exercise, context = record.exercise, console_context(record, viewer)
    if not context["facilitates"]:
        return {}
    display = DisplayForm(initial=model_to_dict(exercise), scheduled=exercise.scheduled)
    if not any(inject.bulletin for inject in exercise.written.injects):
        del display.fields["reading_aid"]  # It helps to read a message, and this script has none.
    fragments = region("display", "console/fragments/display.html", context | {"display": display})
    if exercise.status == Status.DRAFT:
        joined = sum(1 for group in record.groups.values() if group.joined_at and not group.revoked)
        ready = {"joined": joined, "groups": len(record.players), "team": len(record.members)}
        fragments |= region("checklist", "console/fragments/checklist.html", context | ready)
    for order, group in enumerate(listed_groups(record, viewer)):
        fragments[f"to-{group.pk}"] = render_element(
            "recipients", "console/fragments/recipient.html", {"group": group}, order
        )
    return fragments


RENDERERS: list[Renderer] = [control_fragments, inbox_fragments, setup_fragments]
