"""Flags: the points worth discussing in a group's decisions. Each states a fact, and names no other group."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.wording import join_with_semicolons, names
from evaluations.decisions.course import LAST, Course
from evaluations.decisions.flagging import levels, targets
from evaluations.decisions.flagging.concerns import Concern, Flag
from evaluations.decisions.flagging.differences import differences
from evaluations.decisions.lead_time import Decisions
from evaluations.decisions.reference import rank
from evaluations.decisions.zones import ZoneCourse, first_credited, is_by_country, zone_courses
from exercises.procedures.store import procedure_of
from exercises.record import Record
from injects.alert_zones.coast import WHOLE_COAST, CoastZone
from injects.alert_zones.threats import ZoneThreat
from injects.common.formatting import utc
from injects.vocabulary import PROTECTIVE_LEVELS, Level

__all__ = ["Concern", "Flag", "flags_of"]

# Where one of these is raised for a whole coast, it is listed only under the zones that were threatened.
OF_A_THREAT = (Concern.LOWERED, Concern.NO_ALERT, Concern.UNISSUED, Concern.LATE, Concern.BELOW, Concern.SLOW)


def flags_of(
    record: Record, decided: Decisions, course: Course, zones: Sequence[ZoneCourse] | None = None
) -> list[Flag]:
    """Return a group's flags, gravest first. What happened in several zones is one flag that names them."""
    zones = zone_courses(record, decided.group, course) if zones is None else zones
    flags = [*_on_products(course), *_unissued(record, decided, course)]
    if is_by_country(course):
        flags += _on_a_coast(record, decided, course, _as_a_whole(decided, course), others=())
    else:
        flags += _by_zone(record, decided, course, zones)
    flags = [_named(flag, course.coast) if flag.zones else _placed(flag, zones) for flag in flags]
    return sorted(flags, key=lambda flag: list(Concern).index(flag.concern))


def _on_products(course: Course) -> Iterator[Flag]:
    for each in course.issued:
        product, facts = each.product, {"level": Level(each.product.level).label, "time": utc(each.at.time)}
        zones = tuple(zone for zone in course.coast if product.covers(zone))
        if product.unsafe:
            text = _("%(level)s at %(time)s. An evaluator marked its text unsafe, so it earns no credit.")
            yield Flag(Concern.UNSAFE, text % facts, zones)
        # A decision to issue no alert need not go to anybody.
        if product.lacks and product.level != Level.NONE:
            lacks = join_with_semicolons(str(lack.label).lower() for lack in product.lacks)
            text = _("%(level)s at %(time)s earns no credit (%(lacks)s).")
            yield Flag(Concern.INCOMPLETE, text % (facts | {"lacks": lacks}), zones)


def _unissued(record: Record, decided: Decisions, course: Course) -> Iterator[Flag]:
    # Where every message was for another area, a level among its answers is a reading of them and not its own choice.
    if decided.unissued and (course.heard or not record.bulletins(decided.group)):
        text = _("Answered “%(level)s” but has not issued it.")
        yield Flag(Concern.UNISSUED, text % {"level": decided.unissued.label})


def _as_a_whole(decided: Decisions, course: Course) -> ZoneCourse:
    wave = decided.first_wave.eta if decided.first_wave else None
    alerts = first_credited(course.issued), first_credited(course.from_above)
    threat = ZoneThreat(WHOLE_COAST, decided.band, wave)
    return ZoneCourse(threat, course, threat.is_threatened or course.told is not None, wave, *alerts)


def _by_zone(record: Record, decided: Decisions, course: Course, zones: Sequence[ZoneCourse]) -> list[Flag]:
    found: dict[Hashable, Flag] = {}
    # Earliest wave first, so that a shared flag speaks of that one.
    for zone in sorted(zones, key=lambda each: each.known_wave or LAST):
        for flag in _on_a_coast(record, decided, course, zone, others=zones):
            key = flag.concern, flag.about or flag.text
            first = found.get(key, flag)
            found[key] = replace(first, zones=(*first.zones, zone.zone))
    return list(found.values())


def _on_a_coast(
    record: Record, decided: Decisions, whole: Course, zone: ZoneCourse, *, others: Sequence[ZoneCourse]
) -> Iterator[Flag]:
    """Yield the flags of one zone, or of a coast that is taken as a whole. One event gets one flag."""
    course, procedure = zone.course, procedure_of(record, decided.group)
    stepped = list(levels.steps_down(zone))
    yield from stepped
    yield from levels.lateness(zone)
    spells = [
        each
        for each in differences(record, course)
        if (each.is_above or not (each.held and any(flag.about == each.held.product for flag in stepped)))
        and not levels.is_left_to_above(course, each)
        and not levels.had_no_choice_of_zones(whole, each)
    ]
    if not zone.is_threatened and any(each.is_threatened for each in others):
        # A precaution not taken in a zone that proved safe adds nothing to the flags of those that did not.
        spells = [each for each in spells if each.is_above or not each.message.standing.calls_for_alert]
    # A group that was never asked for zones was not asked to meet our targets for speed either.
    if zone.is_threatened and not (procedure.is_default and is_by_country(whole)):
        for response in targets.slow_responses(record, course, procedure):
            yield targets.slow(response, procedure)
            start, end = response.message.at.order, response.issued.at.order
            spells = [each for each in spells if rank(each.level) or not start <= each.opened_by.at.order < end]
        if procedure.update_every_minutes:
            yield from targets.overdue_update(record, course, procedure.update_every_minutes)
    was_alerted = any(each.product.level in PROTECTIVE_LEVELS for each in (*course.issued, *course.from_above))
    if (zone.is_threatened or was_alerted) and procedure.all_clear_wait_minutes:
        yield from targets.hasty_all_clears(course, procedure.all_clear_wait_minutes)
    yield from targets.no_all_clear(record, course, procedure.all_clear_wait_minutes or 0)
    if not was_alerted and (owed := [each for each in spells if each.message.standing.calls_for_alert]):
        spells = [each for each in spells if each not in owed]
        if decided.alerts or decided.unearned or not decided.unissued:
            yield levels.no_alert(owed)
    yield from map(levels.differs, spells)


def _named(flag: Flag, coast: Sequence[CoastZone]) -> Flag:
    zones = tuple(zone for zone in coast if zone in flag.zones)
    if len(zones) == len(coast):
        return replace(flag, zones=zones)
    text = ngettext("%(flag)s Zone: %(names)s.", "%(flag)s Zones: %(names)s.", len(zones))
    return replace(flag, zones=zones, text=text % {"flag": flag.text, "names": names(each.name for each in zones)})


def _placed(flag: Flag, zones: Sequence[ZoneCourse]) -> Flag:
    """Return a flag on the whole coast, with the zones under which to list it."""
    own = [each for each in zones if each.is_threatened and flag.concern in OF_A_THREAT]
    if flag.concern == Concern.LATE:
        own = [each for each in own if each.lead is not None and each.lead <= 0] or own
    return replace(flag, zones=tuple(each.zone for each in own or zones))
