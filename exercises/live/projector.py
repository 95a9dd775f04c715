"""The parts of the projector. It shows answers only once report-back is open."""

from typing import Any

from exercises.links import public_url
from exercises.live.maps import players
from exercises.live.parts import Parts, piece, region
from exercises.live.viewers import Viewer
from exercises.models import Exercise, Phase, Status
from exercises.record import Record


def projector_parts(record: Record, viewer: Viewer) -> Parts:
    exercise, round = record.exercise, record.current_round
    groups = [(group, group.pk in record.connected) for group in record.groups.values()]
    context: dict[str, Any] = {"exercise": exercise, "round": round, "rounds": record.round_count, "groups": groups}
    phase = region("phase", "projector/phase.html", context)
    if exercise.projector_shows == Exercise.Projector.HOT_WASH:
        return phase  # The evaluation paints that stage.
    for_all = record.public_releases

    release = record.release_of(round.inject)
    context["is_public"] = release in for_all
    begun = record.releases or exercise.status == Status.ENDED
    has_messages = any(each.inject.content.bulletin for each in for_all)
    if exercise.projector_shows == Exercise.Projector.MAP:
        stage = "map"
    elif exercise.projector_shows != Exercise.Projector.EXERCISE or not begun:
        stage = "join"
        context["address"] = public_url(None, "home")
    elif exercise.status == Status.ENDED or not round.is_open:
        stage = "levels"
        context["levels"] = [(group, record.current_product(group)) for group, _ in groups]
        context["has_map"] = has_messages or bool(players(record.groups.values()))
    elif round.phase == Phase.REPORT_BACK and round.inject.content.questions:
        stage = "answers"
        context["question"] = round.inject.content.questions[round.slide - 1]
        cards = [
            (group, record.answers(group, round.inject)[round.slide - 1], record.current_product(group))
            for group in record.groups.values()
            if release and record.has(group, release)
        ]
        # The group with the floor, then short answers, long ones and missing ones, so that most are in view.
        cards.sort(key=lambda card: (card[0] != round.speaker, card[1].latest is None, card[1].is_long))
        context["cards"] = [(*card, card[1].is_long) for card in cards]
    else:
        stage = "inject"
        context["extras"] = [each for each in for_all if release and each.pk > release.pk][::-1]
        content = round.inject.content
        public = [extra.inject.content for extra in context["extras"]] + ([content] if release in for_all else [])
        # Pictures get a pane of their own, and other files cannot be opened from across a room.
        context["pictures"] = [file for each in public for file in each.attachments if file.is_picture]
        context["words"] = content.model_copy(update={"attachments": ()})
        context["has_map"] = has_messages
    parts = {f"stage-{stage}": piece("stage", f"projector/{stage}.html", context)}
    return parts | phase
