"""Flags: the points worth discussing in a group's decisions. Each states a fact, and names no other group."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.db.models import TextChoices
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from evaluations.decisions.course import Course, IssuedProduct, to_the_minute
from evaluations.decisions.differences import Difference, differences, had_time
from evaluations.decisions.lead_time import Decisions
from evaluations.decisions.reference import Expected, rank
from exercises.models import Status
from exercises.record import Record
from injects.common.formatting import utc
from injects.vocabulary import PROTECTIVE_LEVELS, Level


class Concern(TextChoices):
    """The kinds of flag, gravest first."""

    EARLY_ALL_CLEAR = "early-all-clear", gettext_lazy("All clear while the threat stood")
    EARLY_CANCELLATION = "early-cancellation", gettext_lazy("Cancelled while the threat stood")
    LOWERED = "lowered", gettext_lazy("Lowered before the first wave")
    NO_ALERT = "no-alert", gettext_lazy("No alert where the reference has one")
    UNISSUED = "unissued", gettext_lazy("Chosen but never issued")
    LATE = "late", gettext_lazy("Alert not before the first wave")
    BELOW = "below", gettext_lazy("Below the reference")
    ABOVE = "above", gettext_lazy("Above the reference")
    NOT_CANCELLED = "not-cancelled", gettext_lazy("Never cancelled")
    NO_ALL_CLEAR = "no-all-clear", gettext_lazy("No all clear given")


@dataclass(frozen=True)
class Flag:
    concern: Concern
    text: str


def flags_of(record: Record, decided: Decisions, course: Course) -> list[Flag]:
    steps_down = dict(_steps_down(decided, course))
    spells = differences(record, course)
    # One event gets one flag.
    spells = [each for each in spells if each.is_above or not (each.held and each.held.product.pk in steps_down)]
    flags = [*steps_down.values(), *_lateness(decided, course), *_no_all_clear(record, course)]
    # Where every message was for another area, a level among its answers is a reading of them and not its own choice.
    if decided.unissued and (course.heard or not record.bulletins(decided.group)):
        flags.append(
            Flag(Concern.UNISSUED, _("Answered “%(level)s” but has not issued it.") % {"level": decided.unissued.label})
        )
    if not decided.alerts and (owed := [each for each in spells if each.message.standing.calls_for_alert]):
        spells = [each for each in spells if each not in owed]
        if not decided.unissued:
            text = _("Issued no warning or advisory. From %(start)s the reference was: %(reference)s.")
            flags.append(Flag(Concern.NO_ALERT, text % _facts(owed[0])))
    flags += map(_differs, spells)
    return sorted(flags, key=lambda flag: list(Concern).index(flag.concern))


def _steps_down(decided: Decisions, course: Course) -> Iterator[tuple[int, Flag]]:
    before = Level.NONE
    for each in course.issued:
        level, standing = Level(each.product.level), each.standing
        facts = {"level": level.label, "before": before.label, "time": utc(each.at.time)}
        if each.after and standing.threat_stands and not each.misled and level != before:
            facts["message"] = each.after.name
            if level in (Level.ALL_CLEAR, Level.CANCELLATION):
                concern = Concern.EARLY_ALL_CLEAR if level == Level.ALL_CLEAR else Concern.EARLY_CANCELLATION
                text = _("%(level)s at %(time)s. By its latest message (%(message)s) the threat still stood.")
                yield each.product.pk, Flag(concern, text % facts)
            elif decided.first_wave and each.at.time < decided.first_wave.eta and _drops(before, each):
                text = _("Lowered from “%(before)s” to “%(level)s” at %(time)s, before the first wave at %(wave)s.")
                yield each.product.pk, Flag(Concern.LOWERED, text % (facts | {"wave": utc(decided.first_wave.eta)}))
        before = level


def _drops(before: Level, issued: IssuedProduct) -> bool:
    """Return whether the product lowered a warning or advisory without grounds.

    Coming down to the reference, as when heights replace "waves possible", is no concern.
    """
    level, standing = issued.product.level, issued.standing
    is_unfounded = standing.compare(level) < 0 or standing.expected == Expected.OPEN
    return before in PROTECTIVE_LEVELS and rank(level) < rank(before) and is_unfounded


def _lateness(decided: Decisions, course: Course) -> Iterator[Flag]:
    """Flag a first alert that did not come before the first wave.

    It applies only where a message had called for an alert before the wave was due.
    """
    wave, told = decided.first_wave, course.told
    if not (wave and told and to_the_minute(told.at.time) < wave.eta and decided.lead is not None):
        return
    alert = decided.alerts[0]
    facts = {
        "level": Level(alert.product.level).label,
        "time": utc(alert.product.scenario_time),
        "minutes": alert.minutes_late,
        "told": utc(told.at.time),
    }
    if decided.lead < 0:
        text = _("%(level)s at %(time)s, %(minutes)d min after the first wave. It was told of the threat at %(told)s.")
        yield Flag(Concern.LATE, text % facts)
    elif decided.lead == 0:
        text = _("%(level)s at %(time)s, as the first wave arrived. It was told of the threat at %(told)s.")
        yield Flag(Concern.LATE, text % facts)


def _no_all_clear(record: Record, course: Course) -> Iterator[Flag]:
    """Flag an alert that ended with no all clear. An alert that was never cancelled has a flag of its own."""
    final = next((each for each in course.heard if each.standing.over), None)
    levels = [each.product.level for each in course.issued]
    alerts = [place for place, level in enumerate(levels) if level in PROTECTIVE_LEVELS]
    if not (final and alerts) or record.exercise.status != Status.ENDED or rank(levels[-1]):
        return
    if Level.ALL_CLEAR not in levels[alerts[-1] :] and had_time(record, course, final, final.at, course.end):
        text = _("Ended its alert, but no all clear was recorded. People wait for one before they go back.")
        yield Flag(Concern.NO_ALL_CLEAR, text)


def _facts(spell: Difference) -> dict[str, object]:
    return {
        "level": spell.level.label,
        "reference": spell.message.standing.expected.label,
        "start": utc(spell.opened_by.at.time),
        "end": utc(spell.closed_by.at.time) if spell.closed_by else "",
    }


def _differs(spell: Difference) -> Flag:
    if spell.closed_by is None and spell.message.standing.over:
        text = _("%(level)s still in force after the final message of %(time)s.")
        return Flag(Concern.NOT_CANCELLED, text % {"level": spell.level.label, "time": utc(spell.message.at.time)})
    if spell.closed_by:
        text = _("%(level)s from %(start)s to %(end)s differs from the reference: %(reference)s.")
    else:
        text = _("%(level)s from %(start)s onwards differs from the reference: %(reference)s.")
    return Flag(Concern.ABOVE if spell.is_above else Concern.BELOW, text % _facts(spell))
