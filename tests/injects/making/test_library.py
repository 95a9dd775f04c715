import zlib
from hashlib import sha256

import numpy as np
import pytest
import yaml

from injects.bulletins.outlook import threatened
from injects.geography.territories import TERRITORIES
from injects.graphics.fitting import fitted
from injects.making.event import THREAT_M
from injects.making.library import cuba, published
from injects.making.library.building import LIBRARY, replace_files
from injects.scenarios.adjusting import WaveChange, with_wave
from injects.scenarios.computed import Graphic
from injects.scenarios.documents import read_document
from injects.scenarios.scenario import library
from injects.storage.wave_store import load_waves
from injects.tsunami.coasts import catalogue
from injects.vocabulary import Band
from tests.support.library import MADE

FORECAST = {Graphic.POLYGONS, Graphic.COASTAL, Graphic.ENERGY, Graphic.STATISTICS, Graphic.KMZ}


def waves_of(slug):
    return load_waves(library()[slug].simulation().waves)


def test_the_shipped_waves_are_those_that_the_scenarios_name_and_are_small():
    named = {each.waves for scenario in library().values() for each in scenario.simulations}
    shipped = {path.stem: path.read_bytes() for path in (LIBRARY / "waves").iterdir()}
    assert {name: sha256(content).hexdigest() for name, content in shipped.items()} == {each: each for each in named}
    documents = [zlib.compress(path.read_bytes()) for path in (LIBRARY / "made").iterdir()]
    assert sum(map(len, [*shipped.values(), *documents])) < 4_500_000


@pytest.mark.parametrize("slug", MADE)
def test_a_made_tabletop_has_five_rounds_and_its_messages_need_no_fitting(slug):
    scenario, waves = library()[slug], waves_of(slug)
    assert (len(scenario.rounds), scenario.simulation().source) == (5, waves.summary.source)
    for count in range(len(scenario.bulletins)):
        result = fitted(waves, scenario.bulletins[: count + 1], scenario.event_time)
        assert (result.notes, result.waves is waves) == ((), True)


@pytest.mark.parametrize("slug", MADE)
def test_a_made_tabletop_was_built_with_its_translations_filled_in(slug):
    sentences = [each for each in library()[slug].translations if len(each.text) > 25]
    assert len(sentences) > 50
    assert [each.text for each in sentences if each.text in (each.es, each.fr)] == []


def test_every_territory_with_a_coast_in_the_region_has_a_tabletop_that_threatens_it():
    # No source can threaten a territory with no coast, so this holds for any list of plausible sources.
    with_coasts = {zone.territory for zone in catalogue.zones()}
    covered = {each.key for slug in MADE for each in threatened(library()[slug].bulletins[1:2])}
    assert covered == with_coasts
    assert TERRITORIES.keys() - with_coasts == {"FR", "GB", "NL"}


def test_changing_one_countrys_wave_in_a_made_tabletop_fits_that_country_alone():
    scenario, waves, barbados = (
        library()["lesser-antilles-tabletop"],
        waves_of("lesser-antilles-tabletop"),
        TERRITORIES["BB"],
    )
    changed = with_wave(scenario, WaveChange(barbados, band=Band.UNDER_03M))
    result = fitted(waves, changed.bulletins, scenario.event_time)
    own = np.isin(waves.coast_zone, [n for n, zone in enumerate(waves.summary.zones) if zone.territory == "BB"])
    assert np.nanmax(result.waves.coast_m[own]) < THREAT_M
    assert np.array_equal(result.waves.coast_m[~own], waves.coast_m[~own], equal_nan=True)
    assert np.array_equal(result.waves.coast_minutes, waves.coast_minutes, equal_nan=True)


def test_a_changed_wave_reaches_the_gauges_whose_names_are_cut_short():
    scenario = with_wave(library()["lesser-antilles-tabletop"], WaveChange(TERRITORIES["MQ"], band=Band.UNDER_03M))
    rows = [row for each in scenario.bulletins for row in each.observations if " MARTINI" in row.gauge]
    assert 0 < max(row.height_m for row in rows) < THREAT_M


@pytest.mark.parametrize("slug", published.SOURCES)
def test_a_published_scenario_has_its_faults_waves_and_each_graphic_when_it_would_come(slug):
    scenario = library()[slug]
    assert (
        waves_of(slug).summary.source.faults == scenario.simulation().source.faults == published.source_of(slug).faults
    )
    assert scenario.simulation().layout is None
    for graphics, number in (({Graphic.TRAVEL_TIMES}, 1), (FORECAST, 2)):
        assert [each.bulletin.number for each in scenario.injects if graphics & set(each.graphics)] == [number]
    assert set(scenario.rounds[2].graphics) >= FORECAST


@pytest.mark.parametrize(
    ("slug", "towns"),
    [
        ("gulf-of-honduras-2023", {"Puerto Cortés": 9, "San Pedro Sula": 8}),
        ("venezuela-2016", {"San Juan": 2}),
    ],
)
def test_a_published_scenarios_towns_shake_as_its_situation_report_says(slug, towns):
    assert {site.name: round(site.intensity) for site in waves_of(slug).summary.sites if site.name in towns} == towns


def test_the_cuba_tabletop_was_built_from_its_outline_as_it_stands():
    outline, built = read_document((LIBRARY / "outlines" / f"{cuba.SLUG}.yaml").read_bytes()), library()[cuba.SLUG]
    assert (built.summary, built.credit, built.simulation().source) == (outline.summary, outline.credit, cuba.SOURCE)
    for own, inject in zip(outline.injects, [each for each in built.injects if not each.condition], strict=True):
        assert own.model_dump(include=own.model_fields_set) == inject.model_dump(include=own.model_fields_set)


def test_a_rebuild_replaces_only_the_foot_of_a_published_scenario():
    typed = (LIBRARY / "venezuela-2016.yaml").read_text(encoding="utf-8")
    simulation = library()["venezuela-2016"].simulation()
    assert published.with_simulation(typed, simulation) == typed
    other = published.with_simulation(typed, simulation.model_copy(update={"waves": "f" * 64}))
    assert other.replace("f" * 64, simulation.waves) == typed
    assert yaml.safe_load(other.partition(published.MARK)[2])["simulations"][0]["waves"] == "f" * 64


def test_a_rebuild_removes_stale_files_and_no_typed_one(tmp_path):
    replace_files(tmp_path, {"waves/old.waves": b"1", "made/old.json": b"2", "typed.yaml": b"3"})
    replace_files(tmp_path, {"waves/new.waves": b"4"})
    assert {path.name: path.read_bytes() for path in tmp_path.rglob("*.*")} == {"new.waves": b"4", "typed.yaml": b"3"}
