"""What the facilitator sends off the script. No groups given means all of them."""

from collections.abc import Sequence
from datetime import datetime
from uuid import UUID

from django.contrib.auth.models import User

from exercises.control.controls import hand_out, take_turn
from exercises.models import Exercise, Group, GroupQuestion, Inject, Note
from exercises.topics import Topic
from injects.scenarios.scenario import InjectContent
from injects.translations import Translation, phrasebook


def send_inject(
    exercise: Exercise,
    content: InjectContent,
    groups: Sequence[Group] = (),
    *,
    uid: UUID,
    translations: Sequence[Translation] = (),
    by: User | None = None,
    now: datetime | None = None,
) -> Inject:
    with take_turn(exercise, by, now, about=[]) as turn:
        fields = {"document": content.model_dump(mode="json"), "to_everyone": not groups}
        fields["translations"] = phrasebook(translations)
        inject, is_new = exercise.injects.get_or_create(uid=uid, defaults=fields)
        if is_new:
            turn.require_under_way()
            inject.groups.set(groups)
            hand_out(inject, turn)
    return inject


def send_reserve(inject: Inject, *, by: User | None = None, now: datetime | None = None) -> None:
    with take_turn(inject.exercise, by, now, about=[]) as turn:
        if not inject.releases.filter(recalled_at=None).exists():
            turn.require_under_way()
            hand_out(inject, turn)


def send_note(
    exercise: Exercise,
    text: str,
    groups: Sequence[Group] = (),
    *,
    uid: UUID,
    translations: Sequence[Translation] = (),
    reply_to: GroupQuestion | None = None,
    now: datetime | None = None,
) -> Note:
    with take_turn(exercise, None, now, [Topic.NOTES]) as turn:
        fields = {"text": text, "to_everyone": not groups, "reply_to": reply_to, **turn.stamp}
        translated = {"translations": phrasebook(translations)}
        note, is_new = exercise.notes.get_or_create(uid=uid, defaults=fields | translated)
        if is_new and groups:
            note.groups.set([*groups, reply_to.group] if reply_to else groups)
    return note
