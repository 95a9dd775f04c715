"""Each zone's band and first wave, against the messages that groups read."""

import pytest

from injects.alert_zones.coast import built_in_zones
from injects.alert_zones.editing import merged
from injects.alert_zones.importing import zones_from_file
from injects.alert_zones.places import locate
from injects.alert_zones.threats import zone_threats
from injects.bulletins.outlook import band_forecast, highest_band, outlook, with_figures
from injects.geography.names import refers_to
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from injects.storage.forecasts import forecast_of
from injects.vocabulary import Band
from tests.injects.alert_zones.files import geojson
from tests.support.tabletop import SCENARIO, at

MEXICO = built_in_zones("MX")


def threats(zones, country="MX", scenario=SCENARIO, waves=True):
    bulletins = with_figures(scenario.bulletins)
    forecast = forecast_of(scenario, 0, bulletins[-1].issued_at) if waves else None
    found = zone_threats(zones, TERRITORIES[country], bulletins, times=forecast, heights=forecast)
    return {threat.zone.name: threat for threat in found}


def test_a_merged_zone_has_the_earliest_wave_and_the_highest_of_its_parts():
    apart = threats(MEXICO)
    together = threats(merged(MEXICO, ["mx-yucatan", "mx-cancun-isla-mujeres"], "Norte"))["Norte"]
    assert together.first_wave == apart["Cancún–Isla Mujeres"].first_wave < apart["Yucatán"].first_wave
    assert together.height_m == max(apart[name].height_m for name in ("Yucatán", "Cancún–Isla Mujeres"))


def test_an_imported_zone_has_only_its_own_points_and_listed_places():
    found = threats(zones_from_file(MEXICO, geojson()).zones)
    north, south = found["Cozumel Norte"], found["Cozumel Sur"]
    island = next(each for each in forecast_of(SCENARIO).stretches if each.key == "mx-cozumel").points
    assert (north.place, north.first_wave, south.has_computed_time) == ("Cozumel", at(14, 57), True)
    assert north.height_m == max(point.height_m for point in island if point.position.latitude > 20.43)
    assert south.height_m == max(point.height_m for point in island if point.position.latitude < 20.43)
    assert north.height_m != south.height_m


def test_without_waves_a_domestic_bulletins_places_tell_zones_apart():
    found = threats(built_in_zones("PR"), "PR", library()["venezuela-2016"], waves=False)
    assert (found["Mona"].place, found["Mona"].shared) == ("Mona Island", False)
    assert list(Band).index(found["San Juan"].band) > list(Band).index(found["Ponce"].band)
    assert found["Vega Baja–Dorado"].shared


@pytest.mark.slow
@pytest.mark.parametrize("slug", library())
def test_no_library_scenarios_zones_contradict_its_messages(slug):
    scenario = library()[slug]
    bulletins = with_figures(scenario.bulletins)
    for key, territory in TERRITORIES.items():
        rows = {row.place: row for each in bulletins for row in each.arrivals if refers_to(row.region, territory)}
        for waves in (True, False):
            found = threats(built_in_zones(key), key, scenario, waves).values()
            assert highest_band(territory, bulletins) in {threat.band for threat in found}, key
            if first := outlook(territory, bulletins).first_wave:
                assert min(threat.first_wave for threat in found if threat.first_wave) <= first.eta, key
            for row in rows.values() if built_in_zones(key)[0].parts else ():
                place = locate(row, territory)
                assert place.is_beyond == (row.place in ("FORTALEZA", "SAO LUIS")), row.place
                (threat,) = (threat for threat in found if place.spot in threat.zone.spots)
                assert place.is_beyond or threat.first_wave <= row.eta, row.place
                assert list(Band).index(threat.band or Band.POSSIBLE) <= list(Band).index(
                    band_forecast(row) or Band.POSSIBLE
                )
