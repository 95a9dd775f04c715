"""Store a group's edits and ticks."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from exercises.duties.checklist import Action, list_state
from exercises.models import Event, Group, Status
from exercises.models.duties import DutyChange, DutyList
from exercises.responses.entries import Envelope, stamp, store
from injects.common.errors import UserError
from injects.common.formatting import hhmm
from injects.common.parsing.times import nearest, read_time


@contextmanager
def changing_list(group: Group) -> Iterator[DutyList]:
    """Lock a group's duty list while the block adds changes, then rebuild and save it.

    There is one writer at a time, so that the saved list misses nobody's change.
    """
    with transaction.atomic():
        duty_list = DutyList.objects.select_for_update().get_or_create(group=group, defaults={"state": {}})[0]
        yield duty_list
        duty_list.state = list_state(list(DutyChange.objects.filter(group=group)))
        duty_list.save(update_fields=["state"])


def change_duty(
    group: Group, envelope: Envelope, duty: str, action: str, text: str = "", replaces: Sequence[str] = ()
) -> dict[str, Any]:
    """Store one edit or tick, and return the list as it then stands."""
    if action in (Action.TICK, Action.TIME) and group.exercise.status == Status.DRAFT:
        raise UserError(_("The exercise has not started, so nothing can be ticked off yet."))
    typed_time = _read_done_time(group, envelope, text) if action == Action.TIME else None
    with changing_list(group) as duty_list:
        fields = {"duty": duty, "action": action, "text": text, "replaces": list(replaces), "typed_time": typed_time}
        store(DutyChange, group, envelope, **fields)
    return dict(duty_list.state)


def _read_done_time(group: Group, envelope: Envelope, text: str) -> datetime:
    try:
        typed = read_time(text)
    except UserError as problem:
        raise UserError(str(problem)) from None
    exercise = group.exercise
    first, now = (
        min(exercise.scenario.first_time, exercise.scenario.event_time),
        stamp(group, envelope)["scenario_time"],
    )
    moment = nearest(typed, UTC, now)
    # The clock did not follow an exercise that was run on paper.
    if first <= moment and (moment <= now or exercise.events.filter(kind=Event.Kind.PAPER).exists()):
        return moment
    if first <= (meant := nearest(typed, group.zone, now)) <= now:
        facts = {"typed": hhmm(moment), "meant": hhmm(meant)}
        raise UserError(_("Use UTC. If you mean %(typed)s local time, type %(meant)s.") % facts)
    facts = {"first": hhmm(first), "now": hhmm(now)}
    raise UserError(_("Give a scenario time from %(first)s to %(now)s UTC.") % facts)
