"""How long before its first wave each country alerted."""

from dataclasses import dataclass, field
from datetime import datetime

from evaluations.decisions.zones import was_asked
from evaluations.models import TimingEntry
from evaluations.timing.sheet import first_outside, sheet
from exercises.chain.products import products_from_above, unissued_level, zones_under
from exercises.clock import clock_at
from exercises.models import Group, Product
from exercises.record import Record
from exercises.threats import lead_minutes, played_threats
from injects.alert_zones.coast import spans_country
from injects.alert_zones.threats import ZoneThreat
from injects.bulletins.bulletin import Arrival
from injects.bulletins.outlook import highest_band, with_figures
from injects.common.formatting import hhmm
from injects.vocabulary import PROTECTIVE_LEVELS, Band, Level


@dataclass(frozen=True)
class Alert:
    product: Product
    lead: int | None  # None where no wave was forecast.
    room_time: datetime

    @property
    def has_note(self) -> bool:
        """Whether its time is other than what the room's clock showed."""
        return hhmm(self.room_time) != hhmm(self.product.scenario_time)

    @property
    def minutes_late(self) -> int:
        return -(self.lead or 0)


@dataclass(frozen=True)
class Decisions:
    """One group's products and first alerts, beside its forecast."""

    group: Group
    band: Band | None
    first_wave: Arrival | None
    # Each with the time on the room's clock, which a group that was offline may have been behind.
    products: list[tuple[Product, datetime]]
    # The first warning or advisory that earns credit where the first wave is listed; after an advisory, a warning too.
    alerts: list[Alert]
    unissued: Level | None
    # The wave was due no later than the first message, so nobody who waited for one could be in time.
    before_any_message: bool = False
    never_told: bool = False  # Every message stuck above it in the chain, and none came another way.
    by_sheet_only: bool = False  # It sent a timing sheet and was never in the app, so what it decided is not known.
    from_above: Product | None = None  # The first such alert of an office above. Its lead time is that office's.
    unearned: list[Product] = field(default_factory=list)  # Its warnings and advisories that can give no lead time.
    is_spared: bool = False  # It alerted where the threat was, and its first wave was too small to need that.
    unsafe_above: bool = False  # An office above alerted for its first wave, with a text that was marked unsafe.

    @property
    def alerted_at(self) -> datetime | None:
        return self.alerts[0].product.scenario_time if self.alerts else None

    @property
    def covered_at(self) -> datetime | None:
        """When its first wave's place came under an alert: its own, or else one from above."""
        return self.alerted_at or (self.from_above.scenario_time if self.from_above else None)

    @property
    def is_under_another(self) -> bool:
        """Whether an office above alerted for it, and it has no lead time of its own."""
        return (self.from_above is not None or self.unsafe_above) and not self.alerts

    @property
    def lead(self) -> int | None:
        return self.alerts[0].lead if self.alerts else None


def _room_time(record: Record, product: Product) -> datetime:
    if product.from_paper:
        return product.stamped_at or product.scenario_time
    return clock_at(record.clock_settings, product.wall_time).scenario_time


def _told_outside(record: Record, group: Group) -> bool:
    had = (release.inject.content.bulletin for release, lines in sheet(record, group) if first_outside(lines))
    return bool(with_figures(filter(None, had)))


def _sent_a_sheet(record: Record, group: Group) -> bool:
    return group.pk not in record.players or any(entry.source for entry in record.of_group(TimingEntry, group))


def _zones_at(record: Record, group: Group, wave: Arrival) -> list[ZoneThreat]:
    """Return the zones in which an alert counts for the first wave: those that have its place."""
    threats = played_threats(record, group)
    there = [each for each in threats if each.place == wave.name and not each.shared]
    # The place may be in none of its zones: one that we cannot locate, or elsewhere in an office's country.
    return there or [each for each in threats if each.is_threatened] or threats


def _earns_lead(record: Record, group: Group, wave: Arrival | None, product: Product) -> bool:
    """Return whether a product is an alert that earns credit, and covers the place of the first wave."""
    return product.earns_credit and _is_for_wave(record, group, wave, product)


def _is_for_wave(record: Record, group: Group, wave: Arrival | None, product: Product) -> bool:
    if product.level not in PROTECTIVE_LEVELS:
        return False
    covered = zones_under(record, product, group)
    if wave is None or len(covered) == len(group.coast):
        return bool(covered)
    as_early = (
        each
        for each in played_threats(record, group)
        if each.is_threatened and not each.shared and each.first_wave == wave.eta
    )
    return any(each.zone in covered for each in (*_zones_at(record, group, wave), *as_early))


def _is_spared(record: Record, group: Group, wave: Arrival | None, unearned: list[Product]) -> bool:
    """Return whether a group alerted a threatened zone, and left out the first wave's only as it was not one."""
    sound = [each for each in unearned if each.earns_credit]
    if not (wave and sound) or any(each.is_threatened for each in _zones_at(record, group, wave)):
        return False
    threatened = [each.zone for each in played_threats(record, group) if each.is_threatened]
    return any(product.covers(zone) for product in sound for zone in threatened)


def _is_far_from(record: Record, group: Group, wave: Arrival) -> bool:
    """Return whether a group is an office on a safe stretch of coast, and its country's first wave lies elsewhere.

    One that decided without being asked for zones stands for its country.
    """
    if spans_country(group.coast, group.territory_key) or not all(map(was_asked, record.products(group))):
        return False
    return all(each.band == Band.UNDER_03M and each.place != wave.name for each in played_threats(record, group))


def decisions(record: Record, group: Group) -> Decisions:
    forecast = group.own_figures(record.forecast(group)) if group.territory else []
    wave = outlook.first_wave if (outlook := group.outlook(forecast)) else None
    band = highest_band(group.territory, forecast) if group.territory else None
    if wave and _is_far_from(record, group, wave):
        wave, band = None, Band.UNDER_03M
    products = record.products(group)
    room_times = {each: _room_time(record, each) for each in products}
    protective = [each for each in products if _earns_lead(record, group, wave, each)]
    above = [each for each in products_from_above(record, group) if _is_for_wave(record, group, wave, each)]
    unearned = [each for each in products if each.counts and each.level in PROTECTIVE_LEVELS and each not in protective]
    firsts = protective[:1]
    if firsts and firsts[0].level != Level.WARNING:
        firsts += [each for each in protective if each.level == Level.WARNING][:1]
    return Decisions(
        group=group,
        band=band,
        first_wave=wave,
        products=list(room_times.items()),
        alerts=[
            Alert(each, lead_minutes(wave.eta, each.scenario_time) if wave else None, room_times[each])
            for each in firsts
        ],
        unissued=unissued_level(record, group),
        never_told=bool(forecast) and not record.bulletins(group) and not _told_outside(record, group),
        by_sheet_only=not (group.joined_at or products) and _sent_a_sheet(record, group),
        before_any_message=wave is not None and wave.eta <= forecast[0].issued_at,
        from_above=next((each for each in above if each.earns_credit), None),
        unearned=unearned,
        is_spared=not firsts and _is_spared(record, group, wave, unearned),
        unsafe_above=any(each.unsafe for each in above),
    )
