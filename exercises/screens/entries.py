"""The fragments of a group's page that show what it has recorded. Nothing of another group's may enter them."""

from collections.abc import Collection, Sequence
from functools import partial
from hashlib import sha256
from typing import Any

from django.db.models import Model
from pydantic_core import to_json

from exercises.models import Group
from exercises.record import Record
from exercises.responses.answers import Answer
from exercises.screens.cache import RenderCache
from exercises.screens.fragments import Fragments, Renderer, region, shows
from exercises.screens.group import in_use, notes_for
from exercises.screens.injects import releases_among
from exercises.screens.viewers import Kind, Viewer, group_of
from exercises.topics import Topic
from injects.common.formatting import epoch_ms, offsets, utc_and_local

# A region draws every screen afresh twice a minute, and long lists that have not changed would be most of the work.
_lists = RenderCache(45)


@shows(Topic.ANSWERS, Topic.RELEASES, per="inject")
def answer_fragments(record: Record, viewer: Viewer, only: Collection[int] | None = None) -> Fragments:
    group = group_of(record, viewer)
    record.read_answers(only)
    return {
        f"answer-{release.inject_id}-{answer.number}": {"data": answer_state(answer, group)}
        for release in releases_among(record, group, only)
        if record.has_answered(group, release.inject)
        for answer in record.answers(group, release.inject)
        if answer.standing
    }


def answer_state(answer: Answer, group: Group) -> dict[str, Any]:
    """Return what static/js/answers.js needs to fill a field, and to show what another device wrote."""
    versions = {version.revision.pk: version for version in answer.versions}
    standing = []
    for revision in answer.standing:
        version = versions.get(revision.pk)
        standing.append(
            {
                "uid": str(revision.uid),
                "values": revision.values,
                "comment": revision.comment,
                "text": version.reading.text if version else "",
                "problem": version.problem(group) if version else "",
                "echo": utc_and_local(version.moment, group.zone) if version and version.moment else "",
            }
        )
    return {"version": max((revision.pk for revision in answer.standing), default=0), "standing": standing}


@shows(Topic.PRODUCTS)
def product_fragments(record: Record, viewer: Viewer) -> Fragments:
    return _list("products", record, viewer, record.products(group_of(record, viewer)))


@shows(Topic.LOG)
def log_fragments(record: Record, viewer: Viewer) -> Fragments:
    return _list("log", record, viewer, record.log(group_of(record, viewer)))


def _list(name: str, record: Record, viewer: Viewer, rows: Sequence[Model]) -> Fragments:
    """Render a group's entries of one kind, newest first, unless those very values were rendered lately."""
    group = group_of(record, viewer)
    values = record.shared((name, group.pk), lambda: _digest(rows))
    key = (name, values, (group.time_zone, group.coast) if rows else "", viewer.kind, viewer.language)
    context = {name: rows[::-1], "group": group, "preview": viewer.kind == Kind.PREVIEW}
    return _lists.get(key, partial(region, name, f"group/fragments/{name}.html", context))


def _digest(rows: Sequence[Model]) -> bytes:
    values = [[getattr(row, field.attname) for field in row._meta.concrete_fields] for row in rows]
    return sha256(to_json(values)).digest()


@shows(Topic.NOTES)
def message_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    notes = notes_for(record, group)
    replied = {note.reply_to_id for note in notes}
    waiting = [question for question in record.questions(group) if question.pk not in replied]
    clocks = offsets((each.scenario_time for each in (*notes, *waiting)), group.zone)
    context = {"group": group, "notes": notes[::-1], "waiting": waiting[::-1]}
    key = ("messages", tuple(notes), tuple(waiting), clocks, viewer.language)
    messages = record.shared(key, partial(region, "messages", "group/fragments/messages.html", context))
    # In an exercise by the clock, the facilitator is not in the room.
    return messages | in_use(messages=bool(notes or waiting) or record.exercise.scheduled)


@shows(Topic.RECEIPTS)
def receipt_fragments(record: Record, viewer: Viewer) -> Fragments:
    group = group_of(record, viewer)
    receipts = ((release.pk, record.receipts.get((release.pk, group.pk))) for release in record.all_releases)
    return {"received": {"data": {str(release): epoch_ms(time) for release, time in receipts if time}}}


RENDERERS: list[Renderer] = [answer_fragments, product_fragments, log_fragments, message_fragments, receipt_fragments]
