"""The countries offered as groups: those that a scenario threatens, on its map and in a list, and the rest."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from datetime import timedelta

from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from injects.bulletins.outlook import highest_band, regions_elsewhere, regions_named
from injects.common.formatting import duration
from injects.geography.names import fold, names_of, refers_to, territories_named
from injects.geography.territories import TERRITORIES, Territory, alphabetical
from injects.maps.chart import Chart, Mark
from injects.maps.framing import Player, whole_area
from injects.maps.gazetteer import region_keys, territory_keys
from injects.maps.labels import Label
from injects.maps.situation import Situation, situation
from injects.scenarios.adjusting import first_wave
from injects.scenarios.scenario import Scenario
from injects.vocabulary import Band

# For a phone and for a laptop. static/css/players.css shows one.
MAP_SIZES = ((310, 300), (790, 342))
# Of more countries than this, the map frames the most threatened: the whole sea would leave no island to tap.
MAX_FRAMED = 14
THREATS: list[Band] = [band for band in Band if band != Band.UNDER_03M]


@dataclass(frozen=True)
class Offer:
    """One tick box, of the form's `countries` or of its `named`."""

    field: str
    value: str
    name: str
    territory: Territory | None  # None for a recipient that is no place.
    band: Band | None = None  # The highest that any message gives it, if that is a threat.
    first_wave: timedelta | None = None  # After the tsunami starts.

    @property
    def time_to_wave(self) -> str:
        if self.first_wave is None:
            return ""
        minutes = max(0, self.first_wave // timedelta(minutes=1))
        return duration(self.first_wave) if minutes >= 60 else _("%(minutes)s min") % {"minutes": minutes}

    @property
    def spellings(self) -> str:
        """Everything that it may be searched by."""
        return " ".join(sorted(names_of(self.value))) if self.field == "countries" else f"{self.value} {self.name}"


@dataclass(frozen=True)
class Pin:
    offer: Offer
    mark: Mark
    label: Label | None


class OfferMap:
    """One drawing of the offered countries, for templates/prepare/country_map.html."""

    def __init__(self, known: Situation, pinned: list[Offer], every: list[Offer], size: tuple[int, int]) -> None:
        offers = {Player(each.name, each.territory): each for each in pinned if each.territory}
        framed = list(offers)[:MAX_FRAMED] if pinned and pinned[0].band else list(offers)
        bands = {key: Band.POSSIBLE for player in framed for key in player.keys if offers[player].band}
        # Forecast points and gauges would leave no room to tap.
        known = replace(known, points=[], gauges=[], bands=bands)
        self.chart = Chart(known, whole_area(known, framed, *size, levels=True), list(offers), levels=True)
        labels = [label for label in self.chart.sheet.labels if label.kind == "player"]
        self.pins = [
            Pin(offers[mark.subject], mark, _label_of(mark.subject.name, labels))
            for mark in self.chart.players
            if isinstance(mark.subject, Player)
        ]
        by_key = {key: each for each in every if each.territory for key in territory_keys(each.territory)}
        lands = ((key, path) for country, path in self.chart.land.items() for key in region_keys(country.name))
        self.lands = [(by_key[key], path) for key, path in lands if key in by_key]


class Countries:
    """What a scenario offers. `taken` are the keys of countries that play already, and `named` its other names."""

    def __init__(self, scenario: Scenario, taken: Collection[str], named: Iterable[tuple[str, str]]) -> None:
        self.scenario = scenario
        tracks = [scenario.only_part(part) for part in range(len(scenario.parts) or 1)]
        self._tracks = [(track, regions_named(track.bulletins)) for track in tracks]
        far = {fold(name): name for name in regions_elsewhere(scenario.bulletins)}
        own = [self._offer("countries", key, str(each.name), each) for key, each in TERRITORIES.items()]
        others = [
            self._offer("named", value, name, Territory("", name, "UTC", (far[key],)) if key in far else None)
            for value, name in named
            if (key := fold(value))
        ]
        every = [*(each for each in own if each.value not in taken), *others]
        self.are_all_taken = TERRITORIES.keys() <= set(taken)
        self.every = sorted(every, key=lambda each: alphabetical(each.name))
        # Countries beyond the 48 are offered only by a scenario that is mostly about them.
        is_far = sum(bool(each.band) for each in others) > sum(bool(each.band) for each in own)
        threatened = [each for each in self.every if each.band and (is_far or each.field == "countries")]
        self.threatened = sorted(threatened, key=_by_threat)
        addressed = {territory for name in scenario.recipients for territory in territories_named(name)}
        recipients = set(map(fold, scenario.recipients))
        rest = [each for each in self.every if each not in threatened]
        self.addressed = [each for each in rest if each.territory in addressed or fold(each.value) in recipients]
        self.others = [each for each in rest if each not in self.addressed]

    def _offer(self, field: str, value: str, name: str, territory: Territory | None) -> Offer:
        """Return the offer with its threat, from whichever track threatens it most."""
        offers = []
        for track, regions in self._tracks:
            if territory and any(refers_to(region, territory) for region in regions):
                band, wave = highest_band(territory, track.bulletins), first_wave(track, territory)
                if band in THREATS:
                    after = wave.eta - track.event_time if wave else None
                    offers.append(Offer(field, value, name, territory, band, after))
        return min(offers, key=_by_threat, default=Offer(field, value, name, territory))

    @cached_property
    def maps(self) -> list[OfferMap]:
        """The map at each size. A scenario that concerns no country in particular shows them all."""
        pinned = [each for each in (*self.threatened, *self.addressed) if each.territory]
        pinned = pinned or [each for each in self.every if each.field == "countries"]
        known = situation(self.scenario.bulletins)
        if self.scenario.parts:
            known = replace(known, origin=None)  # Each track has its own.
        return [OfferMap(known, pinned, self.every, size) for size in MAP_SIZES]


def _label_of(name: str, labels: list[Label]) -> Label | None:
    """Find a name's label, in which a long name is cut short."""
    cut = (each for each in labels if each.name.endswith("…") and name.startswith(each.name[:-1]))
    return next((each for each in labels if each.name == name), None) or next(cut, None)


def _by_threat(offer: Offer) -> tuple[int, timedelta]:
    rank = THREATS.index(offer.band) if offer.band else len(THREATS)
    return rank, timedelta.max if offer.first_wave is None else offer.first_wave
