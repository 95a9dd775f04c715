"""Adding, correcting and removing a drill. Each is a new version, so nothing typed is destroyed."""

from collections.abc import Iterable
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.models.drills import DrillEntry
from exercises.locks import lock_exercise
from exercises.models import Group
from exercises.responses.entries import Envelope, store
from injects.common.errors import UserError
from injects.geography.names import fold

FIGURES = ("site", "people", "with_disabilities", "started_at", "seconds", "problems")


def latest_versions(versions: Iterable[DrillEntry]) -> dict[UUID, DrillEntry]:
    """Return each drill's latest version, in the order that the drills were first entered."""
    return {version.drill: version for version in versions}


def _figures(drill: DrillEntry) -> dict[str, Any]:
    return {name: getattr(drill, name) for name in FIGURES}


@transaction.atomic
def save_drill(
    group: Group, envelope: Envelope, *, replaces: UUID | None = None, typed_by: str = "", **figures: Any
) -> None:
    lock_exercise(group.exercise_id)
    versions = {version.uid: version for version in DrillEntry.objects.filter(group=group)}
    if envelope.uid in versions:
        return
    drills, drill = latest_versions(versions.values()), envelope.uid
    new = DrillEntry(**figures)
    if replaces:
        if replaces not in versions:
            raise UserError(_("Your group has no such drill."))
        drill = versions[replaces].drill
        if _figures(drills[drill]) not in (_figures(versions[replaces]), _figures(new)):
            raise UserError(
                _("This drill was changed while you corrected it. Compare it with the list, and save again.")
            )
    for other in drills.values():
        is_same = (fold(other.site), other.started_at) == (fold(new.site), new.started_at)
        if is_same and other.drill != drill and not other.removed:
            if not replaces and _figures(other) == _figures(new):
                return
            problem = _("%(site)s is already listed with that start. Correct it there, or give this drill's own start.")
            raise UserError(problem % {"site": other.site})
    store(DrillEntry, group, envelope, drill=drill, typed_by=typed_by, **figures)


@transaction.atomic
def set_removed(group: Group, envelope: Envelope, drill: UUID, removed: bool) -> None:
    lock_exercise(group.exercise_id)
    latest = DrillEntry.objects.filter(group=group, drill=drill).last()
    if latest is None:
        raise UserError(_("Your group has no such drill."))
    store(DrillEntry, group, envelope, drill=drill, removed=removed, typed_by=latest.typed_by, **_figures(latest))
