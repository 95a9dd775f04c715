from evaluations.findings.objectives import objectives
from evaluations.findings.ratings import rating_of, summary_of
from evaluations.findings.reporting import for_report
from evaluations.models.findings import Objective, Rating, Summary
from exercises.setup.tracks import add_track
from injects.scenarios.scenario import library
from tests.evaluations.findings.desk import words
from tests.support.forms import fields_of
from tests.support.tabletop import SCENARIO


def texts(play, group=None):
    return [each.text for each in objectives(play.record, group)]


def test_unrated_objectives_are_reported_and_looking_or_saving_nothing_stores_nothing(play, desk):
    assert desk.report("objectives").endswith(f"3. {desk.play.exercise.scenario.objectives[2]}")
    desk.save(desk.url("objectives"))
    assert [model.objects.count() for model in (Objective, Rating, Summary)] == [0, 0, 0]


def test_objectives_are_added_reworded_moved_removed_and_put_back(play, desk):
    first, second, third = SCENARIO.objectives
    url, uid = desk.url("arrange-objectives"), desk.objective(1)
    desk.rate(1, "M", "Too slow")
    typed = {name: value for name, value in desk.open(url).items() if name != "objective"} | {"text": "Sound sirens."}
    for _click in range(2):
        desk.client.post(url, typed)
        desk.client.post(url, {"objective": uid, "to": 2})
    desk.save(desk.url("edit-objective", uid), text="Alert early.")
    assert texts(play) == [second, "Alert early.", third, "Sound sirens."]

    desk.client.post(url, {"objective": uid, "do": "remove"})
    assert "Too slow" not in desk.report()
    desk.client.post(url, {"objective": uid, "do": "restore"})
    assert "Objective 2 · Alert early. M Too slow" in desk.report()
    assert play.exercise.scenario.objectives[0] == first


def test_a_second_scenario_brings_its_objectives_to_the_groups_that_play_it(play, desk):
    desk.save(desk.url("edit-objective", desk.objective(1)), text="Alert early.")
    pelee = library()["mount-pelee-2023"]
    add_track(play.exercise, pelee)
    assert texts(play) == ["Alert early.", *SCENARIO.objectives[1:], *pelee.objectives]
    assert texts(play, play.belize) == texts(play)[:3]


def test_two_evaluators_filling_in_different_fields_both_keep_their_work(play, desk, colleague):
    url, prefix = desk.url("objectives"), desk.objective(1).hex
    mine = desk.open(url) | {f"{prefix}-analysis": "Línea uno\r\nLínea dos"}
    colleague.rate(1, "S")
    colleague.summarise(text="A good day.")
    assert desk.client.post(url, mine).status_code == 302
    rating = rating_of(play.record, objectives(play.record)[0])
    assert (rating.letter, rating.analysis) == ("S", "Línea uno\nLínea dos")
    assert summary_of(play.record).text == "A good day."


def test_the_second_to_write_one_text_is_shown_both_and_chooses(play, desk, colleague):
    url = desk.url("objectives")
    mine = desk.open(url) | {"summary-text": "Mine", f"{desk.objective(1).hex}-letter": "P"}
    colleague.summarise(text="Theirs", strengths="Calm")
    clash = desk.client.post(url, mine)
    assert "somebody else has changed this to “Theirs”" in words(clash.text)
    assert fields_of(clash)["summary-text"] == ["Mine"]
    assert (summary_of(play.record).text, Rating.objects.count()) == ("Theirs", 0)

    desk.client.post(url, fields_of(clash) | {"summary-text": "Theirs and mine"})
    summary = summary_of(play.record)
    assert (summary.text, summary.strengths, Rating.objects.get().letter) == ("Theirs and mine", "Calm", "P")


def test_a_text_that_is_too_long_comes_back_whole(desk):
    url = desk.url("objectives")
    reply = desk.client.post(url, desk.open(url) | {"summary-text": "x" * 20_001})
    assert fields_of(reply)["summary-text"] == ["x" * 20_001]


def test_the_checklist_empties_as_the_work_is_done(play, desk):
    uid = desk.add_action("No backup")
    assert for_report.still_to_do(play.record, []) == [
        ("3 objectives are not rated.", "objectives"),
        ("The summary is not written.", "objectives"),
        ("1 row of the plan lacks its action, organisation or completion date.", "plan"),
    ]
    for number in (1, 2, 3):
        desk.rate(number, "P")
    desk.summarise(text="Done.")
    desk.save(desk.url("edit-action", uid), remedy="Buy one", owner="Met office", due_on="2030-01-01")
    assert for_report.still_to_do(play.record, []) == []
