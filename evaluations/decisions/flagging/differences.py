"""The spells in which a group's level differed from its procedure, once it had had time to act."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import timedelta

from evaluations.decisions.course import Course, Gap, IssuedProduct, Moment, ReceivedMessage
from evaluations.decisions.reference import rank, reference_of
from exercises.models import Phase, Status
from exercises.record import Record
from injects.vocabulary import Level


@dataclass(frozen=True)
class Difference:
    """A spell in which the group's level differed from its procedure."""

    opened_by: ReceivedMessage | IssuedProduct
    message: ReceivedMessage  # On which the procedure asked for another level.
    held: IssuedProduct | None  # The product in force.
    closed_by: ReceivedMessage | IssuedProduct | None = None  # None: it stood to the end.

    @property
    def level(self) -> Level:
        return Level(self.held.product.level) if self.held else Level.NONE

    @property
    def is_above(self) -> bool:
        return self.message.standing.compare(self.level) > 0


def differences(record: Record, course: Course) -> list[Difference]:
    return [each for each in _spells(course) if _counts(record, course, each)]


def _spells(course: Course) -> Iterator[Difference]:
    spell: Difference | None = None
    message: ReceivedMessage | None = None
    held: IssuedProduct | None = None
    excused = False
    for event in course.events:
        if isinstance(event, ReceivedMessage):
            message, excused = event, False
        else:
            # What a recalled message led to is not held against it, until another message has come.
            held, excused = event, event.misled
        level = held.product.level if held else Level.NONE
        if spell and message:
            now, then = message.standing, spell.message.standing
            if (rank(level), now.expected, now.over) == (rank(spell.level), then.expected, then.over):
                continue
            yield replace(spell, closed_by=event)
        differs = message and message.standing.compare(level) and not excused
        spell = Difference(event, message, held) if message and differs else None
    if spell:
        yield spell


def _counts(record: Record, course: Course, spell: Difference) -> bool:
    closed = spell.closed_by
    is_final = isinstance(closed, ReceivedMessage) or (closed is None and record.exercise.status == Status.ENDED)
    if isinstance(spell.opened_by, IssuedProduct) and is_final:
        return True  # It chose that level with the message in hand, and kept it.
    return had_time(record, course, spell.message, spell.opened_by.at, closed.at if closed else course.end)


def had_time(record: Record, course: Course, message: ReceivedMessage, start: Moment, end: Moment) -> bool:
    """Return whether the group had time to act on the message between `start` and `end`.

    Run by hand, a group has the round. By the clock it has real minutes, however fast scenario time goes.
    """
    if message.belated and message.belated.order > start.order:
        start = message.belated
    is_enough = Gap.between(start, end).lived >= timedelta(minutes=reference_of(record).minutes_to_act)
    if record.exercise.scheduled:
        return is_enough
    is_round_over = any(start.order < each.order <= end.order for each in course.rounds)
    if end == course.end:
        round = record.round_of(message.release.inject)
        is_round_over |= record.exercise.status == Status.ENDED or bool(round and round.phase == Phase.DONE)
    return is_round_over and (is_enough or message.belated is None)
