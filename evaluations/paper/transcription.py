"""Storing what a group wrote on paper, beside and never instead of what it typed on a device."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, TypeVar
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises import signals
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import AnswerRevision, Group, Inject, LogEntry, Product
from exercises.models.entries import TYPED_AGAIN
from injects.common.errors import EditConflict, UserError
from injects.common.formatting import person

Line = TypeVar("Line", Product, LogEntry)
# The values ticked or written, and the comment.
Written = tuple[list[str], str]


def _from_paper(group: Group, at: datetime, by: User) -> dict[str, Any]:
    now = timezone.now()
    times = {"scenario_time": at, "wall_time": now, "stored_at": now}
    return {"group": group, "from_paper": True, "typed_by": person(by), **times}


def _lock_and_announce(group: Group) -> None:
    lock_exercise(group.exercise_id)
    announce(group.exercise_id, groups=[group.pk])


def typed_sheet(group: Group, inject: Inject) -> dict[int, AnswerRevision]:
    """Return the latest revision of each answer typed in from paper, by question number."""
    revisions = AnswerRevision.objects.filter(group=group, inject=inject, from_paper=True)
    return {revision.question: revision for revision in revisions.order_by("pk")}


def sheet_version(sheet: Mapping[int, AnswerRevision]) -> int:
    return max((revision.pk for revision in sheet.values()), default=0)


@transaction.atomic
def save_paper_answers(
    group: Group, inject: Inject, answers: Mapping[int, Written], at: datetime | None, *, by: User, seen: int = 0
) -> None:
    """Store a sheet's answers, with a revision for each that differs from what was last typed in.

    `seen` is the version that the typist started from.
    """
    _lock_and_announce(group)
    if not inject.releases.exists():
        raise UserError(_("This envelope is not recorded as opened. Record that first; what you typed stays here."))
    sheet = typed_sheet(group, inject)

    def differs(number: int) -> bool:
        last = sheet.get(number)
        if last is None or last.is_blank:
            return any(answers[number])
        return (last.values, last.comment) != answers[number] or last.scenario_time != at

    changed = list(filter(differs, answers))
    if changed and seen != sheet_version(sheet):
        raise EditConflict(
            _("This sheet was saved since you opened it. Compare the saved answers below; save again to replace them.")
        )
    for number in changed:
        (values, comment), last = answers[number], sheet.get(number)
        if last:
            AnswerRevision.objects.filter(pk=last.pk).update(stands=False)
        AnswerRevision.objects.create(
            uid=uuid4(),
            inject=inject,
            question=number,
            values=values,
            comment=comment,
            replaces=[str(last.uid)] if last else [],
            # An emptied answer must not blank the group's own on its screen.
            stands=bool(values or comment),
            **_from_paper(group, at or sheet[number].scenario_time, by),
        )


@transaction.atomic
def save_paper_lines(
    model: type[Line], group: Group, lines: Sequence[tuple[datetime, dict[str, Any]]], *, by: User
) -> None:
    """Store products or log entries from paper.

    One that says the same at the same time is stored once, however often it is sent.
    """
    _lock_and_announce(group)
    for at, details in lines:
        typed = model.objects.filter(group=group, from_paper=True, scenario_time=at)
        if details not in typed.values(*details):
            line = model.objects.create(uid=uuid4(), **_from_paper(group, at, by), **details)
            if isinstance(line, Product):
                signals.issued.send(Product, product=line)


@transaction.atomic
def update_paper_line(line: Line, at: datetime, details: dict[str, Any], *, by: User) -> None:
    """Overwrite a product or log entry that was typed in from paper.

    The paper is the record, so a slip in copying it leaves no mark in the report.
    """
    _lock_and_announce(line.group)
    if isinstance(line, Product) and line.stamped_at and at != line.scenario_time:
        details = details | {"correction": TYPED_AGAIN}
    # It keeps its place among the lines of the same minute.
    fields = _from_paper(line.group, at, by) | {"wall_time": line.wall_time, "stored_at": line.stored_at}
    type(line).objects.filter(pk=line.pk).update(**fields, **details)


@transaction.atomic
def remove_line(line: Product | LogEntry) -> None:
    _lock_and_announce(line.group)
    line.delete()
