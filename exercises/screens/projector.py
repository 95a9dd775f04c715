"""The fragments of the projector. It shows answers only once report-back is open."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from exercises.asking import answers_of
from exercises.chain.lateness import late_for_all, late_notice
from exercises.common.links import public_url
from exercises.models import Exercise, Group, Phase, Release, Status
from exercises.record import Record
from exercises.report_back.cards import answer_cards
from exercises.report_back.chart import answer_chart
from exercises.screens.fragments import Fragments, Renderer, region, render_element, shows
from exercises.screens.graphics import gauged_tracks, slides
from exercises.screens.maps import coast_levels, players
from exercises.screens.viewers import Viewer
from exercises.topics import Topic
from injects.geography.names import fold
from injects.scenarios.questions import Kind
from injects.vocabulary import Level

Context = dict[str, Any]

# With more groups than this, a card for each cannot be read from the back, so those that agree share one.
MAX_CARDS = 12
# A chart that names groups more often than this takes the whole screen.
MAX_NAMES_BESIDE_MAP = 64


@shows(Topic.STATUS, Topic.ROUNDS, Topic.RELEASES)
def script_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the heading, and the stage while it shows injects or the map."""
    stages = {"map": _map, "tracks": _tracks, "inject": _inject}
    return region("phase", "projector/phase.html", _context(record)) | _render_stage(record, viewer, stages)


@shows(Topic.STATUS, Topic.ROUNDS, Topic.RELEASES, Topic.ANSWERS, Topic.PRODUCTS, Topic.PRESENCE)
def room_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render the stage while it shows the groups: who has joined, their levels or their answers."""
    return _render_stage(record, viewer, {"join": _join, "levels": _levels, "answers": _answers})


RENDERERS: list[Renderer] = [script_fragments, room_fragments]


def _stage(record: Record) -> str:
    """Return the name of what the projector shows now."""
    exercise, round = record.exercise, record.current_round
    if exercise.projector_shows in (Exercise.Projector.HOT_WASH, Exercise.Projector.MAP):
        return exercise.projector_shows  # The evaluation renders the hot-wash.
    if exercise.projector_shows != Exercise.Projector.EXERCISE or not (
        record.releases or exercise.status == Status.ENDED
    ):
        return "join"
    if exercise.status == Status.ENDED or not round.is_open:
        return "levels"
    if round.phase == Phase.REPORT_BACK and round.inject.content.questions:
        return "answers"
    return "tracks" if record.tracks else "inject"


def _render_stage(
    record: Record, viewer: Viewer, stages: Mapping[str, Callable[[Record, Viewer], Context]]
) -> Fragments:
    if (stage := _stage(record)) not in stages:
        return {}
    release = record.release_of(record.current_round.inject)
    late = late_for_all(record, record.groups.values(), record.public_releases)
    context = _context(record) | {
        "late": {key: late_notice(newer) for key, newer in late.items()},
        "release": release,
        "is_public": release in record.public_releases,
    }
    return {
        f"stage-{stage}": render_element("stage", f"projector/{stage}.html", context | stages[stage](record, viewer))
    }


def _context(record: Record) -> Context:
    return {"exercise": record.exercise, "round": record.current_round, "rounds": record.round_count}


def _has_messages(record: Record) -> bool:
    return any(each.inject.content.bulletin for each in record.public_releases)


def _has_map(record: Record) -> bool:
    return _has_messages(record) or bool(players(record.players.values()))


def _map(record: Record, viewer: Viewer) -> Context:
    return {"has_gauges": record.exercise.status != Status.DRAFT and bool(gauged_tracks(record, viewer))}


def _join(record: Record, viewer: Viewer) -> Context:
    groups = [(group, group.pk in record.connected) for group in record.players.values()]
    return {
        "groups": groups,
        "connected": sum(connected for _, connected in groups),
        "is_crowded": len(groups) > MAX_CARDS,
        "address": public_url(None, "home"),
    }


def _levels(record: Record, viewer: Viewer) -> Context:
    groups = record.players.values()
    return {
        "levels": [(group, coast_levels(record, group)) for group in groups],
        "by_level": _by_level(record, groups) if len(groups) > MAX_CARDS else [],
        "has_map": _has_map(record),
    }


def _answers(record: Record, viewer: Viewer) -> Context:
    round = record.current_round
    release, question = record.release_of(round.inject), round.inject.content.questions[round.slide - 1]
    record.read_answers([round.inject_id])
    answers = [
        (group, answers_of(record, group, round.inject)[round.slide - 1])
        for group in record.players.values()
        if release and record.has(group, release)
    ]
    asked = [(group, answer) for group, answer in answers if answer.asked]
    groups = record.players.values() if round.inject.part is None else record.tracks.get(round.inject.part, [])
    context = {
        "question": question,
        "unasked": [group for group, answer in answers if not answer.asked],
        "is_crowded": len(groups) > MAX_CARDS,
        "has_map": _has_map(record),
        "by_level": _by_level(record, groups),
    }
    if question.kind == Kind.TEXT:
        own, shared = answer_cards(asked, round.speaker, share=len(asked) > MAX_CARDS)
        return context | {"cards": own, "shared": shared, "needs_width": len(own) + len(shared) > MAX_CARDS}
    if len(asked) > MAX_CARDS:
        asked.sort(key=lambda each: fold(str(each[0])))
    chart = answer_chart(record, round, asked)
    return context | {
        "chart": chart,
        "silent": [group for group, answer in asked if not answer.latest],
        "needs_width": sum(len(bar.named) for bar in chart.bars) > MAX_NAMES_BESIDE_MAP,
    }


def _tracks(record: Record, viewer: Viewer) -> Context:
    latest = {part: _latest(record, part) for part in record.tracks}
    return {"tracks": [(part, its, latest[part], slides(viewer, latest[part])) for part, its in record.tracks.items()]}


def _inject(record: Record, viewer: Viewer) -> Context:
    inject, for_all = record.current_round.inject, record.public_releases
    release = record.release_of(inject)
    extras = [each for each in for_all if release and each.pk > release.pk][::-1]
    public = extras + ([release] if release in for_all else [])
    return {
        "extras": extras,
        # Pictures get a pane of their own, and other files cannot be opened from across a room.
        "pictures": [file for each in public for file in each.inject.content.attachments if file.is_picture],
        "slides": slides(viewer, public),
        "words": inject.content.model_copy(update={"attachments": ()}),
        "has_map": _has_messages(record),
    }


def _latest(record: Record, part: int) -> list[Release]:
    """Return what the room may see of a track, newest first: its latest round's inject, and any sent since."""
    own = [release for release in record.releases if release.inject.part in (None, part)]
    start = max((place for place, release in enumerate(own) if release.inject.has_round), default=0)
    return [release for release in reversed(own[start:]) if release in record.public_releases]


def _by_level(record: Record, groups: Iterable[Group]) -> list[tuple[Level | None, list[str]]]:
    """Return the groups' names by alert level: the highest first, and last those that have issued nothing."""
    standing: dict[str | None, list[str]] = defaultdict(list)
    for group in groups:
        levels = coast_levels(record, group)
        name = f"{group} ({levels.extent})" if levels.is_mixed else str(group)
        standing[levels.product.level if levels.product else None].append(name)
    return [(level, standing[level]) for level in (*Level, None) if level in standing]
