"""Build a group's duty list from its changes. static/js/duties.js applies unsent ones by the same rules."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from django.utils.translation import gettext as _

from exercises.duties.standard import STANDARD
from exercises.models.duties import DutyChange
from injects.common.formatting import epoch_ms

Action = DutyChange.Action
TYPED = (Action.NAME, Action.WHO, Action.MINUTES)
MINUTES = re.compile(r"([+-]?) *([0-9]{1,4}) *(?:m|min)?", re.IGNORECASE)


def read_minutes(text: str) -> int | None:
    found = MINUTES.fullmatch(text)
    return int(found[1] + found[2]) if found else None


@dataclass
class Duty:
    key: str
    # Newest last. Two stand when two devices wrote without seeing each other.
    texts: dict[str, list[str]] = field(default_factory=lambda: {str(action): [] for action in TYPED})
    ticks: list[DutyChange] = field(default_factory=list)
    removed_at: datetime | None = None
    history: list[DutyChange] = field(default_factory=list)

    @property
    def name(self) -> str:
        return " / ".join(self.texts[Action.NAME]) or str(STANDARD.get(self.key) or _("Unnamed duty"))

    @property
    def who(self) -> str:
        return " / ".join(self.texts[Action.WHO])

    @property
    def typed_minutes(self) -> str:
        return next(reversed(self.texts[Action.MINUTES]), "")

    @property
    def minutes(self) -> int | None:
        return read_minutes(self.typed_minutes)

    @property
    def tick(self) -> DutyChange | None:
        """The tick that counts: the earliest, where several devices ticked the duty."""
        return min(self.ticks, key=_done_at, default=None)

    @property
    def done_at(self) -> datetime | None:
        return _done_at(self.tick) if self.tick else None


def _done_at(tick: DutyChange) -> datetime:
    return tick.typed_time or tick.scenario_time


def checklist(changes: Iterable[DutyChange]) -> list[Duty]:
    """Apply changes to the standard list, and return every duty, removed ones included.

    `changes` are in the order they were made, which may not be that of their arrival.
    """
    duties = {key: Duty(key) for key in STANDARD}
    order = list(STANDARD)
    for change in changes:
        if change.duty not in duties:
            duties[change.duty] = Duty(change.duty)
            order.append(change.duty)
        duty = duties[change.duty]
        duty.history.append(change)
        if change.action in TYPED:
            unseen = [text for text in duty.texts[change.action] if text not in (*change.replaces, change.text)]
            duty.texts[change.action] = [*unseen, change.text] if change.text else unseen
        elif change.action == Action.MOVE:
            order.remove(duty.key)
            order.insert(order.index(change.text) if change.text in order else len(order), duty.key)
        elif change.action in (Action.REMOVE, Action.RESTORE):
            duty.removed_at = change.wall_time if change.action == Action.REMOVE else None
        else:
            duty.ticks = [tick for tick in duty.ticks if str(tick.uid) not in change.replaces]
            if change.action != Action.UNTICK:
                duty.ticks.append(change)
    return [duties[key] for key in order]


def list_state(changes: Sequence[DutyChange]) -> dict[str, Any]:
    """Return the list as data for the browser, in no language.

    A reply and a push can cross, so it carries a version.
    """
    duties = [
        {
            "key": duty.key,
            **duty.texts,
            "ticks": [{"uid": str(tick.uid), "at": epoch_ms(_done_at(tick))} for tick in duty.ticks],
            "removed": duty.removed_at is not None,
        }
        for duty in checklist(changes)
    ]
    return {"version": len(changes), "duties": duties}
