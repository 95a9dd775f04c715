"""How each of a group's zones fared: its wave, its warning, and whether there was time to get out.

It goes by what came, not by what the group knew, and counts no casualties. The first call for a scenario fits its
waves, so no control or push may make it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial

from django.db.models import TextChoices
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from exercises.chain.products import issuers_above, levels_through, products_from_above, zones_under
from exercises.models import Group, Product
from exercises.procedures.store import procedure_of
from exercises.record import Record
from exercises.responses.products import in_real_order
from exercises.setup.local_reports import told_intensity
from exercises.threats import lead_minutes, played_threats
from injects.alert_zones.coast import CoastZone
from injects.alert_zones.threats import ZoneThreat, zone_threats
from injects.bulletins.bulletin import Bulletin, MessageKind, are_computed
from injects.bulletins.outlook import highest_band, is_for_others, regions_named
from injects.scenarios.keys import is_spared
from injects.vocabulary import PROTECTIVE_LEVELS, Band, Level, level_rank

STRONG_SHAKING = 6  # Modified Mercalli. It is reason enough to leave the shore.


class Fate(TextChoices):
    """Worst first."""

    UNWARNED = "unwarned", _("No alert reached people")
    LIFTED = "lifted", _("The alert was lifted before the wave")
    TOO_LATE = "too-late", _("The wave came before the alert")
    NOT_EVACUATED = "not-evacuated", _("People were not told to evacuate in time")
    TOO_SHORT = "too-short", _("Warned, but with too little time to get out")
    NEEDLESS = "needless", _("Evacuated, but no dangerous wave came")
    STILL_DUE = "still-due", _("The exercise ended before the wave, with no alert in force")
    UNTIMED = "untimed", _("Alerted, but the messages give no time for the wave")
    OFF_THE_BEACH = "off-the-beach", _("There was time to leave the water and the beaches")
    GOT_OUT = "got-out", _("There was time to get out")
    SPARED = "spared", _("No dangerous wave came")
    UNKNOWN = "unknown", _("No message gives figures for this coast")


FAILURES = (Fate.UNWARNED, Fate.LIFTED, Fate.TOO_LATE, Fate.NOT_EVACUATED, Fate.TOO_SHORT)


class Excuse(TextChoices):
    """Why a zone's fate is no fault of its group."""

    WAVE_FIRST = "wave-first", _("No message could have been in time: the wave came first.")
    TOO_CLOSE = "too-close", _("No message could have been in time: the first left less than it takes to get out.")
    NEVER_TOLD = "never-told", _("No message about this wave reached you.")
    FAIR_CALL = "fair-call", _("It was a fair call on what was known then.")


@dataclass(frozen=True)
class ZoneOutcome:
    threat: ZoneThreat
    fate: Fate
    evacuation_minutes: int  # By the group's procedure.
    alert: Product | None = None  # The one that decided its fate. It may be an office's above.
    lifted_by: Product | None = None  # What lowered that alert while the threat stood.
    void: Product | None = None  # An earlier alert that did not count here: its own, or an unsafe one from above.
    excuse: Excuse | None = None
    is_computed: bool = False  # Any of its figures.

    @property
    def zone(self) -> CoastZone:
        return self.threat.zone

    @property
    def lead_minutes(self) -> int | None:
        wave = self.threat.first_wave
        return lead_minutes(wave, self.alert.scenario_time) if wave and self.alert else None

    @property
    def failed(self) -> bool:
        """Whether people were still in harm's way when the wave came."""
        return self.fate in FAILURES

    @property
    def stays_offshore(self) -> bool:
        """Whether its wave is a danger only in the water and on the beach, so that an advisory is enough."""
        return self.threat.band == Band.FROM_03_TO_1M

    @property
    def rank(self) -> tuple[bool, bool, int]:
        """Its place in a list that has the worst first."""
        return not self.failed, self.failed and self.stays_offshore, list(Fate).index(self.fate)


def outcomes(record: Record, group: Group) -> list[ZoneOutcome]:
    """Return the outcome in each of a group's zones, in their order along its coast."""
    return record.shared(("outcomes", group.pk), _Story(record, group).outcomes)


class _Story:
    """What came to one group's coast, and what its people were told."""

    def __init__(self, record: Record, group: Group) -> None:
        self.record, self.group = record, group
        # An office with no country of its own has that of the offices above it.
        offices = [group, *issuers_above(record, group)]
        self.territory = next((each.territory for each in offices if each.territory), None)

    def outcomes(self) -> list[ZoneOutcome]:
        minutes = procedure_of(self.record, self.group).evacuation_minutes
        if not (self.territory and self.bulletins) or self._is_left_out():
            return [ZoneOutcome(ZoneThreat(zone), Fate.UNKNOWN, minutes(zone)) for zone in self.group.coast]
        if self.group.territory:
            threats = played_threats(self.record, self.group)
        else:
            threats = zone_threats(self.group.coast, self.territory, self.bulletins)
        spared, found = is_spared(self.territory, self.bulletins), []
        for threat in threats:
            is_computed = are_computed(self.bulletins) or threat.height_m is not None or threat.has_computed_time
            blank = ZoneOutcome(threat, Fate.SPARED, minutes(threat.zone), is_computed=is_computed)
            found.append(self._threatened(blank) if threat.is_threatened and not spared else self._spared(blank))
        return found

    @cached_property
    def bulletins(self) -> list[Bulletin]:
        return self.record.forecast(self.group)

    def _is_left_out(self) -> bool:
        """Return whether the only messages are another country's own, whose silence does not make this coast safe."""
        assert self.territory
        for_others = [each for each in self.bulletins if is_for_others(each, self.territory)]
        rest = [each for each in self.bulletins if each not in for_others]
        is_domestic = all(each.kind in (MessageKind.DOMESTIC, MessageKind.DUMMY) for each in rest)
        return bool(for_others) and is_domestic and not regions_named(rest)

    @cached_property
    def passed_at(self) -> datetime | None:
        """When a message ended the threat. Its list may have waves still to come, but nobody need wait for those."""
        outlook = self.group.outlook(self.bulletins)
        return self.bulletins[-1].issued_at if (outlook or self.bulletins[-1]).final else None

    @cached_property
    def messages(self) -> list[tuple[datetime, Bulletin]]:
        """The bulletins that reached the group, each after the scenario time at which it did."""
        found = []
        for release in self.record.releases_for(self.group):
            if bulletin := release.inject.written.bulletin:
                hop = self.record.hops.get((release.pk, self.group.pk)) if self.group.above_id else None
                found.append(((hop or release).scenario_time, bulletin))
        return found

    @cached_property
    def heard(self) -> list[Product]:
        """The products that people heard, in order. An unsafe alert protects nobody, but an unsafe all clear lifts."""
        products = [*self.record.products(self.group), *products_from_above(self.record, self.group)]
        heard = [each for each in products if (each.earns_credit if _protects(each) else each.reaches_people)]
        return in_real_order(heard, lambda: self.record.clock_settings)

    def _levels(self, zone: CoastZone) -> Iterator[Product]:
        """Yield the product in force in a zone after each that covers it, while the threat stands."""
        passed_at = self.passed_at
        bearing = (
            product
            for product in self.heard
            if not passed_at or product.scenario_time < passed_at or product.level == Level.WARNING
        )
        return levels_through(self.record, self.group, zone, bearing)

    def _spared(self, blank: ZoneOutcome) -> ZoneOutcome:
        levels = list(self._levels(blank.zone))
        if not (warning := next((each for each in levels if each.level == Level.WARNING), None)):
            return replace(blank, alert=next(filter(_protects, levels), None))
        excuse = Excuse.FAIR_CALL if self._had_cause(warning) else None
        return replace(blank, fate=Fate.NEEDLESS, alert=warning, excuse=excuse)

    def _had_cause(self, warning: Product) -> bool:
        """Return whether a warning followed strong shaking, or a message that named the coast, before any heights."""
        assert self.territory
        known = [bulletin for time, bulletin in self.messages if time <= warning.scenario_time]
        if band := highest_band(self.territory, known):
            return band == Band.POSSIBLE and not is_spared(self.territory, known)
        return not is_spared(self.territory, known) and (told_intensity(self.record, self.group) or 0) >= STRONG_SHAKING

    def _threatened(self, blank: ZoneOutcome) -> ZoneOutcome:
        levels, wave = list(self._levels(blank.zone)), blank.threat.first_wave
        fate, alert = _at_the_wave(blank, levels)
        if fate == Fate.UNWARNED and wave and not self.passed_at and wave > self.record.anchor.scenario_time:
            fate = Fate.STILL_DUE
        later = levels[levels.index(alert) :] if alert else []
        is_enough = partial(_is_enough, blank) if alert and _is_enough(blank, alert) else _protects
        lifted_by = next((each for each in later if not is_enough(each)), None)
        outcome = replace(blank, fate=fate, alert=alert, lifted_by=lifted_by)
        if fate == Fate.LIFTED or not outcome.failed:
            return outcome
        return replace(outcome, void=self._void(outcome), excuse=self._excuse(outcome))

    def _void(self, outcome: ZoneOutcome) -> Product | None:
        """Return the first alert that was meant for a zone and did not count, or else its own that left it out."""
        own = self.record.products(self.group)
        earlier = own[: own.index(outcome.alert)] if outcome.alert in own else own
        alerts = list(filter(_protects, earlier))
        meant = (each for each in alerts if not each.earns_credit and (each.covers(outcome.zone) or not each.zones))
        above = (
            each
            for each in products_from_above(self.record, self.group)
            if each.unsafe and _protects(each) and outcome.zone in zones_under(self.record, each, self.group)
        )
        elsewhere = (each for each in alerts if each.counts and not outcome.alert)
        return next(meant, None) or next(above, None) or next(elsewhere, None)

    def _excuse(self, outcome: ZoneOutcome) -> Excuse | None:
        assert self.territory
        told_at = min((time for time, each in self.messages if highest_band(self.territory, [each])), default=None)
        if told_at is None:
            return Excuse.NEVER_TOLD
        if not (wave := outcome.threat.first_wave):
            return None
        if (left := lead_minutes(wave, told_at)) <= 0:
            return Excuse.WAVE_FIRST
        return Excuse.TOO_CLOSE if left < outcome.evacuation_minutes and not outcome.stays_offshore else None


def _protects(product: Product) -> bool:
    return product.level in PROTECTIVE_LEVELS


def _is_enough(outcome: ZoneOutcome, product: Product) -> bool:
    """Return whether a product's level answers a zone's wave. An advisory does not evacuate."""
    floods = outcome.threat.band in (Band.OVER_3M, Band.FROM_1_TO_3M)
    return product.level == Level.WARNING if floods else _protects(product)


def _at_the_wave(blank: ZoneOutcome, levels: Sequence[Product]) -> tuple[Fate, Product | None]:
    """Return a threatened zone's fate, with the alert that decided it, from the levels that it had in turn."""
    wave, is_enough = blank.threat.first_wave, partial(_is_enough, blank)
    if wave is None:
        if alert := next(filter(is_enough, levels), None):
            return Fate.UNTIMED, alert
        alert = next(filter(_protects, levels), None)
        return (Fate.NOT_EVACUATED if alert else Fate.UNWARNED), alert
    before = [each for each in levels if lead_minutes(wave, each.scenario_time) > 0]
    if before and is_enough(before[-1]):
        if blank.stays_offshore or before[-1].level == Level.ADVISORY:
            return Fate.OFF_THE_BEACH, _since(before, Level.ADVISORY)
        alert = _since(before, Level.WARNING)
        had_time = lead_minutes(wave, alert.scenario_time) >= blank.evacuation_minutes
        return (Fate.GOT_OUT if had_time else Fate.TOO_SHORT), alert
    if alert := next(filter(is_enough, before), None):
        return Fate.LIFTED, alert
    if before and _protects(before[-1]):
        return Fate.NOT_EVACUATED, _since(before, Level.ADVISORY)
    if alert := next(filter(_protects, before), None):
        return Fate.LIFTED, alert
    alert = next(filter(_protects, levels), None)
    return (Fate.TOO_LATE if alert else Fate.UNWARNED), alert


def _since(levels: Sequence[Product], least: Level) -> Product:
    """Return the product since which the level has stayed at this one or above. The last of them must be."""
    lower = [place for place, each in enumerate(levels) if level_rank(each.level) < level_rank(least)]
    return levels[max(lower, default=-1) + 1]
