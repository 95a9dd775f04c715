"""Who is looking at a live screen, and whether they still may."""

from dataclasses import dataclass, replace
from enum import StrEnum
from uuid import UUID

from django.contrib.auth.models import AnonymousUser, User
from django.contrib.sessions.backends.base import SessionBase
from django.http import Http404, QueryDict

from exercises import access
from exercises.models import Group
from exercises.record import Record
from injects.common.preferences import is_tag, reader_tag


class Kind(StrEnum):
    GROUP = "group"
    PREVIEW = "preview"  # Staff viewing as a group: it leaves no trace in the group's record.
    TIMING = "timing"  # Staff filling in a group's timing form.
    STAFF = "staff"  # A page that needs only the clock and word of real events.
    CONSOLE = "console"
    PROJECTOR = "projector"


@dataclass(frozen=True)
class Viewer:
    """Who is looking at a live screen. Equal viewers see the same thing, so it is rendered once for them all."""

    kind: Kind
    exercise_id: UUID
    language: str  # With metres or feet: see injects/common/preferences.py.
    group_id: UUID | None = None
    user_id: int | None = None
    token: str = ""
    inject_id: int | None = None  # Whose answers a console shows, if not the current round's.

    def __post_init__(self) -> None:
        # A push looks each viewer up a dozen times, and ids are slow to hash.
        vars(self)["_hash"] = hash((self.kind, self.exercise_id, self.language, self.group_id, self.user_id))

    def __hash__(self) -> int:
        return self._hash  # type: ignore[attr-defined,no-any-return]

    def is_allowed(self, record: Record) -> bool:
        group = record.groups.get(self.group_id) if self.group_id else None
        if self.group_id and group is None:
            return False
        if self.user_id:
            return self.user_id in record.members
        return self.token == (group.token if group else record.exercise.projector_token)


def group_of(record: Record, viewer: Viewer) -> Group:
    assert viewer.group_id
    return record.groups[viewer.group_id]


def viewer_for(session: SessionBase, user: User | AnonymousUser, kind: str, subject: UUID, query: QueryDict) -> Viewer:
    """Return the viewer that a request stands for, or raise Http404 for anyone who may not look.

    `subject` is a group or an exercise, as the kind requires.
    """
    if kind not in list(Kind):
        raise Http404
    language = query.get("language") or reader_tag()
    if not is_tag(language):
        raise Http404
    viewer = Viewer(Kind(kind), subject, language)
    if kind == Kind.GROUP:
        group = access.joined_group(session, subject)
        return replace(viewer, exercise_id=group.exercise_id, group_id=subject, token=group.token)
    if kind in (Kind.PREVIEW, Kind.TIMING):
        group = access.watched_group(user, subject)
        return replace(viewer, exercise_id=group.exercise_id, group_id=subject, user_id=user.pk)
    try:
        member = access.membership(user, subject)
    except Http404:
        if kind != Kind.PROJECTOR:
            raise
        return replace(viewer, token=access.projected_exercise(session, subject).projector_token)
    inject = query.get("inject", "")
    return replace(viewer, user_id=member.user_id, inject_id=int(inject[:12]) if inject.isdecimal() else None)
