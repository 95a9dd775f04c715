"""Flags on a procedure's targets: the time to issue, the time between updates, and the wait before an all clear.

A group is charged only for time that it really had, so neither a jump of the clock nor a fast one counts against it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from django.utils.translation import gettext as _

from evaluations.common.wording import plain_duration
from evaluations.decisions.course import MINUTE, Course, Gap, IssuedProduct, Moment, ReceivedMessage
from evaluations.decisions.flagging.concerns import Concern, Flag
from evaluations.decisions.flagging.differences import had_time
from evaluations.decisions.reference import rank, reference_of
from exercises.models import Status
from exercises.record import Record
from injects.common.formatting import utc
from injects.procedures.procedure import Procedure
from injects.vocabulary import PROTECTIVE_LEVELS, Level


@dataclass(frozen=True)
class Response:
    """A message on which the procedure asked for a higher level, and the product that gave it."""

    message: ReceivedMessage
    issued: IssuedProduct
    took: timedelta


def time_taken(record: Record, course: Course, message: ReceivedMessage, end: Moment) -> timedelta | None:
    """Return the time that a group had from getting a message, or None if only a clock that jumped can say."""
    start = message.belated or message.at
    gap = Gap.between(start, end)
    has_jumped = not (record.exercise.scheduled or _is_one_round(record, course, start, end))
    return None if gap.real is None and has_jumped else gap.lived


def _is_one_round(record: Record, course: Course, start: Moment, end: Moment) -> bool:
    """Return whether rounds are run by hand, and no other opened between two moments."""
    return not (record.exercise.scheduled or any(start.order < each.order <= end.order for each in course.rounds))


def slow_responses(record: Record, course: Course, procedure: Procedure) -> Iterator[Response]:
    """Yield the rises in level that took longer than the procedure allows."""
    if (target := procedure.issue_within_minutes) is None:
        return
    held: str = Level.NONE
    owed: ReceivedMessage | None = None
    for event in course.events:
        if isinstance(event, ReceivedMessage):
            owed = (owed or event) if event.standing.compare(held) < 0 else None
        elif event.product.reaches_people:
            held = event.product.level
            if owed and event.standing.compare(held) >= 0:
                took = time_taken(record, course, owed, event.at)
                # The agenda gives a group the whole round, and a target that is only ours must not take that back.
                is_excused = procedure.is_default and _is_one_round(record, course, owed.at, event.at)
                if took and took > target * MINUTE and not (is_excused or _was_issued_above(course, event)):
                    yield Response(owed, event, took)
                owed = None


def _was_issued_above(course: Course, issued: IssuedProduct) -> bool:
    earlier = (each for each in course.from_above if each.at.order <= issued.at.order)
    return any(rank(each.product.level) >= rank(issued.product.level) for each in earlier)


def slow(response: Response, procedure: Procedure) -> Flag:
    text = _("%(level)s at %(time)s, %(span)s after it had “%(message)s”. The procedure allows %(minutes)d min.")
    span = _span(response.took, is_exact=response.issued.at.elapsed is not None)
    # Beside times from a clock that has jumped, the span would look like a slip.
    if abs(response.issued.at.time - (response.message.belated or response.message.at).time - response.took) > MINUTE:
        span = _("%(span)s of real time") % {"span": span}
    facts = {
        "level": Level(response.issued.product.level).label,
        "time": utc(response.issued.at.time),
        "span": span,
        "message": response.message.name,
        "minutes": procedure.issue_within_minutes,
    }
    return Flag(Concern.SLOW, text % facts)


def overdue_update(record: Record, course: Course, minutes: int) -> Iterator[Flag]:
    """Flag the first time that a warning or advisory went without an update, while the threat stood."""
    for last in course.issued:
        if last.product.level not in PROTECTIVE_LEVELS or (last.after and not last.standing.threat_stands):
            continue
        ends = [each.at for each in (*course.issued, *course.from_above) if each.product.reaches_people]
        ends += [each.at for each in course.heard if not each.standing.threat_stands]
        end = min((each for each in ends if each.order > last.at.order), key=lambda at: at.order, default=course.end)
        if _missed_update(record, course, last.at, end, minutes):
            text = _("No update from %(start)s to %(end)s. The procedure asks for one every %(minutes)d min.")
            facts = {"start": utc(last.at.time), "end": utc(end.time), "minutes": minutes}
            yield Flag(Concern.NO_UPDATE, text % facts)
            return


def _missed_update(record: Record, course: Course, last: Moment, end: Moment, minutes: int) -> bool:
    """Return whether an update fell due in scenario time, and the group then had time to act."""
    gap, to_act = Gap.between(last, end), reference_of(record).minutes_to_act * MINUTE
    if gap.minutes <= minutes:
        return False
    if record.exercise.scheduled:
        return gap.lived * (gap.minutes - minutes) / gap.minutes >= to_act
    # By hand the clock jumps past it, so the group has the whole of the round that opens next.
    due = last.time + minutes * MINUTE
    opened = [each for each in course.rounds if each.time >= due and last.order < each.order <= end.order]
    return len(opened) > 1 or (gap.real is not None and gap.real >= minutes * MINUTE + to_act)


def _wait_began(course: Course, until: Moment) -> Moment | None:
    """Return when the last alert before `until` was ended: by the group, or else by an office above or a message."""
    issued = sorted((*course.issued, *course.from_above), key=lambda each: each.at.order)
    alerts = [each.at for each in issued if each.product.level in PROTECTIVE_LEVELS and each.at.order < until.order]
    if not alerts:  # The waves came all the same.
        cancelled = (each.at for each in issued if each.product.level == Level.CANCELLATION)
        return next((at for at in cancelled if at.order <= until.order), None)
    ends = [each.at for each in issued if each.product.level not in (*PROTECTIVE_LEVELS, Level.ALL_CLEAR)]
    ends = [at for at in ends if alerts[-1].order < at.order <= until.order]
    lifted = (each.at for each in course.heard if not each.standing.threat_stands)
    return next(iter(ends), None) or next((at for at in lifted if alerts[-1].order < at.order <= until.order), None)


def _waited(start: Moment, end: Moment) -> timedelta:
    """Return a wait in scenario time, so that a jump counts towards it; or in real time if the clock stood still."""
    return max(end.time - start.time, Gap.between(start, end).real or timedelta())


def hasty_all_clears(course: Course, minutes: int) -> Iterator[Flag]:
    """Flag an all clear that came before the wait was over. One under a standing threat has a flag of its own."""
    before = ""
    for each in course.issued:
        is_new = each.product.level == Level.ALL_CLEAR and before != Level.ALL_CLEAR
        before = each.product.level
        if not is_new or each.misled or each.standing.threat_stands or not (start := _wait_began(course, each.at)):
            continue
        waited = _waited(start, each.at)
        if max(waited // MINUTE, Gap.between(start, each.at).minutes) < minutes:
            text = _("All clear at %(time)s, %(span)s after the alert ended. The procedure waits %(minutes)d min.")
            if waited < timedelta(seconds=1):
                text = _("All clear at %(time)s, with no wait at all. The procedure waits %(minutes)d min.")
            facts = {"time": utc(each.at.time), "span": _span(waited, is_exact=each.at.elapsed is not None)}
            yield Flag(Concern.ALL_CLEAR_TOO_SOON, text % (facts | {"minutes": minutes}))


def no_all_clear(record: Record, course: Course, wait_minutes: int) -> Iterator[Flag]:
    """Flag an alert that ended with no all clear, unless the group was still waiting when the exercise ended.

    An alert that was never cancelled has a flag of its own.
    """
    final = next((each for each in course.heard if each.standing.over), None)
    levels = [each.product.level for each in course.issued]
    alerts = [place for place, level in enumerate(levels) if level in PROTECTIVE_LEVELS]
    if not (final and alerts) or record.exercise.status != Status.ENDED or rank(levels[-1]):
        return
    if Level.ALL_CLEAR in [*levels[alerts[-1] :], *(each.product.level for each in course.from_above[-1:])]:
        return
    start = max(final.at, _wait_began(course, course.end) or final.at, key=lambda at: at.order)
    is_overdue = _waited(start, course.end) >= (wait_minutes + reference_of(record).minutes_to_act) * MINUTE
    if is_overdue and had_time(record, course, final, final.at, course.end):
        text = _("Ended its alert, but no all clear was recorded. People wait for one before they go back.")
        yield Flag(Concern.NO_ALL_CLEAR, text)


def _span(span: timedelta, *, is_exact: bool) -> str:
    return plain_duration(span) if is_exact else _("%(minutes)s min") % {"minutes": max(0, span // MINUTE)}
