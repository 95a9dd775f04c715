from random import Random

import pytest
from django.utils import timezone

from evaluations.practice.script import origin_time_on, practice_scenario
from evaluations.practice.surprises import QUAKES, Surprise, countries, draw, surprises_for
from injects.bulletins.bulletin import MessageKind
from injects.bulletins.outlook import BAND_FLOORS, highest_band
from injects.geography.territories import TERRITORIES

pytestmark = pytest.mark.slow
BELIZE = TERRITORIES["BZ"]


def scenario_of(surprise, territory):
    return practice_scenario(surprise, territory, origin_time_on(timezone.now()), 30)


def test_every_country_with_a_coast_has_two_threats_and_three_harmless_events():
    assert {key for key, each in TERRITORIES.items() if each not in countries()} == {"FR", "GB", "NL"}
    for territory in countries():
        kinds = [each.is_harmless for each in surprises_for(territory)]
        assert kinds.count(False) >= 2, territory
        assert kinds.count(True) >= 3, territory


def test_a_threat_is_in_the_messages_of_each_country_that_it_is_drawn_for():
    scenarios = {}
    for territory in countries():
        for surprise in (each for each in surprises_for(territory) if each.key not in QUAKES):
            if surprise.key not in scenarios:
                scenarios[surprise.key] = scenario_of(Surprise(surprise.key, is_harmless=False), territory)
            band = highest_band(territory, scenarios[surprise.key].bulletins)
            assert (BAND_FLOORS.get(band, 0) >= 0.3) != surprise.is_harmless, (territory.key, surprise)


def test_each_harmless_earthquake_is_offered_and_gets_only_a_statement():
    assert {each.key for territory in countries() for each in surprises_for(territory)} >= QUAKES.keys()
    for key in ("small-tobago", "deep-martinique", "inland-andes", "inland-guatemala"):
        (bulletin,) = scenario_of(Surprise(key, is_harmless=True), BELIZE).bulletins
        assert bulletin.kind == MessageKind.INFORMATION
        assert not bulletin.threat


def test_nobody_gets_an_event_twice_running_and_a_third_are_harmless():
    random, played, harmless = Random(1), [], 0
    for _ in range(600):
        surprise = draw(TERRITORIES["BR"], played[:20], random)
        assert [surprise.key] != played[:1]
        played.insert(0, surprise.key)
        harmless += surprise.is_harmless
    assert 160 < harmless < 240
    assert set(played) == {each.key for each in surprises_for(TERRITORIES["BR"])}
