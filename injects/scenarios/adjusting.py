"""Moving a scenario to another date, and changing one country's wave."""

import csv
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cache
from importlib.resources import files
from typing import Any

from django.utils.translation import gettext as _
from pydantic import ValidationError

from injects.bulletins.bulletin import METRES_PER_FOOT, Arrival, Bulletin, MessageKind, Observation, Threat
from injects.bulletins.outlook import highest_band, outlook, with_figures
from injects.common.errors import UserError
from injects.geography.names import fold, refers_to, territories_named
from injects.geography.territories import Territory
from injects.scenarios.scenario import Scenario
from injects.scenarios.translating import with_entries
from injects.translations import in_every_language
from injects.vocabulary import Band

# A changed country's highest reading or forecast is set to this, in metres.
TYPICAL_HEIGHTS = {Band.OVER_3M: 4.5, Band.FROM_1_TO_3M: 2.0, Band.FROM_03_TO_1M: 0.6, Band.UNDER_03M: 0.2}


def shifted(value: Any, shift: timedelta) -> Any:
    """Return a dumped document with every time moved by `shift`.

    It looks everywhere, so that no time in the format can be forgotten.
    """
    if isinstance(value, datetime):
        return value + shift
    if isinstance(value, dict):
        return {name: shifted(each, shift) for name, each in value.items()}
    return [shifted(each, shift) for each in value] if isinstance(value, list | tuple) else value


def moved_to(scenario: Scenario, origin_time: datetime) -> Scenario:
    """Return the scenario with all its times moved to a new origin time."""
    if origin_time == scenario.origin_time:
        return scenario
    try:
        document = shifted(scenario.model_dump(), origin_time - scenario.origin_time)
        for inject in document["injects"]:
            if inject["bulletin"]:
                inject["bulletin"]["revised"] = bool(inject["bulletin"]["original"])
        return Scenario.model_validate(document)
    except (ValidationError, OverflowError):
        raise UserError(_("Check the year: the scenario cannot be moved that far.")) from None


@dataclass(frozen=True)
class WaveChange:
    territory: Territory
    first_wave: datetime | None = None
    band: Band | None = None
    part: int = 0


def first_wave(scenario: Scenario, territory: Territory) -> Arrival | None:
    bulletins = with_figures(scenario.bulletins)
    return outlook(territory, bulletins).first_wave if bulletins else None


def with_wave(scenario: Scenario, change: WaveChange, spare: Collection[int | None] = ()) -> Scenario:
    """Return the scenario with one country's wave retimed or resized in its messages.

    `spare` holds the positions of injects to leave as they are.
    """
    own = scenario.only_part(change.part)
    before = {
        position: inject.bulletin
        for position, inject in enumerate(scenario.injects)
        if inject.bulletin and inject.bulletin.kind != MessageKind.DUMMY
        if inject.part == change.part and position not in spare
    }
    if not before:
        raise UserError(_("There is no message left in which to change the wave."))
    after, was = dict(before), first_wave(own, change.territory)
    if change.first_wave:
        if change.first_wave < own.event_time:
            raise UserError(_("The wave cannot arrive before %(time)s UTC, when it starts.") % _at(own.event_time))
        after = _retimed(after, change.territory, was, change.first_wave, own.event_time)
    elif was is None:
        raise UserError(_("No wave is forecast for %(country)s, so give its time too.") % _of(change.territory))
    if was is None and not (change.band or highest_band(change.territory, list(before.values()))):
        named = {key: _in_band(after[key].threat, change.territory, Band.POSSIBLE) for key in _forecasts(after)}
        after |= {key: after[key].model_copy(update={"threat": threat}) for key, threat in named.items()}
    if change.band:
        after = _rebanded(after, change.territory, change.band)
    if after == before:
        raise UserError(_("That changes nothing in the messages still to be sent."))
    injects = list(scenario.injects)
    for position, bulletin in after.items():
        if bulletin != before[position]:
            marked = bulletin.model_copy(
                update={"illustrative": True, "computed": False, "revised": bool(bulletin.original)}
            )
            injects[position] = injects[position].model_copy(update={"bulletin": marked})
    notes = in_every_language(lambda: _in_words(change, was), scenario.language)
    scenario = with_entries(scenario, notes, scenario.language)
    changes = (*scenario.changes, *(note.text for note in notes))
    return Scenario.model_validate(
        scenario.model_copy(update={"injects": tuple(injects), "changes": changes}).model_dump()
    )


def texts_naming(scenario: Scenario, territory: Territory) -> str:
    """Return a reminder of the injects whose words may now contradict their figures; empty if there is none."""
    rows = [row for each in scenario.bulletins for row in each.arrivals if refers_to(row.region, territory)]
    gauges = [row for each in scenario.bulletins for row in each.observations if _stands_in(row, territory)]
    names = {
        str(territory.name),
        *(row.place for row in rows),
        *(row.gauge.rpartition(" ")[0] or row.gauge for row in gauges),
    }
    words = {f" {fold(name)} " for name in names}
    titles = [
        each.title
        for each in scenario.injects
        if any(word in f" {fold(each.body + ' ' + each.guidance)} " for word in words)
        # Shaking does not change with the wave.
        or any(refers_to(name, territory) for its in each.reports if not its.intensity for name in its.recipients)
    ]
    return (
        _("These mention it, and are not rewritten: %(titles)s.") % {"titles": "; ".join(titles[:12])} if titles else ""
    )


def _at(time: datetime) -> dict[str, str]:
    return {"time": f"{time:%H:%M}"}


def _of(territory: Territory) -> dict[str, str]:
    return {"country": str(territory.name)}


def _in_words(change: WaveChange, was: Arrival | None) -> list[str]:
    """Describe a change, with no clock times, which a later change of date would make wrong."""
    country, words = _of(change.territory), []
    if change.first_wave and was is None:
        words.append(_("%(country)s: a wave was added.") % country)
    elif change.first_wave and was and change.first_wave != was.eta:
        facts = country | {"minutes": str(abs(change.first_wave - was.eta) // timedelta(minutes=1))}
        earlier = _("%(country)s: the wave arrives %(minutes)s min earlier.")
        later = _("%(country)s: the wave arrives %(minutes)s min later.")
        words.append((earlier if change.first_wave < was.eta else later) % facts)
    if change.band:
        words.append(_("%(country)s: the height is set to “%(band)s”.") % (country | {"band": str(change.band.label)}))
    return words


@cache
def _gauge_regions() -> dict[str, str]:
    """Read the model's table of gauges here, since its own reader needs numpy."""
    table = files("injects").joinpath("tsunami", "coasts", "gauges.tsv").read_text(encoding="utf-8")
    return {fold(row["name"]): row["region"] for row in csv.DictReader(table.splitlines(), delimiter="\t")}


def _stands_in(row: Observation, territory: Territory) -> bool:
    """Return whether a gauge is in the territory.

    One that the model does not list ends in its country's code or name: GEORGE TOWN KY, DESHAIES GUADELOUPE.
    """
    if region := _gauge_regions().get(fold(row.gauge)):
        return refers_to(region, territory)
    words = re.split(r"[\s,-]+", row.gauge.strip().upper())
    code = {"IV": "VI", "USVI": "VI"}.get(words[-1], words[-1])
    endings = (" ".join(words[-count:]) for count in (1, 2, 3))
    return code == territory.key or any(len(ending) > 2 and refers_to(ending, territory) for ending in endings)


def _forecasts(bulletins: Mapping[int, Bulletin]) -> list[int]:
    """Return the positions of the messages that give heights; or, where none does, of all that are not final."""
    with_heights = [key for key, each in bulletins.items() if any(row.band != Band.POSSIBLE for row in each.threat)]
    return with_heights or [key for key, each in bulletins.items() if not each.final]


def _retimed(
    bulletins: Mapping[int, Bulletin], territory: Territory, was: Arrival | None, eta: datetime, start: datetime
) -> dict[int, Bulletin]:
    shift = eta - was.eta if was else timedelta()
    retimed = {}
    listed: dict[str, Arrival] = {}
    for key, bulletin in bulletins.items():
        arrivals = [
            row.model_copy(update={"eta": max(eta, row.eta + shift)}) if refers_to(row.region, territory) else row
            for row in bulletin.arrivals
        ]
        own = {row.place: row for row in arrivals if refers_to(row.region, territory)}
        if arrivals and shift > timedelta():
            # Dropped once their wave had come, which it now has not.
            arrivals += [row for place, row in listed.items() if place not in own and row.eta > bulletin.issued_at]
        listed |= own
        observations = []
        for row in bulletin.observations:
            if not _stands_in(row, territory):
                observations.append(row)
            elif (measured_at := max(start, row.measured_at + shift if was else eta)) <= bulletin.issued_at:
                observations.append(row.model_copy(update={"measured_at": measured_at}))
        retimed[key] = bulletin.model_copy(update={"arrivals": tuple(arrivals), "observations": tuple(observations)})
    # A country with no wave so far, or whose first place the remaining messages have dropped.
    if not any(
        row.eta == eta and refers_to(row.region, territory) for each in retimed.values() for row in each.arrivals
    ):
        name = territory.regions[0]
        first = was.model_copy(update={"eta": eta}) if was else Arrival(place=name, region=name, eta=eta)
        for index, key in enumerate(_forecasts(retimed)):
            if index == 0 or eta > retimed[key].issued_at:
                retimed[key] = retimed[key].model_copy(update={"arrivals": (*retimed[key].arrivals, first)})
    for key, bulletin in retimed.items():
        if bulletin.arrivals != bulletins[key].arrivals:
            in_order = tuple(sorted(bulletin.arrivals, key=lambda row: row.eta))
            retimed[key] = bulletin.model_copy(update={"arrivals": in_order})
    return retimed


def _rebanded(bulletins: Mapping[int, Bulletin], territory: Territory, band: Band) -> dict[int, Bulletin]:
    readings = [row.height_m for each in bulletins.values() for row in each.observations if _stands_in(row, territory)]
    feet = [
        row.highest_ft or 0 for each in bulletins.values() for row in each.arrivals if refers_to(row.region, territory)
    ]
    target = TYPICAL_HEIGHTS[band]
    gauges, forecast = (target / top if top else 1 for top in (max(readings, default=0), max(feet, default=0)))
    forecasts, rebanded = _forecasts(bulletins), {}
    for key, bulletin in bulletins.items():
        figures: dict[str, Any] = {
            "arrivals": tuple(
                _scaled_forecast(row, forecast / METRES_PER_FOOT) if refers_to(row.region, territory) else row
                for row in bulletin.arrivals
            ),
            "observations": tuple(
                _scaled_reading(row, gauges) if _stands_in(row, territory) else row for row in bulletin.observations
            ),
        }
        # A domestic forecast in feet already says it.
        if key in forecasts and not any(feet):
            figures["threat"] = _in_band(bulletin.threat, territory, band)
        rebanded[key] = bulletin.model_copy(update=figures)
    return rebanded


def _scaled_reading(row: Observation, factor: float) -> Observation:
    metres = round(row.height_m * factor, 2)
    return row.model_copy(update={"height_m": metres, "height_ft": round(metres / METRES_PER_FOOT, 1)})


def _scaled_forecast(row: Arrival, factor: float) -> Arrival:
    heights = {"lowest_ft": row.lowest_ft, "highest_ft": row.highest_ft}
    return row.model_copy(update={name: feet and round(feet * factor, 1) for name, feet in heights.items()})


def _in_band(threats: Sequence[Threat], territory: Territory, band: Band) -> tuple[Threat, ...]:
    regions: dict[Band, list[str]] = {each: [] for each in Band}
    own = []
    for threat in threats:
        for name in threat.regions:
            if refers_to(name, territory) and len(territories_named(name)) < 2:
                own.append(name)
            if threat.band == band or name not in own:
                regions[threat.band].append(name)
    listed = {fold(name) for name in regions[band]}
    regions[band] += [name for name in dict.fromkeys(own or territory.regions[:1]) if fold(name) not in listed]
    return tuple(Threat(band=each, regions=tuple(names)) for each, names in regions.items() if names)
