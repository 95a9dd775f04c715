"""Levels, threats and lead times by zone."""

import pytest

from evaluations.decisions.review import review
from exercises.models import Group
from exercises.threats import played_threats, told_threats
from injects.alert_zones.coast import WHOLE_COAST
from injects.vocabulary import Band
from tests.support.tabletop import SCENARIO, WITHOUT_WAVES, Tabletop, at

COZUMEL, TAMAULIPAS, YUCATAN = "mx-cozumel", "mx-tamaulipas", "mx-yucatan"
SENT = {"recipients": ["public"], "channels": ["sms"], "must_be_complete": True}


@pytest.fixture
def play(facilitator):
    return Tabletop(facilitator, ("MX", "HN", "CU"))


def by_key(threats):
    return {threat.zone.key: threat for threat in threats}


def leads(play):
    return {each.zone.key: each.lead for each in review(play.record, play.groups[0]).zones if each.alert}


def test_an_office_named_after_a_town_has_that_zone_and_a_group_with_no_country_has_one():
    assert len(Group(territory_key="MX").coast) == 11
    assert [zone.key for zone in Group(territory_key="MX", name="Progreso").coast] == [YUCATAN]
    assert len(Group(territory_key="MX", name="Civil protection").coast) == 11
    assert Group(name="Press office").coast == (WHOLE_COAST,)


def test_the_waves_tell_a_countrys_zones_apart_and_listed_places_keep_their_times(play):
    play.reach(3)
    threats = by_key(played_threats(play.record, play.groups[0]))
    assert (threats[COZUMEL].first_wave, threats[YUCATAN].first_wave) == (at(14, 57), at(19, 7))
    assert threats["mx-costa-maya-chetumal"].band == Band.FROM_1_TO_3M
    assert threats["mx-costa-maya-chetumal"].has_computed_time
    assert not threats[TAMAULIPAS].is_threatened


def test_without_waves_zones_share_their_countrys_band(facilitator):
    play = Tabletop(facilitator, ("MX", "HN", "CU"), WITHOUT_WAVES)
    play.reach(3)
    threats = by_key(played_threats(play.record, play.groups[0]))
    assert {threat.band for threat in threats.values()} == {Band.FROM_1_TO_3M}
    assert (threats[TAMAULIPAS].first_wave, threats[TAMAULIPAS].shared) == (at(14, 57), True)


def test_a_group_knows_nothing_of_its_zones_before_a_message_names_its_country(play):
    play.reach(2)
    assert {(each.band, each.first_wave) for each in told_threats(play.record, play.groups[0])} == {(None, None)}


def test_a_warning_for_one_coast_does_not_cover_another(play):
    play.reach(3)
    play.issue(play.groups[0], "warning", zones=[COZUMEL], **SENT)
    assert leads(play) == {COZUMEL: 32}


def test_a_statement_for_another_coast_leaves_the_warning_standing(play):
    mexico = play.groups[0]
    play.reach(3)
    warning = play.issue(mexico, "warning", zones=[COZUMEL], **SENT)
    play.wait(seconds=5)
    statement = play.issue(mexico, "information", zones=[TAMAULIPAS], **SENT)
    standing = {zone.key: product for zone, product in play.record.zone_products(mexico).items() if product}
    assert (play.record.current_product(mexico), standing) == (warning, {COZUMEL: warning, TAMAULIPAS: statement})


@pytest.mark.parametrize("missing", ["zones", "recipients", "channels"])
def test_a_product_that_reaches_nobody_has_no_lead_time(play, missing):
    play.reach(3)
    play.issue(play.groups[0], "warning", **SENT | {missing: []})
    assert leads(play) == {}


def test_a_product_stored_before_zones_counts_for_the_whole_coast(play):
    play.reach(3)
    play.issue(play.groups[0], "warning")
    assert (len(leads(play)), leads(play)[COZUMEL]) == (11, 32)


@pytest.mark.slow
def test_a_forecast_that_is_lowered_leaves_the_highest_band_in_some_zone(db):
    forecast = SCENARIO.rounds[2].bulletin
    lower = [forecast.threat[0].model_copy(update={"band": Band.FROM_03_TO_1M, "regions": ("MEXICO",)})]
    injects = [
        each.model_copy(update={"bulletin": each.bulletin.model_copy(update={"threat": tuple(lower)})})
        if each.bulletin and each.bulletin.issued_at > forecast.issued_at and each.bulletin.threat
        else each
        for each in SCENARIO.injects
    ]
    lowered = Tabletop(None, ("MX", "HN", "CU"), SCENARIO.model_copy(update={"injects": tuple(injects)}))
    lowered.reach(4)
    assert lowered.record.outlook(lowered.groups[0]).band == Band.FROM_03_TO_1M
    threats = by_key(played_threats(lowered.record, lowered.groups[0]))
    assert threats["mx-costa-maya-chetumal"].band == Band.FROM_1_TO_3M
