from dataclasses import replace
from datetime import timedelta

import pytest
from django.urls import reverse

from evaluations.decisions.lead_time import decisions
from evaluations.documents.layout import Progress
from evaluations.report.pdf import render_pdf
from evaluations.report.sections.headlines import headlines
from exercises.control import controls, corrections
from exercises.responses import products
from tests.support.tabletop import at, pdf_text, signed_in

pytestmark = pytest.mark.slow


def leads(play, group):
    return [(alert.product.level, alert.lead) for alert in decisions(play.record, group).alerts]


def text_of(play):
    return pdf_text(render_pdf(play.record.exercise, Progress()))


def test_a_warning_in_the_minute_of_1430_gives_belize_75_minutes(play):
    play.reach(3)
    play.wait(minutes=5, seconds=59)
    play.issue(play.belize, "warning")
    play.issue(play.honduras, "warning")
    assert leads(play, play.belize) == [("warning", 75)]
    assert leads(play, play.honduras) == [("warning", -15)]


def test_a_watch_has_no_lead_time_and_a_raised_advisory_has_two(play):
    play.reach(2)
    for level in ("watch", "advisory", "advisory", "warning", "warning"):
        play.wait(minutes=1)
        play.issue(play.belize, level)
    assert leads(play, play.belize) == [("advisory", 96), ("warning", 94)]


def test_a_withdrawn_product_counts_for_nothing(play):
    play.reach(2)
    products.withdraw_product(play.issue(play.belize, "warning"), play.envelope())
    assert leads(play, play.belize) == []
    assert play.record.current_product(play.belize) is None


def test_the_first_wave_is_not_lost_when_later_messages_drop_it(play):
    play.reach(5)
    assert decisions(play.record, play.cuba).first_wave.place == "CIENFUEGOS"


def test_findings_count_who_was_in_time(play):
    play.reach(3)
    play.issue(play.belize, "warning")
    play.issue(play.honduras, "warning")
    assert headlines(play.record)["Decisions"][:3] == [
        "One of the three groups with a forecast wave issued a warning or advisory before it arrived.",
        "Honduras did not alert until the first wave had arrived.",
        "Cuba issued no warning or advisory.",
    ]


def test_the_pdf_sets_keys_beside_answers_and_keeps_all_that_was_typed(play):
    play.reach(2)
    play.answer(play.belize, 2, 1, "09:45", comment="Local time")
    play.answer(play.honduras, 2, 1, "very soon")
    play.answer(play.honduras, 2, 6, "Évacuez <b>Cortés</b>")
    play.answer(play.honduras, 2, 6, "¡Aléjense de la costa!")
    play.do(controls.open_report_back, play.round(2))
    play.answer(play.cuba, 2, 1, "n/a")
    text = text_of(play)
    assert "09:45 UTC — Local time Key: 15:45 UTC at Belize City · differs" in text
    assert "very soon (as typed) Key: 14:15 UTC at Puerto Cortes 6." in text
    assert "¡Aléjense de la costa! On another device: Évacuez <b>Cortés</b>" in text
    assert "(last changed after discussion closed) No time is given for our country Key: No arrival time" in text
    assert "Interim: the exercise had not ended" in text


def test_the_pdf_gives_both_clocks_for_a_product_from_a_screen_that_was_behind(play):
    play.reach(3)
    last_heard = play.envelope().anchor
    play.reach(4)
    play.wait(minutes=5)
    products.issue_product(play.belize, replace(play.envelope(), anchor=last_heard), level="warning")
    assert (
        "14:30 UTC · 08:30 local This is the time its screen showed; the room's clock had moved on to 17:35"
        in text_of(play)
    )


def test_a_report_on_an_exercise_not_yet_started_says_so(play):
    assert "Not started" in text_of(play)


def test_a_wrong_release_can_be_wholly_undone(play):
    play.reach(3)
    play.wait(minutes=5)
    wrong = play.reach(4)
    play.issue(play.belize, "warning")
    play.do(corrections.recall, wrong)
    assert leads(play, play.belize) == [("warning", -105)]
    for _ in range(2):
        play.do(corrections.undo_jump)
        play.do(corrections.back_to_discussion, play.round(3))
        play.wait(minutes=1)
    play.issue(play.cuba, "advisory")
    assert (leads(play, play.belize), leads(play, play.cuba)) == ([("warning", 75)], [("advisory", 58)])
    assert play.round(3).timer_ends - play.clock.elapsed == timedelta(minutes=8)
    assert "Time corrected by the facilitator from 17:30 UTC. The clock was set back" in text_of(play)


def test_a_jump_is_no_longer_undone_once_its_inject_is_released_again(play):
    play.do(corrections.recall, play.reach(4))
    play.do(controls.release, play.round(4))
    play.wait(minutes=3)
    play.do(corrections.undo_jump)
    assert play.clock.scenario_time == at(17, 33)


def test_a_product_after_the_end_counts_only_once_a_facilitator_dates_it(play, facilitator):
    play.reach(4)
    play.do(controls.end)
    url = reverse("correction", args=[play.exercise.pk, play.issue(play.belize, "warning").uid])
    assert leads(play, play.belize) == []
    client = signed_in(facilitator)
    assert "Give a time from 14:00 UTC to 17:30 UTC" in client.post(url, {"time": "9:30", "reason": "On paper"}).text
    for time in ("14:40", "14:30"):
        client.post(url, {"time": time, "reason": "On paper"})
    text = text_of(play)
    assert "75 min*" in text.replace(" *", "*")
    assert "Time corrected by the facilitator from 17:30 UTC. On paper" in text


def test_an_alert_chosen_but_never_issued_is_told_apart_from_silence(play):
    play.reach(2)
    for group in (play.belize, play.honduras):
        play.answer(group, 2, 3, "advisory")
    play.issue(play.honduras, "warning")
    assert [play.record.unissued_level(group) for group in play.groups] == ["advisory", None, None]
    assert "Belize chose an alert when answering, but never issued it." in headlines(play.record)["Decisions"][1]


def test_answers_given_with_the_reading_aid_in_view_stay_out_of_the_headline(play):
    play.reach(2)
    play.answer(play.honduras, 2, 1, "15:28")
    play.do(controls.open_report_back, play.round(2))
    play.answer(play.belize, 2, 1, "15:45")
    assert any("matches no answer given during discussion" in line for line in headlines(play.record)["Answers"])
