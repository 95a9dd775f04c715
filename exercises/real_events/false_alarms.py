"""Log false alarms, where the public or the media took the exercise for real, and what was done about them."""

from datetime import datetime

from exercises.control.controls import take_turn
from exercises.models import Event, Group, Member
from exercises.models.real_events import FalseAlarm, Remedy
from exercises.responses.entries import Envelope, stamp
from exercises.topics import Topic
from injects.common.formatting import person

Witness = Group | Member


def log_false_alarm(witness: Witness, envelope: Envelope, text: str, remedy: str = "") -> None:
    exercise = witness.exercise
    group, user = (witness, None) if isinstance(witness, Group) else (None, witness.user)
    # Under the lock, so that a replay on another process cannot log a second Event.
    with take_turn(exercise, user, None, [Topic.REAL_EVENTS]):
        if FalseAlarm.objects.filter(uid=envelope.uid).exists():
            return
        event = exercise.events.create(kind=Event.Kind.FALSE_ALARM, text=text, by=user, **_stamp(witness, envelope))
        alarm = exercise.false_alarms.create(uid=envelope.uid, event=event, group=group, logged_by=_name(witness))
        if remedy:
            add_remedy(witness, envelope, alarm, remedy)


def add_remedy(witness: Witness, envelope: Envelope, alarm: FalseAlarm, text: str) -> None:
    with take_turn(witness.exercise, None, None, [Topic.REAL_EVENTS]):
        fields = {"alarm": alarm, "text": text, "logged_by": _name(witness), **_stamp(witness, envelope)}
        Remedy.objects.get_or_create(uid=envelope.uid, defaults=fields)


def _stamp(witness: Witness, envelope: Envelope) -> dict[str, datetime]:
    """Return an entry's wall and scenario time. Staff lose the Wi-Fi too, so the rule is the same as a group's."""
    return stamp(Group(exercise=witness.exercise), envelope)


def _name(witness: Witness) -> str:
    return str(witness) if isinstance(witness, Group) else person(witness.user)
