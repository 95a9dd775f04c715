"""What each reader may see of an exercise's computed waves at this moment. Only the server's clock decides."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from datetime import UTC, datetime

from django.utils import timezone

from exercises.common.reading_aid import aid_is_due
from exercises.models import Exercise, Group, Inject, Release, Round, Status
from exercises.record import Record
from injects.common.errors import UserError
from injects.graphics.forecast import Forecast
from injects.scenarios.computed import Graphic
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.storage.forecasts import forecast_of
from injects.storage.wave_store import load_waves
from injects.tsunami.source import Cause

FOR_EVER = datetime.max.replace(tzinfo=UTC)
# Each coast's picture takes a moment to draw, so with more groups than this, mail and paper have fewer of them.
FEW_GROUPS = 12
HEIGHT_MAPS = (Graphic.COASTAL, Graphic.POLYGONS, Graphic.ENERGY)
# What was felt or measured, which tells nobody their band or when the wave is due.
OBSERVED = frozenset({Graphic.SHAKING, Graphic.GAUGES})


def offered_graphics(scenario: Scenario, inject: ScriptedInject) -> tuple[Graphic, ...]:
    """Return those of an inject's graphics that its track's waves can give."""
    if not (inject.graphics and (simulation := scenario.simulation(inject.part))):
        return ()
    try:
        possible = Forecast(load_waves(simulation.waves), scenario.origin_time).graphics
    except UserError:  # The waves are missing, and the script can be played without them.
        return ()
    return tuple(graphic for graphic in inject.graphics if graphic in possible)


def has_gauges(record: Record, part: int) -> bool:
    """Return whether a track may have gauges. Pushes ask this, so it opens neither the waves nor the whole scenario."""
    simulations = record.exercise.scenario_copy.get("simulations", ())
    return any(each["part"] == part and each["source"]["cause"] == Cause.EARTHQUAKE for each in simulations)


def own_coast(record: Record, group: Group) -> str:
    """Return the key or name of the coast on which a group's graphics start: its own, or that of the office above."""
    while group.above_id and not group.territory_key and not group.territory:
        group = record.groups[group.above_id]
    return group.territory_key or group.name


def holds_back_coast(exercise: Exercise, round: Round | None, graphics: Collection[Graphic]) -> bool:
    """Return whether a round's graphics are given for the whole area, leaving each group to look for its own coast."""
    return not OBSERVED.issuperset(graphics) and not aid_is_due(exercise, round)


def most_local(graphics: Collection[Graphic]) -> Graphic | None:
    """Return the graphic that tells a group most about its own coast."""
    ranked = (*HEIGHT_MAPS, Graphic.STATISTICS, Graphic.SHAKING, Graphic.TRAVEL_TIMES, Graphic.GAUGES)
    return next((graphic for graphic in ranked if graphic in graphics), None)


def present(record: Record) -> datetime:
    """Return the scenario time up to which the sea level is known. After the end, all of it is."""
    if record.exercise.status == Status.ENDED:
        return FOR_EVER
    return record.anchor.clock.at(timezone.now()).scenario_time


def live_gauges(record: Record, part: int, had: Iterable[Release]) -> Forecast | None:
    """Return a track's waves up to the present, for a reader who has had these releases. None: there are none yet."""
    # Before the start the clock stands at the first inject, which may be after the event.
    if record.exercise.status == Status.DRAFT:
        return None
    scenario, now = record.exercise.written, present(record)
    if now < scenario.only_part(part).event_time:
        return None
    forecast = forecast_of(scenario, part)
    if forecast is None or Graphic.GAUGES not in forecast.graphics:
        return None
    return _as_told(forecast.at(now), scenario, (release.inject for release in had))


@dataclass(frozen=True)
class InjectGraphics:
    """An inject's graphics, as one reader has them."""

    scenario: Scenario
    inject: Inject
    time: datetime  # The inject's.
    known_until: datetime = FOR_EVER  # Gauges stop here, if it is sooner.
    had: tuple[Inject, ...] | None = None  # All that has reached the reader. None: the whole script.
    holds_back_coast: bool = False

    @property
    def graphics(self) -> tuple[Graphic, ...]:
        return self.inject.written.graphics

    def forecast(self, graphic: str) -> Forecast | None:
        """Return what one of the graphics is drawn from."""
        if graphic == Graphic.GAUGES:
            # Fitted to every message, as live gauges are, so that a trace only ever grows.
            whole = forecast_of(self.scenario, self.inject.part)
            forecast = whole and whole.at(min(self.time, self.known_until))
        else:
            forecast = forecast_of(self.scenario, self.inject.part, self.time)
        return _as_told(forecast, self.scenario, self.had) if forecast and self.had is not None else forecast


def as_released(record: Record, release: Release, had: Iterable[Release]) -> InjectGraphics:
    """Return the graphics of an inject that is out, for a reader who has had these releases."""
    inject, told = release.inject, tuple(each.inject for each in had)
    time = inject.due_at or release.scenario_time
    holds_back = holds_back_coast(record.exercise, record.round_of(inject), inject.written.graphics)
    return InjectGraphics(record.exercise.written, inject, time, present(record), told, holds_back)


def as_scripted(scenario: Scenario, inject: Inject) -> InjectGraphics:
    """Return an inject's graphics as they will be if all goes to plan, for staff and for paper."""
    # One with no set time is taken to come straight after the last that has one.
    time = inject.due_at or max(map(scenario.time_of, scenario.injects[: (inject.position or 0) + 1]))
    return InjectGraphics(scenario, inject, time)


def _as_told(forecast: Forecast, scenario: Scenario, had: Iterable[Inject]) -> Forecast:
    """Leave out the messages that a reader has not had, since pictures quote their magnitudes and readings."""
    sent = [scenario.injects[inject.position].bulletin for inject in had if inject.position is not None]
    places = [place for place, bulletin in enumerate(forecast.bulletins) if bulletin in sent]
    if len(places) == len(forecast.bulletins):
        return forecast
    bulletins = tuple(forecast.bulletins[place] for place in places)
    return replace(forecast, bulletins=bulletins, key=f"{forecast.key} {places}")
