"""The channels on which an exercise is timed: the field's, and any of its own."""

from typing import Self

from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.models import TimingSetup
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise
from exercises.record import Record
from injects.common.errors import UserError
from injects.geography.names import fold
from injects.vocabulary import TIMED_CHANNELS, Channel

USUAL = (Channel.EMAIL, Channel.FAX, Channel.SMS, Channel.PHONE, Channel.RADIO)
LONGEST_NAME = 40
MAX_OWN = 20


class OwnChannel(str):
    """A channel that an exercise added. Like a Channel, it is a string equal to its key, and has a label."""

    label: str

    def __new__(cls, key: str, label: str) -> Self:
        channel = super().__new__(cls, key)
        channel.label = label
        return channel

    @property
    def value(self) -> str:
        return str(self)


AnyChannel = Channel | OwnChannel


def stored_setup(exercise: Exercise) -> TimingSetup:
    """Return the exercise's timing setup, or an unsaved default if nobody has changed it."""
    stored = TimingSetup.objects.filter(exercise=exercise).first()
    return stored or TimingSetup(exercise_id=exercise.pk, channels=[channel.value for channel in USUAL])


def setup_of(record: Record) -> TimingSetup:
    return record.shared(TimingSetup, lambda: stored_setup(record.exercise))


def channels_in(setup: TimingSetup) -> dict[str, AnyChannel]:
    """Return every channel that may be timed, by key, in the order in which they are shown."""
    own = {key: OwnChannel(key, name) for key, name in setup.own_channels}
    return {each.value: each for each in TIMED_CHANNELS} | own


@transaction.atomic
def add_channel(exercise: Exercise, name: str) -> AnyChannel:
    """Add a channel to the exercise and return it, or return the one that already has that name."""
    lock_exercise(exercise.pk)
    setup, name = stored_setup(exercise), " ".join(name.split())
    for known in channels_in(setup).values():
        if (fold(str(known.label)) or known.label) == (fold(name) or name):
            return known
    if not 0 < len(name) <= LONGEST_NAME:
        raise UserError(_("Give the channel a name of up to %(most)d characters.") % {"most": LONGEST_NAME})
    if len(setup.own_channels) >= MAX_OWN:
        raise UserError(_("An exercise can add up to %(most)d channels.") % {"most": MAX_OWN})
    channel = OwnChannel(f"own-{len(setup.own_channels) + 1}", name)
    setup.own_channels.append([channel.value, name])
    setup.channels.append(channel.value)
    setup.save()
    announce(exercise.pk)
    return channel
