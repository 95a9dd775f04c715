"""How each group is getting on, on the console. Each has its own fragments, so its typing redraws nobody else's."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any
from uuid import UUID

from django.utils.safestring import mark_safe

from exercises.asking import answers_of, is_asked
from exercises.chain.products import unissued_level
from exercises.models import Group, Product, Release
from exercises.record import Record
from exercises.responses.answers import Answer
from exercises.screens.console import console_context, is_crowded, listed_groups, shared_by_consoles, waiting_questions
from exercises.screens.fragments import Fragments, Renderer, region, render_element, render_html, shows
from exercises.screens.maps import coast_levels
from exercises.screens.viewers import Viewer
from exercises.topics import Topic
from injects.vocabulary import Level

PROGRESS = (Topic.RELEASES, Topic.RECEIPTS, Topic.ANSWERS, Topic.PRESENCE)


@dataclass(frozen=True)
class Progress:
    """How one group stands with one inject."""

    group: Group
    connected: bool
    addressed: bool
    received: bool
    answers: list[Answer]
    product: Product | None
    unissued: Level | None

    @property
    def asked(self) -> int:
        return sum(answer.asked for answer in self.answers)

    @property
    def answered(self) -> int:
        return sum(1 for answer in self.answers if answer.latest)

    @property
    def complete(self) -> bool:
        return bool(self.answers) and self.answered == self.asked


@shows(*PROGRESS, Topic.STATUS, Topic.ROUNDS, Topic.PRODUCTS, per="group")
@shared_by_consoles
def tile_fragments(record: Record, viewer: Viewer, only: Collection[UUID] | None = None) -> Fragments:
    context: dict[str, Any] = console_context(record, viewer) | {"round": record.current_round}
    template = "console/fragments/small_tile.html" if is_crowded(record) else "console/fragments/tile.html"
    fragments = {}
    for order, group in _among(record, viewer, only):
        release = _if_had(record, group, context["shown"]) or (None if context["chosen"] else _latest(record, group))
        own = context | {
            "group": group,
            "progress": _progress(record, group, release),
            "levels": coast_levels(record, group),
        }
        fragments[f"tile-{group.pk}"] = render_element("tiles", template, own, order)
    return fragments


@shows(Topic.RELEASES, Topic.ANSWERS, Topic.PRODUCTS, per="group")
@shared_by_consoles
def answer_row_fragments(record: Record, viewer: Viewer, only: Collection[UUID] | None = None) -> Fragments:
    shown, fragments = console_context(record, viewer)["shown"], {}
    for order, group in _among(record, viewer, only):
        if _if_had(record, group, shown):
            answers = _answers(record, group, shown)
            own = {"group": group, "answers": answers}
            # Just after a release, the rows differ only in what is asked.
            alike = group.pk if record.has_answered(group, shown.inject) else tuple(each.asked for each in answers)
            render = partial(render_html, "console/fragments/answer_cells.html", own)
            cells = mark_safe(record.shared(("answer cells", shown.pk, alike, viewer.language), render))
            fragments[f"answers-{group.pk}"] = render_element(
                "answer-rows", "console/fragments/answer_row.html", {"group": group, "cells": cells}, order
            )
    return fragments


@shows(*PROGRESS, Topic.NOTES, Topic.PRODUCTS)
@shared_by_consoles
def tally_fragments(record: Record, viewer: Viewer) -> Fragments:
    context = console_context(record, viewer)
    shown = context["shown"]
    addressed = {key for key, group in record.players.items() if _if_had(record, group, shown)}
    context |= {
        "groups": len(record.players),
        "connected": len(record.connected & record.players.keys()),
        "received": sum((shown.pk, key) in record.receipts for key in addressed),
        "complete": sum(_has_finished(record, record.groups[key], shown) for key in addressed),
        "waiting": waiting_questions(record),
    }
    return region("tally", "console/fragments/tally.html", context)


RENDERERS: list[Renderer] = [tile_fragments, answer_row_fragments, tally_fragments]


def _among(record: Record, viewer: Viewer, only: Collection[UUID] | None) -> Iterator[tuple[int, Group]]:
    """Yield the players, or those of them that are named, each with its place in the console's order."""
    return (each for each in enumerate(listed_groups(record, viewer)) if only is None or each[1].pk in only)


def _if_had(record: Record, group: Group, release: Release | None) -> Release | None:
    return release if release and record.has(group, release) else None


def _latest(record: Record, group: Group) -> Release | None:
    """Return a group's latest scripted release.

    It is for a group that plays another track than the round in view, or is still waiting for the office above.
    """
    return next((release for release in reversed(record.releases_for(group)) if release.inject.has_round), None)


def _answers(record: Record, group: Group, release: Release) -> list[Answer]:
    record.read_answers([release.inject_id])
    return answers_of(record, group, release.inject)


def _progress(record: Record, group: Group, release: Release | None) -> Progress:
    return Progress(
        group=group,
        connected=group.pk in record.connected,
        addressed=release is not None,
        received=release is not None and (release.pk, group.pk) in record.receipts,
        answers=_answers(record, group, release) if release else [],
        product=coast_levels(record, group).product,
        unissued=unissued_level(record, group),
    )


def _has_finished(record: Record, group: Group, release: Release) -> bool:
    """Return whether a group has answered every question that a release asks of it."""
    record.read_answers([release.inject_id])
    if not record.has_answered(group, release.inject):
        return False
    answers = record.answers(group, release.inject)
    # First those that everyone is asked, which is quicker to tell.
    missing = sorted((each for each in answers if not each.latest), key=lambda each: bool(each.question.asked_if))
    return not any(is_asked(record, group, release.inject, each.number) for each in missing)
