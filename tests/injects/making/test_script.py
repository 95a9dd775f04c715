from datetime import timedelta
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.utils import translation

from injects.bulletins.bulletin import MessageKind
from injects.bulletins.outlook import outlook, with_figures
from injects.bulletins.writers.text import write_text
from injects.geography.names import territories_named
from injects.geography.territories import TERRITORIES
from injects.making.texts.wording import contracted, roughly
from injects.scenarios.adjusting import WaveChange, moved_to, with_wave
from injects.scenarios.computed import Graphic
from injects.scenarios.questions import Kind, Settles
from injects.scenarios.scenario import library
from injects.scenarios.translating import progress
from injects.translations import by_text, texts_in
from injects.vocabulary import Band
from tests.injects.making.events import ORIGIN, altered, antilles, volcano, written
from tests.support.waves import antilles_waves, cached_waves

SOURCE = ("--latitude", "15", "--longitude", "-60.5", "--magnitude", "8.4")


def report(inject, country):
    own = [each for each in inject.reports if country in each.recipients]
    return (own or [each for each in inject.reports if not each.recipients])[0].text


def test_the_tabletop_has_five_rounds_with_their_graphics_and_keys():
    scenario = antilles()
    forecast = (Graphic.POLYGONS, Graphic.COASTAL, Graphic.ENERGY, Graphic.STATISTICS, Graphic.KMZ)
    graphics = [each.graphics for each in scenario.rounds]
    assert graphics[:2] == [(Graphic.SHAKING,), (Graphic.TRAVEL_TIMES,)]
    assert (graphics[2][:5], graphics[3:]) == (forecast, [(Graphic.GAUGES,)] * 2)
    assert {question.key for each in scenario.rounds for question in each.questions} == {None, *Settles}
    assert all(each.examples for inject in scenario.injects for each in inject.questions if each.kind == Kind.TEXT)
    assert "\nBarbados: " in scenario.rounds[2].guidance
    assert (scenario.length_minutes, scenario.simulation().layout) == (90, "tabletop")


def test_a_schedule_starts_with_the_dummy_and_has_every_message():
    bulletins = antilles("schedule").bulletins
    assert bulletins[0].kind == MessageKind.DUMMY
    assert [each.number for each in bulletins] == list(range(len(bulletins)))
    assert set(antilles().bulletins) < set(bulletins)


def test_the_shaking_rides_on_no_bulletin_and_those_who_must_leave_the_shore_are_told():
    dummy, shaking, *_rest = antilles("schedule").rounds
    assert (dummy.reports, dummy.graphics, shaking.bulletin) == ((), (), None)
    assert shaking == antilles().rounds[0]
    assert "send people away" in shaking.expected_action
    [issuing] = [each.examples for each in shaking.questions if "issue an alert" in each.text]
    assert (issuing.threatened, issuing.others) == (("yes",), ("no",))


def test_it_is_the_same_every_time_and_its_times_move_with_its_date():
    assert written(antilles_waves()) == antilles()
    moved = moved_to(antilles(), ORIGIN + timedelta(hours=3))
    first = moved.rounds[1]
    assert f"{first.bulletin.arrivals[0].eta:%H:%M} UTC" in moved.as_played(first).guidance


def test_every_text_but_a_typed_title_has_its_translations():
    with translation.override("fr"):
        scenario = written(volcano(), title="Pelée")
    counts = progress(texts_in(scenario.reworded), by_text(scenario.translations), scenario.language)
    assert [(each.language, each.total - each.done) for each in counts] == [("en", 1), ("es", 1)]


def test_reports_fit_each_countrys_shaking_and_waves():
    start, _first, _forecast, waves, final = antilles().rounds
    assert "power is out" in report(start, "Martinique")
    assert report(start, "Belize") == "No shaking has been reported in your country."
    assert "have come ashore near" in report(waves, "Martinique")
    assert report(waves, "Belize") == "Nothing unusual has been reported from your coast."
    assert "wreckage" in report(final, "Martinique")
    assert report(final, "Bermuda").startswith("Nothing was flooded.")


def test_no_report_tells_of_a_wave_before_the_messages_say_that_it_is_due():
    scenario = antilles("schedule")
    bulletins = with_figures(scenario.bulletins)
    told = [
        (inject.bulletin.issued_at, territories_named(name)[0])
        for inject in scenario.rounds[3:-1]
        for each in inject.reports
        for name in each.recipients
        if " near " in each.text.lower() or each.text.startswith("Near ")
    ]
    assert len(told) > 20
    first_waves = {territory: outlook(territory, bulletins).first_wave.eta for territory in dict(map(reversed, told))}
    assert all(first_waves[territory] < time for time, territory in told)


def test_an_earthquake_under_the_threshold_still_plays_and_says_so():
    scenario = written(altered(magnitude=5.5, times=0))
    assert [bool(each.questions) for each in scenario.rounds] == [True] * 3
    assert "sends nothing under magnitude 6.0" in scenario.method


@pytest.mark.parametrize(
    ("language", "text", "wanted"),
    [
        ("fr", "près de Le Robert, à Les Abymes, de Anse-Bertrand", "près du Robert, aux Abymes, d’Anse-Bertrand"),
        ("es", "Aguada y Isabela y Higüey y Ponce", "Aguada e Isabela e Higüey y Ponce"),
    ],
)
def test_small_words_fit_the_town_that_follows(language, text, wanted):
    with translation.override(language):
        assert contracted(text) == wanted


def test_a_rough_height_stays_in_its_band():
    assert list(map(roughly, (0.29, 0.99, 1, 2.99, 5.6))) == ["0.2 m", "0.9 m", "1 m", "2.5 m", "6 m"]


def test_figures_are_labelled_computed_until_they_are_altered():
    changed = with_wave(antilles(), WaveChange(TERRITORIES["CU"], ORIGIN + timedelta(hours=1), Band.OVER_3M))
    assert (antilles().computed, changed.computed, changed.illustrative) == (True, False, True)
    assert "computed" not in library()["gulf-of-honduras-2023"].bulletins[1].model_dump()


@pytest.mark.slow
def test_the_command_writes_a_file_that_other_commands_take(tmp_path, monkeypatch):
    monkeypatch.setattr("injects.tsunami.simulation.simulate", cached_waves)
    path, printed = tmp_path / "made.caribewave", StringIO()
    call_command("scenario", "make", str(path), *SOURCE, "--date", "2027-03-18", "--time", "14:00", stdout=printed)
    assert "Waves of over 3 m: " in printed.getvalue()
    call_command("bulletin", "write", str(path), "2", stdout=printed)
    assert write_text(antilles().bulletins[1]) in printed.getvalue()
    assert "...COMPUTED, NOT A FORECAST..." in printed.getvalue()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["made.yaml"], "must end in .caribewave"),
        (["no/such/folder/made.caribewave"], "there is no folder"),
        (["made.caribewave", "--date", "2027-02-30"], "write the date like"),
        (["made.caribewave", "--date", "9999-12-31"], "the year must be"),
        (["made.caribewave", "--time", "25:00"], "--time"),
        (["made.caribewave", "--title", "x" * 201], "up to 200"),
    ],
)
def test_the_command_refuses_a_wrong_argument(arguments, cause):
    with pytest.raises(CommandError, match=cause):
        call_command("scenario", "make", *arguments, *SOURCE)
