from itertools import product
from random import Random

import pytest

from injects.alert_zones.coast import built_in_zones
from injects.alert_zones.editing import merged, renamed, zone_from
from injects.procedures.editing import with_zone_times
from injects.procedures.overlaps import hidden_by
from injects.procedures.procedure import DEFAULT, MessageTemplate
from injects.procedures.rules import Evidence, Rule, Span
from injects.procedures.wording import rule_in_words
from injects.vocabulary import Band


def rule(**conditions):
    return Rule(level="warning", **conditions)


def test_a_span_has_its_lower_limit_and_not_its_upper():
    shallow = rule(magnitude=Span(at_least=7.1, under=7.6))
    assert [shallow.applies(Evidence(magnitude=each)) for each in (7.0, 7.1, 7.5, 7.6)] == [False, True, True, False]


def test_every_condition_must_hold_and_what_is_unknown_holds_none():
    near = rule(shaking=6, depth_km=Span(under=100), bands=[Band.POSSIBLE])
    known = {"intensity": 6, "depth_km": 0, "band": Band.POSSIBLE}
    assert near.applies(Evidence(**known))
    assert not any(near.applies(Evidence(**known | {name: None})) for name in known)
    assert rule_in_words(2, near) == (
        "Rule 2 (Shaking: Things fall (VI or more); Depth under 100 km; Forecast: Waves possible, no height given)"
    )


def test_a_rule_is_hidden_by_several_that_cover_it_between_them():
    earlier = [rule(magnitude=Span(at_least=7, under=8)), rule(shaking=7), rule(magnitude=Span(at_least=8))]
    assert hidden_by(rule(magnitude=Span(at_least=7.5), depth_km=Span(under=60)), earlier) == [1, 3]
    assert hidden_by(rule(magnitude=Span(at_least=6.9)), earlier) == []
    assert hidden_by(rule(shaking=7), [rule(bands=list(Band))]) == [], "the height may not be known yet"


def test_hidden_rules_are_those_that_no_evidence_reaches():
    random = Random(1)
    options = {
        "shaking": [None, 4, 6],
        "magnitude": [None, Span(under=7), Span(at_least=7), Span(at_least=6, under=8)],
        "bands": [(), (Band.OVER_3M,), (Band.POSSIBLE,), (Band.OVER_3M, Band.POSSIBLE)],
    }
    rules = [rule(**dict(zip(options, each, strict=True))) for each in list(product(*options.values()))[1:]]
    cases = [
        Evidence(intensity=felt, magnitude=size, band=band)
        for felt, size, band in product([None, 4, 6], [None, 5, 6, 7, 8], [None, Band.OVER_3M, Band.POSSIBLE])
    ]
    found = set()
    for _ in range(150):
        *earlier, last = random.sample(rules, 5)
        is_reached = any(last.applies(case) and not any(each.applies(case) for each in earlier) for case in cases)
        assert bool(hidden_by(last, earlier)) != is_reached
        found.add(is_reached)
    assert found == {True, False}


def test_the_wording_of_messages_does_not_make_a_procedure_a_countrys_own():
    templates = (MessageTemplate(level="warning", language="es", text="Evacúe"),)
    assert DEFAULT.model_copy(update={"templates": templates, "languages": ("es",)}).is_default
    assert not DEFAULT.model_copy(update={"issue_within_minutes": 5}).is_default


@pytest.mark.parametrize(("first", "second", "together"), [(50, 20, 50), (20, None, 30), (10, 20, 20), (None, 45, 45)])
def test_merged_zones_take_as_long_as_the_slower(first, second, together):
    coast = built_in_zones("MX")
    procedure = with_zone_times(DEFAULT, dict.fromkeys(coast) | {coast[0]: first, coast[1]: second})
    one, untouched, *_ = merged(coast, [coast[0].key, coast[1].key])
    assert (procedure.evacuation_minutes(one), procedure.evacuation_minutes(untouched)) == (together, 30)


def test_a_renamed_zone_and_an_imported_piece_of_it_keep_its_time():
    coast = built_in_zones("MX")
    procedure = with_zone_times(DEFAULT, dict.fromkeys(coast) | {coast[0]: 12})
    piece = zone_from(sorted(coast[0].spots)[:2], "The port")
    assert [procedure.evacuation_minutes(each) for each in (renamed(coast, {coast[0].key: "North"})[0], piece)] == [
        12,
        12,
    ]
