"""Flags on the levels that a coast was given: missing, late, lowered, ended early, or unlike the procedure's."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from evaluations.decisions.course import Course, IssuedProduct, to_the_minute
from evaluations.decisions.flagging.concerns import Concern, Flag
from evaluations.decisions.flagging.differences import Difference
from evaluations.decisions.reference import Expected, rank
from evaluations.decisions.zones import ZoneCourse, was_asked
from exercises.threats import lead_minutes
from injects.common.formatting import utc
from injects.vocabulary import PROTECTIVE_LEVELS, Level


def steps_down(zone: ZoneCourse) -> Iterator[Flag]:
    """Flag each product that ended or lowered an alert under the threat. The flag is `about` that product."""
    before, wave = Level.NONE, zone.known_wave
    for each in zone.course.issued:
        level = Level(each.product.level)
        if each.after and each.standing.threat_stands and not each.misled and level != before:
            facts = {
                "level": level.label,
                "before": before.label,
                "time": utc(each.at.time),
                "message": each.after.name,
            }
            if level in (Level.ALL_CLEAR, Level.CANCELLATION):
                concern = Concern.EARLY_ALL_CLEAR if level == Level.ALL_CLEAR else Concern.EARLY_CANCELLATION
                text = _("%(level)s at %(time)s. By its latest message (%(message)s) the threat still stood.")
                yield Flag(concern, text % facts, about=each.product)
            elif wave and each.at.time < wave and _drops(before, each):
                text = _("Lowered from “%(before)s” to “%(level)s” at %(time)s, before the first wave at %(wave)s.")
                yield Flag(Concern.LOWERED, text % (facts | {"wave": utc(wave)}), about=each.product)
        before = level


def _drops(before: Level, issued: IssuedProduct) -> bool:
    """Return whether the product lowered a warning or advisory without grounds.

    Coming down to the procedure's level, as when heights replace "waves possible", is no concern.
    """
    level, standing = issued.product.level, issued.standing
    is_unfounded = standing.compare(level) < 0 or standing.expected == Expected.OPEN
    return before in PROTECTIVE_LEVELS and rank(level) < rank(before) and is_unfounded


def lateness(zone: ZoneCourse) -> Iterator[Flag]:
    """Flag a first alert that did not come before the first wave.

    It applies only where a message had called for an alert before the wave was due, and none from above was in time.
    """
    wave, told, alert, above = zone.known_wave, zone.course.told, zone.own_alert, zone.alert_from_above
    if not (zone.is_threatened and wave and told and alert and to_the_minute(told.at.time) < wave):
        return
    lead = lead_minutes(wave, alert.at.time)
    if lead > 0 or (above and lead_minutes(wave, above.at.time) > 0):
        return
    if lead < 0:
        text = _("%(level)s at %(time)s, %(minutes)d min after the first wave. It was told of the threat at %(told)s.")
    else:
        text = _("%(level)s at %(time)s, as the first wave arrived. It was told of the threat at %(told)s.")
    facts = {"level": Level(alert.product.level).label, "time": utc(alert.at.time), "told": utc(told.at.time)}
    yield Flag(Concern.LATE, text % (facts | {"minutes": -lead}), about=alert.product)


def is_left_to_above(course: Course, spell: Difference) -> bool:
    """Return whether an office above had the coast under an alert in a spell in which the group issued none."""
    if rank(spell.level):
        return False
    end = spell.closed_by.at if spell.closed_by else course.end
    earlier = [each for each in course.from_above if each.at.order <= spell.opened_by.at.order]
    during = [each for each in course.from_above[len(earlier) :] if each.at.order <= end.order]
    return any(each.product.level in PROTECTIVE_LEVELS for each in earlier[-1:] + during)


def had_no_choice_of_zones(whole: Course, spell: Difference) -> bool:
    """Return whether a level is too high only for this zone, in a product whose group could not pick zones."""
    if not (spell.is_above and spell.held) or was_asked(spell.held.product):
        return False
    return all(each.standing.compare(spell.level) <= 0 for each in whole.heard if each.release == spell.message.release)


def no_alert(owed: Sequence[Difference]) -> Flag:
    text = _("Issued no warning or advisory. From %(start)s the procedure asked for one.")
    return Flag(Concern.NO_ALERT, text % _facts(owed[0]))


def differs(spell: Difference) -> Flag:
    if spell.closed_by is None and spell.message.standing.over:
        text = _("%(level)s still in force after the final message of %(time)s.")
        return Flag(Concern.NOT_CANCELLED, text % {"level": spell.level.label, "time": utc(spell.message.at.time)})
    if spell.closed_by:
        text = _("%(level)s from %(start)s to %(end)s differs from the procedure (%(reference)s).")
    else:
        text = _("%(level)s from %(start)s onwards differs from the procedure (%(reference)s).")
    return Flag(Concern.ABOVE if spell.is_above else Concern.BELOW, text % _facts(spell))


def _facts(spell: Difference) -> dict[str, object]:
    return {
        "level": spell.level.label,
        "reference": spell.message.standing.expected.label,
        "start": utc(spell.opened_by.at.time),
        "end": utc(spell.closed_by.at.time) if spell.closed_by else "",
    }
