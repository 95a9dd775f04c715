"""Writing a condition, reading it back, and keeping it through every change to its script."""

import re

import pytest
from pydantic import ValidationError

from injects.msel.export import write_xlsx
from injects.msel.reading import read_msel
from injects.msel.script import scripted_injects
from injects.scenarios.adjusting import moved_to
from injects.scenarios.conditions import (
    AnswerGiven,
    CoastThreatened,
    Condition,
    EarlyAllClear,
    LevelInForce,
    NoProduct,
)
from injects.scenarios.editing import blank_scenario, with_fields
from injects.scenarios.files import read_scenario_file, write_scenario_file
from injects.scenarios.questions import Question
from injects.scenarios.scenario import Scenario, ScriptedInject
from tests.injects.editor.test_editor import Editor
from tests.injects.msel.test_export import edited
from tests.support.forms import fields_of
from tests.support.reactions import reaction
from tests.support.tabletop import SCENARIO, at

ROAD = Question(text="Which road?", kind="one-choice", choices={"north": "North", "south": "South"})
ASKING = ScriptedInject(title="Shaking", offset_minutes=0, questions=(Question(text="What now?"), ROAD))
PLAIN = with_fields(blank_scenario("Trial", at(14, 0)), injects=[ASKING])
EVERY_KIND = reaction(
    LevelInForce(levels=("warning", "advisory"), where="named", zone="Toledo"),
    NoProduct(by_minutes=20, where="threatened"),
    AnswerGiven(question="road", choices=("south",), without=True),
    EarlyAllClear(),
    CoastThreatened(threatened=False),
    needs="any",
    delay_minutes=5,
    from_minutes=10,
    until_minutes=90,
    before_wave=True,
    automatic=False,
)
NAMED = ASKING.model_copy(update={"questions": (ROAD.model_copy(update={"name": "road"}),)})
WHOLE = with_fields(PLAIN, injects=[NAMED, EVERY_KIND])
NEW = {"title": "Jam", "when": "condition", "clause": "a"}


def test_a_condition_reads_as_a_sentence_and_follows_the_date():
    assert moved_to(WHOLE, at(9, 0)).condition_text(EVERY_KIND) == (
        "Goes to a group 5 minutes after this becomes true: “Warning” or “Advisory” is in force in Toledo, "
        "or it has issued nothing for a threatened zone by 09:20 UTC, "
        "or it has answered “Which road?” without choosing “South”, "
        "or it has given the all clear while the threat stands, or its coast is not threatened. "
        "Not before 09:10 UTC. Not after 10:30 UTC. Only before the first wave. The facilitator is asked first."
    )


def test_a_script_without_conditions_is_stored_as_before_and_a_faulty_one_is_refused():
    assert "condition" not in PLAIN.model_dump_json()
    with pytest.raises(ValidationError, match="must be a reserve"):
        Scenario(**dict(PLAIN) | {"injects": [EVERY_KIND.model_copy(update={"reserve": False})]})
    with pytest.raises(ValidationError, match="needs its name"):
        Condition(clauses=[{"kind": "level", "levels": ["warning"], "where": "named"}])


def test_a_condition_survives_a_file():
    assert read_scenario_file(write_scenario_file(WHOLE, {})).scenario == WHOLE


@pytest.mark.slow
def test_a_condition_survives_a_spreadsheet_until_its_row_is_given_a_time():
    assert scripted_injects(read_msel(write_xlsx(WHOLE)), WHOLE.origin_time) == list(WHOLE.injects)
    retitled = edited(WHOLE, lambda rows: rows[1].update(title="Queue", reserve=""))
    assert scripted_injects(retitled, WHOLE.origin_time)[1] == EVERY_KIND.model_copy(update={"title": "Queue"})
    timed = edited(WHOLE, lambda rows: rows[1].update(time="OT+10"))
    assert scripted_injects(timed, WHOLE.origin_time)[1].condition is None
    assert [each.injects[1].keeps_condition for each in (retitled, timed)] == [True, False]
    assert timed.warnings == ["These rows are no longer in reserve, so they lose their conditions: 6."]


def test_a_translation_must_keep_the_zone(facilitator):
    editor = Editor(facilitator, WHOLE)
    boxes = fields_of(editor.client.get(editor.url("translate-inject", 1)))
    body = [name for name in boxes if re.search(r"\bes\b", name)][1]
    assert "Keep {zone}" in editor.save("translate-inject", 1, **{body: "En la costa."}).text
    assert editor.save("translate-inject", 1, **{body: "En {zona}."}).status_code == 302


def test_saving_a_condition_untouched_changes_nothing(facilitator):
    editor = Editor(facilitator, WHOLE)
    for position in (0, 1):
        assert editor.save("edit-inject", position).status_code == 302
    assert editor.scenario.injects == WHOLE.injects
    assert WHOLE.condition_text(EVERY_KIND) in editor.client.get(editor.url("scenario")).text
    editor.save("edit-inject", 1, when="reserve")
    assert editor.scenario.injects[1].condition is None


@pytest.mark.parametrize(
    ("typed", "refusal"),
    [
        ({"a-kind": ""}, "Say what the inject waits for."),
        ({"a-kind": "level"}, "Tick at least one level."),
        ({"a-kind": "level", "a-levels": "watch", "a-where": "named"}, "Name the zone."),
        ({"a-kind": "no-product"}, "Give its time."),
        ({"a-kind": "answer", "a-question": "gone"}, "Choose a question that is in the script."),
        ({"a-kind": "no-product", "a-by_minutes": 20, "condition-until_minutes": 15}, "could never have gone"),
        ({"clause": list("abcdefg")} | {f"{row}-kind": "safe" for row in "abcdefg"}, "up to 6 parts"),
    ],
)
def test_an_incomplete_condition_is_refused_in_words(facilitator, typed, refusal):
    editor = Editor(facilitator, PLAIN)
    assert refusal in editor.save("add-inject", **NEW | {"a-where": "any"} | typed).text
    assert editor.titles == ["Shaking"]


def test_a_condition_keeps_its_question_through_edits_and_says_when_it_is_deleted(facilitator):
    editor = Editor(facilitator, PLAIN)
    page = editor.client.get(editor.url("add-inject"))
    name = list(page.context["form"].waiting.questions)[1]
    typed = NEW | {"a-kind": "answer", "a-question": name, "a-choices": "south"}
    said = editor.client.post(editor.url("add-inject"), fields_of(page) | typed | {"read-back": "yes"}).json()
    assert said == {"sentence": "Goes to a group when it has answered “Which road?” with “South”."}
    editor.save("add-inject", **typed)

    reworded = {"question-1-text": "Which way?", "question-1-choices": "North\nThe coast road"}
    editor.save("edit-inject", 0, title="Tremor", question=["question-1", "question-0"], **reworded)
    editor.arrange(0, "copy")
    editor.arrange(1, "up")
    scenario = editor.scenario
    assert scenario.place_of_question(name, 0) == (1, 0)
    assert scenario.condition_text(scenario.injects[2]).endswith("“Which way?” with “The coast road”.")

    changed = editor.save("edit-inject", 1, **{"question-0-kind": "yes-no"})
    assert "“Which way?” no longer offers" in editor.client.get(changed.url).text
    editor.save("edit-inject", 2, **{"clause-0-choices": "yes"})
    page = editor.arrange(1, "remove").text
    assert "Change their conditions: Jam." in page
    assert "a question that has been deleted" in page


@pytest.mark.slow
def test_the_stock_conditions_survive_being_saved_untouched(facilitator):
    editor = Editor(facilitator, SCENARIO)
    waiting = [position for position, inject in enumerate(SCENARIO.injects) if inject.condition]
    assert {editor.save("edit-inject", position).status_code for position in waiting} == {302}
    assert [each.condition for each in editor.scenario.injects] == [each.condition for each in SCENARIO.injects]
