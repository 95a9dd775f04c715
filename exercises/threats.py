"""What threatens each of a group's zones, as it was told and as it was played, and how early it alerted each.

The first call for a scenario loads and fits its waves, so nothing on the way to a release may make it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from exercises.graphics import HEIGHT_MAPS
from exercises.models import Group, Product, Release
from exercises.record import Record, bulletins_of
from injects.alert_zones.threats import ZoneThreat, zone_threats
from injects.bulletins.bulletin import Bulletin
from injects.common.errors import UserError
from injects.graphics.forecast import Forecast
from injects.scenarios.computed import Graphic
from injects.storage.forecasts import forecast_of
from injects.vocabulary import PROTECTIVE_LEVELS


def lead_minutes(first_wave: datetime, issued: datetime) -> int:
    """Return the lead time in minutes, which is negative after the wave.

    It is taken between the times as printed, so that a reader's own subtraction agrees.
    """
    return (first_wave - issued.replace(second=0, microsecond=0)) // timedelta(minutes=1)


@dataclass(frozen=True)
class ZoneLead:
    threat: ZoneThreat
    alert: Product | None  # The zone's first warning or advisory that earns credit.

    @property
    def minutes(self) -> int | None:
        wave = self.threat.first_wave
        return lead_minutes(wave, self.alert.scenario_time) if wave and self.alert else None


def told_threats(record: Record, group: Group, had: Sequence[Release] | None = None) -> list[ZoneThreat]:
    """Return what a group could know of each zone from these releases, by default all that have reached it.

    Computed times and heights count only once a graphic has shown them.
    """
    had = record.releases_for(group) if had is None else had
    shown = {graphic for release in had for graphic in release.inject.written.graphics}
    has_heights = not shown.isdisjoint([*HEIGHT_MAPS, Graphic.STATISTICS])
    return _threats(record, group, bulletins_of(had), times=Graphic.TRAVEL_TIMES in shown, heights=has_heights)


def played_threats(record: Record, group: Group) -> list[ZoneThreat]:
    """Return what came to each zone, by every message sent for the group's coast, whether or not it was told."""
    make = partial(_threats, record, group, record.forecast(group), times=True, heights=True)
    return record.shared(("played threats", group.pk), make)


def zone_leads(record: Record, group: Group) -> list[ZoneLead]:
    alerts = [each for each in record.products(group) if each.earns_credit and each.level in PROTECTIVE_LEVELS]
    return [
        ZoneLead(threat, next((each for each in alerts if each.covers(threat.zone)), None))
        for threat in played_threats(record, group)
    ]


def _threats(
    record: Record, group: Group, bulletins: Sequence[Bulletin], *, times: bool, heights: bool
) -> list[ZoneThreat]:
    wanted = bulletins and group.territory and (times or heights)
    forecast = _forecast(record, group.part, bulletins[-1].issued_at) if wanted else None
    figures = {"times": forecast if times else None, "heights": forecast if heights else None}
    return zone_threats(group.coast, group.territory, group.own_figures(bulletins), **figures)


def _forecast(record: Record, part: int, up_to: datetime) -> Forecast | None:
    try:
        return record.shared(("forecast", part, up_to), partial(forecast_of, record.exercise.written, part, up_to))
    except UserError:  # The waves are missing, so zones share their country's figures.
        return None
