"""Which questions a group is asked. Message 1 names Honduras and Belize, message 2 also Mexico, and none Barbados."""

import pytest
from django.template.loader import render_to_string

from evaluations.report.sections.content import chapters_of
from exercises.asking import answers_of, is_asked
from exercises.control import controls
from exercises.models import Exercise, Group, ReadingAid
from exercises.screens.fragments import Fragments
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer
from injects.scenarios.questions import Question
from tests.support.tabletop import WITHOUT_WAVES, Tabletop


@pytest.fixture
def play(facilitator):
    play = Tabletop(facilitator, ("BZ", "HN", "MX", "BB"), WITHOUT_WAVES)
    play.mexico, play.barbados = play.groups[2:]
    return play


def unasked(play, group, round):
    return [each.number for each in answers_of(play.record, group, play.round(round).inject) if not each.asked]


def screen(play, kind, **who) -> Fragments:
    viewer = Viewer(kind, play.exercise.pk, "en", **who)
    return render_screens({viewer})[viewer]


def test_a_question_with_no_condition_is_stored_as_it_always_was():
    assert {"name", "asked_if"}.isdisjoint(Question(text="Why?").model_dump())


def test_nobody_is_asked_who_gets_a_product_that_they_will_not_issue(play):
    play.reach(2)
    assert unasked(play, play.belize, 1) == unasked(play, play.belize, 2) == []
    play.answer(play.belize, 1, 2, "no")
    assert unasked(play, play.belize, 1) == []
    play.answer(play.belize, 1, 4, "no")
    play.answer(play.belize, 2, 3, "none")
    assert (unasked(play, play.belize, 1), unasked(play, play.belize, 2)) == ([5, 6], [4, 5, 6])
    assert is_asked(play.record, play.belize, play.round(1).inject, 5, given={4: ["yes"]})


def test_a_question_with_an_answer_or_a_comment_stays_until_that_is_cleared(play):
    play.reach(1)
    first = play.answer(play.belize, 1, 5, "public")
    play.answer(play.belize, 1, 6, comment="By radio")
    play.answer(play.belize, 1, 4, "no")
    assert unasked(play, play.belize, 1) == []
    play.answer(play.belize, 1, 5, replaces=[first.standing[0].uid])
    assert unasked(play, play.belize, 1) == [5]


def test_beside_the_question_on_height_only_the_groups_own_answer_counts(play):
    play.reach(3)
    assert unasked(play, play.barbados, 3) == unasked(play, play.mexico, 3) == [6]
    for group in (play.barbados, play.mexico):
        play.answer(group, 3, 1, "no-threat")
        assert unasked(play, group, 3) == [2, 4, 6]


def test_a_group_with_no_alert_may_raise_one_once_it_has_read_of_a_threat(play):
    play.reach(3)
    play.answer(play.mexico, 3, 1, "1-3m")
    assert unasked(play, play.mexico, 3) == []
    play.reach(4)
    assert unasked(play, play.mexico, 4) == [4]


def test_the_alert_is_that_in_force_when_the_inject_came(play):
    play.reach(2)
    play.issue(play.belize, "warning")
    play.wait(minutes=1)
    play.reach(3)
    play.wait(minutes=1)
    play.issue(play.belize, "all-clear")
    play.issue(play.mexico, "warning")
    assert (unasked(play, play.belize, 3), unasked(play, play.mexico, 3)) == ([], [6])


def test_an_office_under_a_warning_from_above_has_an_alert(play):
    Group.objects.filter(pk=play.mexico.pk).update(name="Town", territory_key="BZ", above=play.belize)
    play.reach(2)
    play.issue(play.belize, "warning")
    play.wait(minutes=1)
    release = play.reach(4)
    release.on_paper = True
    release.save()
    assert unasked(play, play.record.groups[play.mexico.pk], 4) == []


def test_what_the_reading_aid_has_shown_leaves_questions_out(play):
    play.reach(5)
    assert unasked(play, play.honduras, 3) == [2, 6]
    assert (unasked(play, play.barbados, 4), unasked(play, play.barbados, 5)) == ([2, 3, 4], [3])
    # Its wave has come too, but that is the answer to the question before.
    assert (unasked(play, play.honduras, 4), unasked(play, play.honduras, 5)) == ([4], [])
    play.answer(play.honduras, 4, 1, "yes")
    assert unasked(play, play.honduras, 4) == [2, 4]


def test_with_no_reading_aid_only_the_groups_earlier_answer_does(play):
    Exercise.objects.update(reading_aid=ReadingAid.NEVER)
    play.reach(5)
    assert (unasked(play, play.honduras, 3), unasked(play, play.barbados, 5)) == ([6], [])
    play.answer(play.barbados, 3, 1, "no-threat")
    assert unasked(play, play.barbados, 5) == [3]
    inject = play.round(5).inject_id
    rules = screen(play, Kind.GROUP, group_id=play.barbados.pk, token=play.barbados.token)[f"left-out-{inject}"]
    after = {"answer": f"answer-{play.round(3).inject_id}-1", "values": ["no-threat", "under-0.3m"]}
    assert rules == {"data": {"3": [after]}}


def test_the_console_the_projector_and_the_report_count_it_as_not_asked(play, facilitator):
    play.reach(1)
    for number, value in {1: "Calm", 2: "no", 3: "ptwc", 4: "no", 7: "Nothing"}.items():
        play.answer(play.barbados, 1, number, value)
    console = screen(play, Kind.CONSOLE, user_id=facilitator.pk)
    assert "5 of 5 answered" in console[f"tile-{play.barbados.pk}"]["html"]
    row = console[f"answers-{play.barbados.pk}"]["html"]
    assert (row.count("Not asked"), row.count("No answer")) == (2, 0)

    play.do(controls.open_report_back, play.round(1))
    play.exercise.rounds.update(slide=5)
    stage = "".join(map(str, screen(play, Kind.PROJECTOR, token=play.exercise.projector_token).values()))
    silent, unasked = stage.split("No answer")[1].split("</ul>")[0].split("Not asked")
    assert (silent.count(" · "), "Barbados" in silent, "Barbados" in unasked) == (2, False, True)

    (chapter,) = chapters_of(play.record, play.barbados)
    assert (chapter.answered, len(chapter.asked)) == (5, 5)
    annex = render_to_string("report/answers.html", {"wrote": [chapter], "record": play.record})
    assert (annex.count('class="asked"'), annex.count("left unanswered")) == (5, 0)
