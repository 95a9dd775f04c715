import re
from datetime import UTC, datetime, timedelta

import pytest

from injects.bulletins.bulletin import METRES_PER_FOOT, MessageKind
from injects.bulletins.outlook import BAND_FLOORS, level_given, outlook, regions_named, threatened, with_figures
from injects.geography.names import territories_named
from injects.geography.territories import TERRITORIES
from injects.scenarios.computed import Graphic
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.keys import NO_THREAT, answer_key
from injects.scenarios.questions import NOT_APPLICABLE, Settles
from injects.scenarios.scenario import TIME_IN_TEXT, library
from injects.vocabulary import Band, Level

HONDURAS, TABLETOP, PELEE = "gulf-of-honduras-2023", "gulf-of-honduras-tabletop", "mount-pelee-2023"
VENEZUELA, CAROLINA, CUBA = "venezuela-2016", "south-carolina-2012", "southern-cuba-tabletop"
OFFSETS = {
    HONDURAS: [0, 7, 25, 45, 90, 150, 210, 270],
    TABLETOP: [0, 7, 25, 210, 270],
    PELEE: [-30, -5, 0, 7, 30, 60, 90, 120, 150],
    VENEZUELA: [5, 5, 25, 50, 80, 110, 140, 170, 200, 230, 260, 290, 320, 350],
    CAROLINA: [4, 4, 31, 68, 96, 126, 156, 184, 213, 245, 273, 302, 332, 363, 393, 423, 452, 483, 511, 541],
    CUBA: [0, 7, 30, 265, 390],
}
MINUTE = timedelta(minutes=1)
MONTHS = "January|February|March|April|May|June|July|August|September|October|November|December"
CLOCK_OR_DATE = re.compile(
    rf"\d:\d\d|\b\d{{4}} ?(Z|UTC|AST)\b|\d ?[ap]\.?m\b|\b(19|20)\d\d\b|\d ({MONTHS})|({MONTHS}) \d"
)

every_scenario = pytest.mark.parametrize("slug", OFFSETS)


def messages(slug):
    return {bulletin.number: bulletin for bulletin in with_figures(library()[slug].bulletins)}


def seen_by(country, slug, number):
    return outlook(TERRITORIES[country], [each for each in messages(slug).values() if each.number <= number])


def clock(time):
    return f"{time:%H:%M}"


def played(slug, number):
    scenario = library()[slug]
    return scenario.as_played(next(each for each in scenario.injects if each.bulletin == messages(slug)[number]))


def test_the_library_holds_its_scenarios_on_their_own_dates():
    assert {slug: f"{scenario.origin_time:%Y-%m-%d %H:%M}" for slug, scenario in library().items()} == {
        HONDURAS: "2023-03-23 14:00",
        TABLETOP: "2023-03-23 14:00",
        PELEE: "2023-03-23 14:00",
        VENEZUELA: "2016-03-17 14:00",
        CAROLINA: "2012-03-28 13:00",
        CUBA: "2025-01-15 14:00",
        **{
            f"{area}-tabletop": "2026-01-15 14:00"
            for area in ("lesser-antilles", "panama", "portugal", "puerto-rico-trench")
        },
    }


@every_scenario
def test_rounds_fall_at_the_published_offsets_and_only_the_last_message_is_final(slug):
    scenario = library()[slug]
    assert [inject.offset_minutes for inject in scenario.rounds] == OFFSETS[slug]
    assert [each for each in scenario.bulletins if each.final] == scenario.bulletins[-1:]


@pytest.mark.parametrize(("slug", "last"), [(HONDURAS, 7), (PELEE, 6), (VENEZUELA, 13), (CAROLINA, 19)])
def test_a_full_scenario_has_an_empty_dummy_and_then_every_message(slug, last):
    dummy, *_ = bulletins = library()[slug].bulletins
    assert [each.number for each in bulletins] == list(range(last + 1))
    assert [each for each in bulletins if each.kind == MessageKind.DUMMY] == [dummy]
    assert not any((dummy.source, dummy.threat, dummy.alerts, dummy.arrivals, dummy.observations))


@pytest.mark.parametrize(
    ("slug", "arrivals", "observations"),
    [
        (HONDURAS, [4, 15, 15, 14, 10, 3, 0], [0, 2, 3, 12, 16, 24, 24]),
        (PELEE, [61, 72, 76, 29, 23, 0], [1, 8, 19, 33, 33, 33]),
        (VENEZUELA, [20] * 4 + [0] * 9, [0] * 4 + [8, 10] + [11] * 7),
        (CAROLINA, [0, 0, 0, 4, 4] + [0] * 14, [0] * 6 + [5] + [9] * 5 + [5] * 6 + [0]),
    ],
)
def test_each_message_has_all_its_rows(slug, arrivals, observations):
    assert [len(each.arrivals) for each in messages(slug).values()] == arrivals
    assert [len(each.observations) for each in messages(slug).values()] == observations


@every_scenario
def test_it_is_credited_and_leaves_time_for_report_backs(slug):
    scenario = library()[slug]
    spare = scenario.length_minutes - sum(inject.discuss_minutes for inject in scenario.rounds)
    assert scenario.credit
    assert scenario.objectives
    assert spare >= 2 * len(scenario.rounds)
    assert scenario.illustrative == bool(scenario.method) == (slug == CUBA)


@pytest.mark.parametrize("slug", [slug for slug in OFFSETS if slug != TABLETOP])
def test_injects_have_a_sender_and_an_expected_action_and_some_are_in_reserve(slug):
    injects = library()[slug].injects
    assert all(inject.sender and inject.body and inject.expected_action for inject in injects)
    assert sum(inject.reserve and not inject.condition for inject in injects) in (2, 3)


@every_scenario
def test_every_printed_region_is_exactly_one_of_the_48(slug):
    bulletins = library()[slug].bulletins
    assert all(row.region for each in bulletins for row in each.arrivals)
    assert [name for name in regions_named(bulletins) if len(territories_named(name)) != 1] == []


@every_scenario
def test_waves_come_after_their_source_and_are_measured_before_their_message(slug):
    for each in messages(slug).values():
        start, etas = each.source.origin_time, [row.eta for row in each.arrivals]
        assert etas == sorted(etas)
        assert all(start < eta < start + timedelta(hours=9 if slug == CUBA else 6) for eta in etas)
        assert all(start < row.measured_at <= each.issued_at for row in each.observations)


@every_scenario
def test_feet_and_metres_agree(slug):
    for row in (row for each in messages(slug).values() for row in each.observations):
        assert row.height_ft * METRES_PER_FOOT == pytest.approx(row.height_m, abs=0.021), row


@pytest.mark.parametrize("slug", [slug for slug in OFFSETS if slug != CUBA])
def test_a_repeated_row_is_the_same_in_every_message(slug):
    first = {}
    for each in messages(slug).values():
        for row in each.arrivals:
            # A first domestic bulletin has the times, and the heights follow.
            placed = (row.region, row.latitude, row.longitude, row.eta)
            assert first.setdefault(row.place, placed) == placed
            assert row.highest_ft is None or first.setdefault((row.place, "forecast"), row) == row
        for row in each.observations:
            assert first.setdefault((row.gauge, row.measured_at), row) == row


@every_scenario
def test_no_text_holds_a_time_that_would_not_move_with_the_exercise(slug):
    for inject in library()[slug].injects:
        texts = [inject.title, inject.body, inject.guidance, inject.expected_action]
        for text in texts + [question.text for question in inject.questions]:
            assert not CLOCK_OR_DATE.search(text), text
            assert "{" not in TIME_IN_TEXT.sub("", ZONE_IN_TEXT.sub("", text) if inject.condition else text), text


@every_scenario
def test_every_country_can_give_the_answer_that_its_key_expects(slug):
    for inject in library()[slug].injects:
        for question in (each for each in inject.questions if each.key):
            for country in TERRITORIES:
                right = answer_key(question.key, seen_by(country, slug, inject.bulletin.number)).right[0]
                assert question.accepts([right]), (question.text, country)
                assert right != NOT_APPLICABLE or question.not_applicable
            if question.key == Settles.BAND:
                assert list(question.choices) == [*BAND_FLOORS, NO_THREAT]


def test_honduras_grows_in_magnitude_and_reach():
    found = messages(HONDURAS)
    assert [each.source.magnitude for each in found.values()] == [7.4, 7.4, 7.6, 7.6, 7.6, 7.6, 7.6]
    assert [len(threatened([found[number]])) for number in (1, 2)] == [3, 7]
    wave = seen_by("HN", HONDURAS, 1).first_wave
    assert (wave.place, clock(wave.eta), wave.eta - found[1].issued_at) == ("PUERTO CORTES", "14:15", 8 * MINUTE)
    assert "10,000 and 100,000" in played(HONDURAS, 2).body


def test_the_honduras_tabletop_has_the_full_scenarios_messages():
    assert messages(TABLETOP) == {number: messages(HONDURAS)[number] for number in (1, 2, 6, 7)}


def test_pelee_is_a_volcano_whose_wave_starts_before_the_exercise():
    (source,) = {each.source for each in messages(PELEE).values()}
    assert (source.latitude, source.longitude, source.magnitude, source.depth_km) == (14.8, -61.2, None, None)
    assert source.origin_time == datetime(2023, 3, 23, 13, 52, tzinfo=UTC)
    assert {threat.band for each in messages(PELEE).values() for threat in each.threat} == {Band.POSSIBLE}


def test_pelees_wave_reaches_three_islands_before_message_1():
    first = messages(PELEE)[1]
    reached = {row.region: clock(row.eta) for row in first.arrivals if row.eta <= first.issued_at}
    assert reached == {"DOMINICA": "14:01", "MARTINIQUE": "14:03", "SAINT LUCIA": "14:03"}


def test_pelees_misread_rows_are_right():
    rows = {row.place: row for row in messages(PELEE)[3].arrivals}
    assert (rows["PIRATES BAY"].latitude, rows["CUMANA"].latitude) == (11.3, 10.5)
    assert clock(rows["JEREMIE"].eta) == "16:24"
    assert (rows["SAN ANDRES"].latitude, clock(rows["SAN ANDRES"].eta)) == (None, "17:11")


@pytest.mark.parametrize(
    ("country", "first_wave"),
    [("DM", "14:01"), ("DO", "15:31"), ("SX", "15:03"), ("MF", "15:22"), ("AG", "15:00"), ("BQ-SE", "14:44")],
)
def test_countries_with_like_names_keep_their_own_times(country, first_wave):
    assert clock(seen_by(country, PELEE, 6).first_wave.eta) == first_wave


def test_pelees_fourth_message_drops_ten_countries_and_adds_guyana():
    before, after = ({each.key for each in threatened([messages(PELEE)[number]])} for number in (3, 4))
    assert before - after == {"HT", "TC", "BS", "CU", "CO", "BM", "PA", "KY", "JM", "CR"}
    assert after - before == {"GY"}


def test_the_volcano_notices_go_only_to_the_warning_centre():
    scenario = library()[PELEE]
    notices = [inject for inject in scenario.injects if inject.recipients]
    assert [(each.offset_minutes, each.recipients, each.bulletin) for each in notices] == [
        (-30, ("Warning centre",), None),
        (-5, ("Warning centre",), None),
    ]
    assert re.findall(r"\d\d:\d\d", scenario.as_played(notices[1]).body) == ["13:55", "13:50", "13:52"]


@pytest.mark.parametrize(
    ("slug", "levels"),
    [
        (VENEZUELA, [Level.WARNING] * 9 + [Level.ADVISORY] * 3 + [Level.CANCELLATION]),
        (CAROLINA, [Level.INFORMATION] * 3 + [Level.WARNING] * 15 + [Level.CANCELLATION]),
    ],
)
def test_domestic_bulletins_give_three_territories_their_level(slug, levels):
    bulletins = messages(slug).values()
    for country in ("PR", "VI", "VG"):
        assert [level_given(TERRITORIES[country], each) for each in bulletins] == levels
    assert {(each.kind, each.centre, each.utc_offset_minutes) for each in bulletins} == {
        (MessageKind.DOMESTIC, "PUERTO RICO SEISMIC NETWORK", -240)
    }
    assert all(each.action for each in bulletins)


@pytest.mark.parametrize(
    ("country", "first_wave", "band"),
    [("PR", "15:21", Band.FROM_1_TO_3M), ("VI", "15:25", Band.FROM_1_TO_3M), ("VG", "16:02", Band.FROM_03_TO_1M)],
)
def test_venezuelas_local_times_and_feet_are_converted(country, first_wave, band):
    seen = seen_by(country, VENEZUELA, 2)
    assert (clock(seen.first_wave.eta), seen.band) == (first_wave, band)
    assert f"{first_wave} UTC" in played(VENEZUELA, 1).guidance


def test_venezuelas_misprints_are_corrected():
    found = messages(VENEZUELA)
    row = found[7].observations[-1]
    assert [clock(found[number].issued_at) for number in (8, 9)] == ["17:20", "17:50"]
    assert (row.gauge, clock(row.measured_at), row.height_ft, row.height_m) == ("LAMESHUR BAY VI", "16:21", 6.7, 2.04)


def test_south_carolinas_wave_comes_early_and_grows_at_mayaguez():
    found = messages(CAROLINA)
    assert [clock(row.eta) for row in found[4].arrivals] == ["15:40", "15:45", "15:57", "16:18"]
    assert "San Juan at 15:29 UTC" in played(CAROLINA, 6).body
    readings = [row for number in (8, 9) for row in found[number].observations if row.gauge == "MAYAGUEZ PR"]
    assert [(clock(row.measured_at), row.height_m) for row in readings] == [("15:45", 1.0), ("16:58", 1.4)]


def test_the_cuba_tabletop_keeps_the_published_format_and_asks_about_the_enhanced_products():
    scenario = library()[CUBA]
    assert list(messages(CUBA)) == [1, 2, 6, 9]
    assert [inject.discuss_minutes for inject in scenario.rounds] == [5, 25, 15, 15, 15]
    assert [len(inject.questions) for inject in scenario.rounds] == [7, 6, 7, 5, 4]
    assert scenario.length_minutes == 90
    assert scenario.computed
    assert "enhanced products" in scenario.rounds[2].questions[2].text
    assert set(scenario.rounds[2].graphics) == set(Graphic) - {Graphic.TRAVEL_TIMES}


def test_the_cuba_tabletops_own_words_fit_its_computed_figures():
    scenario, (first, forecast, update, final) = library()[CUBA], messages(CUBA).values()
    assert first.source.magnitude != forecast.source.magnitude == 7.6
    assert seen_by("CU", CUBA, 2).band == Band.OVER_3M
    assert {"CU", "JM", "HT"} <= {each.key for each in threatened([first])}
    assert any("Cuba" in each.recipients and "VII" in each.text for each in scenario.rounds[2].reports)
    assert update.threat == forecast.threat
    assert len(update.observations) > 10
    assert all(row.eta + 60 * MINUTE >= update.issued_at for row in update.arrivals)
    assert all(seen_by(each.key, CUBA, 2).first_wave.eta < final.issued_at for each in threatened([forecast]))
