import pytest

from evaluations.decisions.reference import USUAL, Expected, Reference, country_standing, save_reference, standings
from exercises.procedures.store import save_procedure
from injects.procedures.procedure import Procedure
from injects.procedures.rules import Rule, Span
from injects.scenarios.computed import LocalReport
from injects.scenarios.editing import with_inject
from injects.vocabulary import Band
from tests.support.tabletop import WITHOUT_WAVES, Tabletop

REPORTS = (LocalReport(recipients=("Honduras",), text="Strong.", intensity=7), LocalReport(text="None.", intensity=1))
SHAKEN = with_inject(WITHOUT_WAVES, WITHOUT_WAVES.injects[0].model_copy(update={"reports": REPORTS}), replacing=0)


@pytest.fixture
def play(facilitator):
    return Tabletop(facilitator, scenario=SHAKEN)


def by_round(play, group, find=country_standing):
    record = play.record
    had = record.releases_for(group)
    return [find(record, group, had[:count]) for count in range(len(had) + 1)]


def test_each_round_is_judged_on_what_the_group_had_by_then(play):
    procedure = Procedure(
        rules=[
            Rule(level="advisory", magnitude=Span(at_least=7.6)),
            Rule(level="watch", magnitude=Span(at_least=7), depth_km=Span(under=100)),
            Rule(level="warning", shaking=6),
        ],
        otherwise="none",
    )
    for group in (play.honduras, play.cuba):
        save_procedure(group, procedure)
    play.reach(5)
    # Messages 1 and 2 say 7.4, and message 6 says 7.6.
    told = by_round(play, play.honduras)
    assert [each.expected for each in told] == ["open", "warning", "watch", "watch", "advisory", "none"]
    assert [each.reason for each in told[-2:]] == ["Rule 1 (Magnitude 7.6 or more)", "The threat has passed"]
    unshaken = by_round(play, play.cuba)[1]
    assert (unshaken.expected, unshaken.reason) == ("open", "No rule of the procedure applies")


def test_distance_and_time_to_arrival_are_each_zones_own(play):
    rules = [Rule(level="warning", minutes_to_arrival=Span(under=9), distance_km=Span(under=200))]
    save_procedure(play.honduras, Procedure(rules=rules, otherwise="watch"))
    play.reach(2)
    zones = by_round(play, play.honduras, standings)[-1]
    (cortes,) = (each for zone, each in zones.items() if "Cortés" in zone.name)
    farthest = max(zones.values(), key=lambda each: each.evidence.distance_km)
    assert (cortes.expected, cortes.evidence.minutes_to_arrival) == ("warning", 8), "14:07 to 14:15"
    assert (farthest.expected, farthest.evidence.distance_km > 200) == ("watch", True)


def test_an_edited_reference_stands_for_a_country_with_only_its_own_targets(play):
    save_reference(play.exercise, Reference(USUAL.levels | {Band.POSSIBLE: Expected.WATCH}, 10), seen=USUAL.signature)
    save_procedure(play.honduras, Procedure(issue_within_minutes=5))
    play.reach(2)
    assert {each.expected for each in by_round(play, play.honduras, standings)[-1].values()} == {"watch"}


@pytest.mark.slow
def test_under_the_reference_the_worst_zone_stands_as_its_country_always_has(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "CU", "MX", "BB"))
    play.reach(5)
    differing = 0
    for group in play.groups:
        for country, zones in zip(by_round(play, group), by_round(play, group, standings), strict=True):
            assert country in zones.values()
            assert not any(each.calls_for_alert > country.calls_for_alert for each in zones.values())
            differing += len(set(zones.values())) > 1
    assert differing
