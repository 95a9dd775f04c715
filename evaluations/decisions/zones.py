"""A group's course in each of its zones: what threatened it, what the procedure asked, and what was issued there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from evaluations.decisions.course import Course, IssuedProduct
from evaluations.decisions.reference import Standing, rank
from exercises.chain.products import zones_under
from exercises.models import Group, Product
from exercises.record import Record
from exercises.threats import lead_minutes, played_threats, told_threats
from injects.alert_zones.coast import CoastZone
from injects.alert_zones.threats import ZoneThreat
from injects.vocabulary import PROTECTIVE_LEVELS, Band, Level

ENDINGS = (Level.CANCELLATION, Level.ALL_CLEAR)


@dataclass(frozen=True)
class ZoneCourse:
    threat: ZoneThreat  # As it was played.
    course: Course  # With this zone's standings, and only the products that cover it.
    is_threatened: bool
    known_wave: datetime | None  # Its first wave, if the group was shown that time.
    own_alert: IssuedProduct | None = None  # The first warning or advisory there that earns credit.
    alert_from_above: IssuedProduct | None = None

    @property
    def zone(self) -> CoastZone:
        return self.threat.zone

    @property
    def alert(self) -> Product | None:
        first = self.own_alert or self.alert_from_above
        return first.product if first else None

    @property
    def lead(self) -> int | None:
        wave = self.threat.first_wave
        return lead_minutes(wave, self.alert.scenario_time) if wave and self.alert else None

    @property
    def level(self) -> Level | None:
        """That of its alert, or else the highest issued there. A cancellation or an all clear is none."""
        if self.alert:
            return Level(self.alert.level)
        issued = (Level(each.product.level) for each in (*self.course.issued, *self.course.from_above))
        return max((level for level in issued if level not in ENDINGS), key=rank, default=None)

    @property
    def needed_alert(self) -> bool:
        """Whether it was threatened, and the group had a message on which its procedure asks for an alert there."""
        return self.is_threatened and self.course.told is not None


def was_asked(product: Product) -> bool:
    """Return whether a product's group was asked where it applies. Not so on paper, or before there were zones."""
    return product.must_be_complete or product.zones is not None


def is_by_country(course: Course) -> bool:
    """Return whether a group decided without ever being asked for zones, and so is compared as a whole."""
    return bool(course.issued) and not any(was_asked(each.product) for each in course.issued)


def first_credited(issued: Sequence[IssuedProduct]) -> IssuedProduct | None:
    """Return the first warning or advisory that earns credit."""
    return next(
        (each for each in issued if each.product.earns_credit and each.product.level in PROTECTIVE_LEVELS), None
    )


def zone_courses(record: Record, group: Group, course: Course) -> list[ZoneCourse]:
    """Split a group's course by zone, in order along its coast."""
    covered = {each.product: zones_under(record, each.product, group) for each in (*course.issued, *course.from_above)}
    played = played_threats(record, group)
    # Only a computed time can have been kept from it.
    told = told_threats(record, group) if any(each.has_computed_time for each in played) else played
    zones = []
    for threat, known in zip(played, told, strict=True):
        zone = threat.zone
        own = replace(
            course,
            issued=[each for each in course.issued if zone in covered[each.product]],
            from_above=[each for each in course.from_above if zone in covered[each.product]],
        ).having_heard([replace(each, standing=each.zones.get(zone, each.standing)) for each in course.heard])
        is_threatened = threat.is_threatened or any(_is_firm(each.zones.get(zone)) for each in course.heard)
        wave = None if threat.has_computed_time and not known.has_computed_time else threat.first_wave
        zones.append(ZoneCourse(threat, own, is_threatened, wave))
    # An alert for the wrong coast, which covers none of the threatened zones, earns nothing anywhere.
    at_risk = {each.zone for each in zones if each.is_threatened} or set(group.coast)

    def first(issued: Sequence[IssuedProduct]) -> IssuedProduct | None:
        return first_credited([each for each in issued if not at_risk.isdisjoint(covered[each.product])])

    return [
        replace(each, own_alert=first(each.course.issued), alert_from_above=first_credited(each.course.from_above))
        for each in zones
    ]


def _is_firm(standing: Standing | None) -> bool:
    """Return whether an alert is asked for on a forecast height or a ready-made level, and not as a precaution."""
    if standing is None or not standing.calls_for_alert:
        return False
    return standing.given or standing.band not in (None, Band.POSSIBLE)
