"""One group's decisions with their flags and notes. The page, the projector and the report all show this."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from statistics import median

from django.utils.formats import date_format
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from evaluations.common.wording import plain_duration
from evaluations.decisions.course import (
    Course,
    Gap,
    IssuedProduct,
    ReceivedMessage,
    by_procedure,
    course_of,
    to_the_minute,
)
from evaluations.decisions.flags import Concern, Flag, flags_of
from evaluations.decisions.lead_time import Decisions, decisions
from evaluations.decisions.reference import rank
from evaluations.decisions.zones import ZoneCourse, first_credited, is_by_country, was_asked, zone_courses
from exercises.models import Group, Product
from exercises.procedures.store import LateChange, late_changes, procedure_of
from exercises.record import Record
from injects.alert_zones.coast import CoastZone
from injects.common.formatting import utc
from injects.common.preferences import number
from injects.procedures.procedure import DEFAULT, Procedure
from injects.vocabulary import PROTECTIVE_LEVELS


@dataclass(frozen=True)
class Review:
    decided: Decisions
    course: Course
    flags: list[Flag]
    earlier_wave: str = ""  # A sentence that only `with_earlier_waves` fills in, as it is too slow for a push.
    zones: list[ZoneCourse] = field(default_factory=list)
    procedure: Procedure = DEFAULT
    late_changes: list[LateChange] = field(default_factory=list)

    @property
    def group(self) -> Group:
        return self.decided.group

    @property
    def is_concerned(self) -> bool:
        """Whether there is anything to chart: a wave, a threat, a level of its own or from above, or a flag."""
        return bool(
            self.decided.first_wave
            or self.flags
            or self.is_under_another
            or any(each.standing.threat_stands for each in self.course.heard)
            or any(rank(each.product.level) for each in self.course.issued)
        )

    @property
    def concerns(self) -> list[Concern]:
        return list(dict.fromkeys(flag.concern for flag in self.flags))

    def concerns_in(self, zone: CoastZone) -> list[Concern]:
        return list(dict.fromkeys(flag.concern for flag in self.flags if zone in flag.zones))

    @property
    def chose_zones(self) -> bool:
        return any(was_asked(each.product) for each in self.course.issued)

    @property
    def zones_in_need(self) -> list[ZoneCourse]:
        """The threatened zones for which its procedure asked for an alert."""
        return [each for each in self.zones if each.needed_alert]

    @property
    def zones_alerted(self) -> int:
        """How many of those had an alert. One that came after the wave counts only if the group had not delayed it."""

        def is_in_vain(zone: CoastZone) -> bool:
            concerns = self.concerns_in(zone)
            return Concern.LATE in concerns and (Concern.SLOW in concerns or Concern.BELOW in concerns)

        return sum(each.alert is not None and not is_in_vain(each.zone) for each in self.zones_in_need)

    @property
    def is_under_another(self) -> bool:
        """Whether the only alerts for its coast came from an office above. An unsafe one is that office's fault."""
        levels = (each.product.level for each in self.course.from_above)
        return self.first_alert is None and any(level in PROTECTIVE_LEVELS for level in levels)

    @property
    def products(self) -> list[tuple[Product, datetime, IssuedProduct | None]]:
        """All its products, even those that do not count, each with the time on the room's clock."""
        counted = {each.product: each for each in self.course.issued}
        return [(product, room_time, counted.get(product)) for product, room_time in self.decided.products]

    @property
    def first_alert(self) -> IssuedProduct | None:
        """Its first warning or advisory that earns credit, which one for the wrong coast does not."""
        credited = {each.own_alert.product for each in self.zones if each.own_alert}
        return first_credited([each for each in self.course.issued if each.product in credited or not self.zones])

    @property
    def alerted_unprompted(self) -> bool:
        """Whether it alerted before any message, as on feeling the earthquake."""
        alert = self.first_alert
        return bool(alert and not (alert.after and alert.after.bulletin) and not alert.misled)

    @property
    def to_alert(self) -> Gap | None:
        """The time from the first message that called for an alert to the alert. None if the alert came first."""
        told, alert = self.course.told, self.first_alert
        return Gap.between(told.at, alert.at) if told and alert and told.at.order <= alert.at.order else None

    @property
    def told_too_late(self) -> ReceivedMessage | None:
        wave, told = self.decided.first_wave, self.course.told
        return told if wave and told and wave.eta <= to_the_minute(told.at.time) else None

    @property
    def no_lead_possible(self) -> bool:
        """Whether the messages came too late to allow any lead time.

        False for a group that had some all the same, as by alerting on the shaking.
        """
        was_in_time = (self.decided.lead or 0) > 0
        return not was_in_time and bool(self.decided.before_any_message or self.told_too_late)

    @property
    def notes(self) -> list[str]:
        """Sentences on what is to the group's credit, or was out of its hands."""
        notes = []
        if self.alerted_unprompted:
            notes.append(_("Alerted on its own, before any message had reached it."))
        elif self.first_alert and self.course.told and self.to_alert is None and not self.first_alert.misled:
            notes.append(_("Alerted ahead of the first message that called for it."))
        if above := first_credited(self.course.from_above):
            text = _("An office above it issued an alert for its coast (%(level)s) at %(time)s.")
            notes.append(text % {"level": above.product.get_level_display(), "time": utc(above.at.time)})
        if self.decided.is_spared:
            notes.append(_("Its first wave was too small to need an alert there, so its lead times are by zone."))
        if self.decided.by_sheet_only:
            notes.append(_("It sent only a timing sheet, so its decisions are not known."))
        if self.decided.never_told:
            notes.append(_("No message reached it: each one stopped at an office above."))
        elif self.told_too_late and not self.decided.before_any_message:
            text = _("It was told of the threat at %(time)s, when the wave was already due.")
            notes.append(text % {"time": utc(self.told_too_late.at.time)})
        if any(each.misled for each in self.course.issued):
            notes.append(_("It acted on a message that was later recalled, which is not held against it."))
        if self.late_changes:
            last = self.late_changes[-1].at
            text = _("Its procedure was changed after the start, last on %(date)s at %(time)s.")
            notes.append(text % {"date": date_format(last, "DATE_FORMAT"), "time": utc(last)})
        return notes


def review(record: Record, group: Group) -> Review:
    def make() -> Review:
        decided, course, procedure = decisions(record, group), course_of(record, group), procedure_of(record, group)
        # With no zones to choose and no rules of its own, a group's whole country is compared with the reference.
        if procedure.rules is not None or not is_by_country(course):
            course = by_procedure(record, group, course)
        zones = zone_courses(record, group, course)
        flags = [] if decided.by_sheet_only else flags_of(record, decided, course, zones)
        return Review(
            decided, course, flags, zones=zones, procedure=procedure, late_changes=late_changes(record, group)
        )

    return record.shared(("review", group.pk, get_language()), make)


def reviews(record: Record, only: Group | None = None) -> list[Review]:
    """Return the review of every player, or of `only`, in the exercise's order."""
    return [review(record, group) for group in ([record.groups[only.pk]] if only else record.players.values())]


def concerned(everyone: Sequence[Review]) -> list[Review]:
    """Return the reviews that have anything to chart, in the order the wave reaches their groups."""
    charted = [each for each in everyone if each.is_concerned]
    waves = [(each.decided.first_wave.eta, each) for each in charted if each.decided.first_wave]
    return [each for _eta, each in sorted(waves, key=lambda row: row[0])] + [
        each for each in charted if not each.decided.first_wave
    ]


def ranked(everyone: Sequence[Review]) -> list[Review]:
    """Return the reviews that have anything to chart, ranked by what a group controls.

    That is the share of its threatened zones that it alerted, then whether its products were complete and safe, then
    its time from message to alert. Lead time plays no part: it mostly measures the distance from the source.
    """

    def place(its: Review) -> tuple[bool, float, bool, timedelta]:
        needed = its.zones_in_need
        if not needed or its.is_under_another or its.decided.by_sheet_only:
            return True, 0, False, timedelta()
        is_faulty = bool({Concern.INCOMPLETE, Concern.UNSAFE}.intersection(its.concerns))
        took = its.to_alert.lived if its.to_alert else timedelta() if its.first_alert else timedelta.max
        return False, -its.zones_alerted / len(needed), is_faulty, took

    return sorted(concerned(everyone), key=place)


def by_concern(everyone: Sequence[Review]) -> list[tuple[Concern, list[tuple[str, list[Group]]]]]:
    """Group the flags by kind. Groups of which the same is said share a line."""
    cases: dict[Concern, dict[str, list[Group]]] = {concern: {} for concern in Concern}
    for each in everyone:
        for flag in each.flags:
            cases[flag.concern].setdefault(flag.text, []).append(each.group)
    return [(concern, list(lines.items())) for concern, lines in cases.items() if lines]


def format_gap(gap: Gap) -> str:
    """Format a gap in real time, or in scenario time if the real time is unknown."""
    if gap.real is None:
        return _("%(minutes)d min of scenario time") % {"minutes": gap.minutes}
    return _("%(span)s of real time") % {"span": plain_duration(gap.real)}


def median_gap(gaps: Sequence[Gap]) -> str:
    """Format the median of the gaps.

    It is in real time, unless some were written down, which leaves only scenario time to compare them on.
    """
    real = [gap.real for gap in gaps if gap.real is not None]
    if len(real) < len(gaps):
        return _("%(minutes)s min of scenario time") % {"minutes": number(median(gap.minutes for gap in gaps))}
    return format_gap(Gap(0, timedelta(seconds=median(span.total_seconds() for span in real))))
