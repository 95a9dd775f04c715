from datetime import timedelta
from uuid import uuid4

import pytest
from django.db import connection
from django.template.loader import render_to_string
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from django.utils.html import strip_tags

from evaluations.models.survey import SurveyEntry
from evaluations.survey import editing, for_report, simulated
from evaluations.survey.availability import set_opening
from evaluations.survey.items import Questionnaire, is_volcanic
from evaluations.survey.replies import save_entry
from evaluations.survey.results import percent, results
from evaluations.survey.standard import STANDARD
from exercises.control import controls
from exercises.setup.tracks import add_track
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from tests.support.annexes import has_annex
from tests.support.forms import fields_of, submit
from tests.support.tabletop import Tabletop, device_of, post_entry, signed_in

PLAN = str(STANDARD["plan"].text)
STATEMENTS = [key for key, each in STANDARD.items() if not (each.is_open or each.volcanic)]


def say(play, group, item, value, part="choice", **options):
    play.wait(seconds=1)
    save_entry(group, play.envelope(), item, part, value, typed_by="Evaluator", **options)


def send(group, value="yes", **fields):
    fields = {"item": "plan", "wording": 0, "part": "choice", "value": value} | fields
    return post_entry(device_of(group), "survey-by-group", group, **fields)


def tallies(play, key):
    return [each for each in results(play.record).tallies if each.item.key == key]


def printed(play, only=None):
    html = render_to_string("report/survey.html", for_report.section(play.record, only) | {"only": only})
    return " ".join(strip_tags(html.replace("</td>", " ")).split())


def minutes_ago(minutes):
    return round((timezone.now() - timedelta(minutes=minutes)).timestamp() * 1000)


def test_only_mount_pelee_of_the_library_is_volcanic():
    assert [slug for slug, scenario in library().items() if is_volcanic(scenario, 0)] == ["mount-pelee-2023"]


def test_side_by_side_only_those_who_play_the_volcano_are_asked_about_it(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "DM"))
    add_track(play.exercise, library()["mount-pelee-2023"])
    belize, _honduras, dominica = play.record.groups.values()
    questionnaire = Questionnaire(play.exercise)
    assert [len(questionnaire.asked_of(group)) for group in (belize, dominica)] == [13, 16]
    assert tallies(play, "volcano-plan")[0].unanswered == [dominica]
    blank = signed_in(facilitator).get(reverse("survey-blank", args=[play.exercise.pk]))
    assert blank.text.count("Only for groups that play a volcanic scenario") == 3


def test_it_opens_when_the_exercise_ends_and_the_group_is_told(play):
    play.reach(1)
    device, page = device_of(play.belize), reverse("survey-reply", args=[play.belize.pk])
    assert PLAN not in device.get(page).text
    assert send(play.belize).json()["errors"] == {"__all__": ["Not saved: the survey is not open yet."]}
    assert "The survey is open" not in device.get(reverse("group", args=[play.belize.pk])).text
    play.do(controls.end)
    assert PLAN in device.get(page).text
    assert "The survey is open" in device.get(reverse("group", args=[play.belize.pk])).text
    assert send(play.belize).status_code == 200


def test_once_closed_it_takes_only_what_was_answered_in_time_or_typed_in_by_staff(play, facilitator):
    set_opening(play.exercise, "closed", timezone.now() - timedelta(minutes=10))
    assert send(play.belize, at=minutes_ago(11)).status_code == 200
    assert send(play.cuba, at=minutes_ago(9)).status_code == 422
    fields = {"item": "plan", "wording": 0, "part": "choice", "value": "no"}
    post_entry(signed_in(facilitator), "survey-by-staff", play.honduras, **fields)
    [tally] = tallies(play, "plan")
    assert (tally.yes, tally.no, tally.unanswered) == ([play.belize], [play.honduras], [play.cuba])
    assert results(play.record).replies[1].typists == ["Facilitator"]


@pytest.mark.parametrize(
    "fields",
    [{"value": "maybe"}, {"item": "nothing"}, {"wording": 1}, {"item": "went-well"}, {"part": "text", "value": "\0"}],
)
def test_an_answer_that_fits_no_question_is_refused(play, fields):
    set_opening(play.exercise, "open")
    assert send(play.belize, **fields).status_code == 422
    assert not SurveyEntry.objects.exists()


def test_the_choice_made_last_stands_whichever_arrives_last(play):
    set_opening(play.exercise, "open")
    send(play.belize, "no", at=minutes_ago(1))
    send(play.belize, "yes", at=minutes_ago(5))
    assert tallies(play, "plan")[0].no == [play.belize]


def test_two_devices_keep_both_comments_and_a_replay_adds_nothing(play):
    set_opening(play.exercise, "open")
    draft, phone = uuid4(), uuid4()
    send(play.belize, "From the phone", part="text", uid=phone, replaces=[draft])
    send(play.belize, "From the", part="text", uid=draft)
    send(play.belize, "From the laptop", part="text")
    send(play.belize, "From the phone", part="text", uid=phone, replaces=[draft])
    send(play.belize, "no")
    assert [each.text for each in tallies(play, "plan")[0].comments] == ["From the phone", "From the laptop"]


def test_a_reworded_statement_keeps_what_was_asked(play):
    say(play, play.belize, "plan", "no")
    say(play, play.cuba, "plan", "no")
    editing.reword(play.exercise, "plan", "We lack a plan.", seen=0, volcanic=False)
    say(play, play.cuba, "plan", "yes", wording=1)
    now, before = tallies(play, "plan")
    assert (now.text, now.yes, now.no, now.unanswered) == ("We lack a plan.", [play.cuba], [], [play.honduras])
    assert (before.text, before.no) == (PLAN, [play.belize])
    assert f"3. Earlier wording: {PLAN} 0 1 0 – 0%" in printed(play)

    editing.reword(play.exercise, "plan", PLAN, seen=1, volcanic=False)
    assert Questionnaire(play.record.exercise).find("plan").wording == 0


def test_a_removed_statement_keeps_its_answers_and_can_be_restored(play):
    say(play, play.belize, "plan", "no")
    editing.set_removed(play.exercise, "plan", True)
    assert f"No longer asked: {PLAN} 0 1 0 – 0%" in printed(play)
    assert not [each for each in for_report.proposals(play.record) if each.group]
    editing.set_removed(play.exercise, "plan", False)
    assert f"3. {PLAN} 0 1 0 2 0%" in printed(play)


def test_sending_an_edit_twice_makes_it_once(play, facilitator):
    staff, arguments = signed_in(facilitator), [play.exercise.pk]
    for _twice in range(2):
        submit(staff, reverse("survey-questions", args=arguments), text="Our sirens worked.")
        staff.post(reverse("survey-arrange", args=arguments), {"action": "up", "item": "plan", "previous": "received"})
    asked = Questionnaire(play.record.exercise).asked
    assert [each.key for each in asked[:3]] == ["issued", "plan", "received"]
    assert (len(asked), asked[10].text) == (14, "Our sirens worked.")


def test_of_two_people_rewording_the_second_is_told_and_keeps_their_text(play, facilitator):
    staff, url = signed_in(facilitator), reverse("survey-reword", args=[play.exercise.pk, "plan"])
    stale = fields_of(staff.get(url))
    submit(staff, url, text="First.")
    refused = staff.post(url, stale | {"text": "Second."})
    assert "meanwhile reworded this to “First.”" in refused.text
    staff.post(url, {name: values[0] for name, values in fields_of(refused).items()})
    assert Questionnaire(play.record.exercise).find("plan").text == "Second."


def test_complete_begun_and_silent_groups_are_told_apart(play):
    for key in STATEMENTS:
        say(play, play.belize, key, "n/a")
    say(play, play.honduras, "went-well", "The radio", "text")
    say(play, play.cuba, "plan", "yes")
    say(play, play.cuba, "plan", "")
    found = results(play.record)
    kinds = [[reply.group for reply in kind] for kind in (found.complete, found.begun, found.silent)]
    assert kinds == [[play.belize], [play.honduras], [play.cuba]]
    assert all(each.percent_yes is None for each in found.statements)


def test_halves_round_up():
    assert [percent(1, 8), percent(5, 8), percent(2, 3), percent(1, 3)] == [13, 63, 67, 33]


def test_findings_figures_and_tables(play):
    for group, answer in zip(play.groups, ("no", "no", "yes"), strict=True):
        say(play, group, "plan", answer)
        say(play, group, "tools", "yes")
    say(play, play.belize, "plan", "=Sólo un borrador", "text")
    record = play.record
    worst = f"Two of the three groups that answered said no to “{PLAN}”"
    assert for_report.headlines(record, None) == ["No group completed the survey.", worst]
    strength, gap, *own = for_report.proposals(record)
    assert (strength.verdict, gap.text) == ("strength", "The groups themselves report gaps in the response plan.")
    assert gap.evidence == (f"Belize and Honduras said no to “{PLAN}” Belize wrote: “=Sólo un borrador”",)
    assert [each.group for each in own] == [play.belize, play.honduras]
    assert "Belize" not in str(own[1])
    assert [each.value for each in for_report.indicators(record)] == ["0 of 3", "67% of 6"]
    counts, answers, _replies = for_report.tables(record)
    assert counts.rows[2] == [3, PLAN, "Asked", 1, 2, 0, 0, 33]
    assert answers.rows[0] == ["Belize", 3, PLAN, "Asked", "No", "=Sólo un borrador"]


def test_a_groups_report_holds_nothing_of_another(play):
    assert not has_annex(play.record, "survey")
    say(play, play.belize, "plan", "yes")
    say(play, play.cuba, "plan", "no")
    say(play, play.cuba, "plan", "Never written", "text")
    own = printed(play, play.belize)
    assert f"{PLAN} Yes" in own
    assert not any(word in own for word in ("Cuba", "Honduras", "Never written"))
    assert [has_annex(play.record, "survey", only) for only in (None, play.honduras)] == [True, False]


def test_a_rehearsal_leaves_some_groups_silent_and_more_groups_cost_no_more_queries(facilitator):
    staff, queries = signed_in(facilitator), []
    for count in (6, 48):
        play = Tabletop(facilitator, list(TERRITORIES)[:count])
        simulated.play(play.exercise)
        simulated.play(play.exercise)
        with CaptureQueriesContext(connection) as captured:
            staff.get(reverse("survey", args=[play.exercise.pk]))
        queries.append(len(captured))
    found = results(play.record)
    assert (len(found.complete), len(found.begun), len(found.silent)) == (36, 4, 8)
    assert queries[0] == queries[1]
