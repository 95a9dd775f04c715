"""How long before its first wave each country alerted."""

from dataclasses import dataclass
from datetime import datetime

from evaluations.models import TimingEntry
from evaluations.timing.sheet import first_outside, sheet
from exercises.clock import clock_at
from exercises.models import Group, Product
from exercises.record import Record
from exercises.threats import lead_minutes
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
    # The first warning or advisory; and after a first advisory, the first warning too.
    alerts: list[Alert]
    unissued: Level | None
    # The wave was due no later than the first message, so nobody who waited for one could be in time.
    before_any_message: bool = False
    never_told: bool = False  # Every message stuck above it in the chain, and none came another way.
    by_sheet_only: bool = False  # It sent a timing sheet and was never in the app, so what it decided is not known.

    @property
    def alerted_at(self) -> datetime | None:
        return self.alerts[0].product.scenario_time if self.alerts else None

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


def decisions(record: Record, group: Group) -> Decisions:
    forecast = group.own_figures(record.forecast(group)) if group.territory else []
    wave = outlook.first_wave if (outlook := group.outlook(forecast)) else None
    products = record.products(group)
    room_times = {each: _room_time(record, each) for each in products}
    protective = [each for each in products if each.level in PROTECTIVE_LEVELS and each.counts]
    firsts = protective[:1]
    if firsts and firsts[0].level != Level.WARNING:
        firsts += [each for each in protective if each.level == Level.WARNING][:1]
    return Decisions(
        group=group,
        band=highest_band(group.territory, forecast) if group.territory else None,
        first_wave=wave,
        products=list(room_times.items()),
        alerts=[
            Alert(each, lead_minutes(wave.eta, each.scenario_time) if wave else None, room_times[each])
            for each in firsts
        ],
        unissued=record.unissued_level(group),
        never_told=bool(forecast) and not record.bulletins(group) and not _told_outside(record, group),
        by_sheet_only=not (group.joined_at or products) and _sent_a_sheet(record, group),
        before_any_message=wave is not None and wave.eta <= forecast[0].issued_at,
    )
