"""Record to whom a group passed a message on, outside the app."""

from dataclasses import replace
from datetime import datetime
from uuid import UUID, uuid5

from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.models import Passing
from evaluations.timing.services import note_passing
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Group, Release
from exercises.responses.entries import Envelope
from exercises.topics import Topic
from injects.common.errors import UserError
from injects.common.formatting import utc_and_local
from injects.geography.names import fold


def _uid(entry: UUID, to: Group | str) -> UUID:
    """Derive a row's uid from the entry's: one entry names several recipients, and each gets a row."""
    return uuid5(entry, str(to.pk) if isinstance(to, Group) else "")


@transaction.atomic
def pass_on(
    group: Group, envelope: Envelope, release: Release, recipients: list[Group | str], typed: datetime | None
) -> None:
    """Store that the group passed a message on.

    A recipient is noted once for a message, so a second tap leaves its time alone.
    """
    lock_exercise(group.exercise_id)
    rows = list(Passing.objects.filter(group=group, release__inject=release.inject_id))
    if {row.uid for row in rows} & {_uid(envelope.uid, to) for to in recipients}:
        return
    noted = {row.to_id or fold(row.to_name): row for row in rows if not row.removed}
    for to in recipients:
        before = noted.get(to.pk if isinstance(to, Group) else fold(to))
        if before is None:
            note_passing(group, replace(envelope, uid=_uid(envelope.uid, to)), release, to, passed_at=typed)
        elif typed and typed.replace(second=0) != before.passed_at.replace(second=0, microsecond=0):
            facts = {"name": to, "time": utc_and_local(before.passed_at, group.zone)}
            raise UserError(_("%(name)s is already noted at %(time)s. Remove that first to change it.") % facts)


@transaction.atomic
def remove_passing(group: Group, uid: UUID) -> None:
    """Mark passings as removed. `uid` is that of one row, or of the entry that made several."""
    made = [_uid(uid, ""), *(_uid(uid, to) for to in group.exercise.groups.all())]
    Passing.objects.filter(group=group, uid__in=[uid, *made]).update(removed=True)
    announce(group.exercise_id, groups=[group.pk], about=[Topic.TIMING])
