from zoneinfo import ZoneInfo

import pytest
from pydantic import ValidationError

from injects.bulletins.writers.layout import lay_out
from injects.geography.territories import TERRITORIES
from injects.scenarios.questions import Kind, Question
from injects.scenarios.scenario import Scenario
from tests.support.tabletop import SCENARIO


def text_of(bulletin):
    return "\n".join(block.text for block in lay_out(bulletin))


def test_the_tabletop_has_five_rounds_and_29_questions_of_every_kind():
    assert [len(inject.questions) for inject in SCENARIO.rounds] == [7, 6, 7, 5, 4]
    assert [inject.offset_minutes for inject in SCENARIO.rounds] == [0, 7, 25, 210, 270]
    assert [inject.discuss_minutes for inject in SCENARIO.rounds] == [5, 25, 15, 15, 15]
    assert {question.kind for inject in SCENARIO.injects for question in inject.questions} == set(Kind)


def test_its_messages_carry_the_published_figures():
    figures = [(each.number, each.source.magnitude, len(each.arrivals), each.final) for each in SCENARIO.bulletins]
    assert figures == [(1, 7.4, 4, False), (2, 7.4, 15, False), (6, 7.6, 3, False), (7, 7.6, 0, True)]


def test_there_are_48_territories_and_each_printed_region_is_exactly_one_of_them():
    regions = [region for territory in TERRITORIES.values() for region in territory.regions]
    printed = {row.region for each in SCENARIO.bulletins for row in each.arrivals}
    assert len(TERRITORIES) == 48
    assert len(regions) == len(set(regions))
    assert printed <= set(regions)
    assert all(ZoneInfo(territory.time_zone).key for territory in TERRITORIES.values())


def test_a_bulletin_is_laid_out_in_fixed_columns():
    text = text_of(SCENARIO.bulletins[1])
    assert "1425 UTC THU MAR 23 2023" in text
    assert "* COORDINATES    16.1 NORTH  87.5 WEST" in text
    assert "* DEPTH          11 KM / 7 MILES" in text
    assert "BELIZE... GUATEMALA... AND HONDURAS." in text
    assert "BELIZE CITY      BELIZE           17.5N  88.2W  1545 03/23" in text
    assert "PUERTO CORTES HN   15.8N  88.0W  1425   2.94M/ 9.7FT  22" in text


def test_on_a_phone_the_tables_lose_only_their_coordinates():
    narrow = "\n".join(block.narrow for block in lay_out(SCENARIO.bulletins[1]) if block.coordinates)
    assert "BELIZE CITY      BELIZE           1545 03/23" in narrow
    assert "PUERTO CORTES HN   1425   2.94M/ 9.7FT  22" in narrow


@pytest.mark.parametrize("bulletin", SCENARIO.bulletins)
def test_every_bulletin_opens_and_closes_as_an_exercise(bulletin):
    first, *_, last = lay_out(bulletin)
    assert "EXERCISE" in first.text
    assert "EXERCISE" in last.text


def test_a_message_must_be_issued_at_its_injects_offset():
    document = SCENARIO.model_dump(mode="json")
    document["injects"][1]["offset_minutes"] = 5
    with pytest.raises(ValidationError, match="message 1 is not issued at"):
        Scenario.model_validate(document)


@pytest.mark.parametrize(
    ("fields", "complaint"),
    [
        ({"kind": "one-choice"}, "need choices"),
        ({"key": "first-arrival"}, "of kind time"),
        ({"kind": "yes-no", "examples": {"threatened": ["maybe"], "others": ["no"]}}, "an example"),
    ],
)
def test_a_question_must_fit_its_kind(fields, complaint):
    with pytest.raises(ValidationError, match=complaint):
        Question(text="?", **fields)
