"""What the brief says. Mexico's first wave is at 14:57, Honduras's at 14:15, and Barbados has none."""

import re
from datetime import date

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from evaluations.documents.edition import Edition
from evaluations.findings.edits import fingerprint, save_row
from evaluations.findings.ratings import summary_of
from evaluations.findings.services import accept, proposed, review
from evaluations.models.findings import Action, Finding
from evaluations.report.brief.coasts import Result
from evaluations.report.brief.document import brief_body
from evaluations.report.brief.scorecard import scores
from evaluations.report.brief.type_size import Column
from evaluations.report.brief.verdict import computed_verdict
from evaluations.report.tables import all_tables
from exercises.control import controls
from exercises.procedures.store import save_procedure
from injects.procedures.procedure import Procedure
from tests.exercises.test_outcomes import SENT, game, issue
from tests.support.tabletop import signed_in


def words(play, only=None):
    html = re.sub(r"<figure.*?</figure>", "", brief_body(play.record, Edition(only)), flags=re.DOTALL)
    return " ".join(strip_tags(html.replace("<", " <")).split())


def score_of(play, group):
    return scores(play.record, group)[0]


@pytest.fixture
def ended(facilitator):
    """Mexico warned at 14:28, a minute too late for Cozumel. Honduras and Jamaica warned at once."""
    play = game(facilitator)
    mexico, honduras, jamaica, _barbados = play.groups
    for group, time in ((honduras, (14, 7)), (jamaica, (14, 7)), (mexico, (14, 28))):
        issue(play, group, "warning", time)
    play.do(controls.end)
    return play


def test_the_verdict_counts_threatened_countries_and_blames_none_that_had_no_chance(ended):
    assert computed_verdict(ended.record) == (
        "The warning came in time for 1 of the 3 threatened countries; in 1, people were left in harm’s way (Mexico); "
        "in 1, the wave was too close to get everyone out (Honduras)."
    )
    assert [(str(each.group), each.warning.headline) for each in scores(ended.record, None)] == [
        ("Mexico", "✖ Not warned in time"),
        ("Honduras", "Too close to get out in time"),
        ("Jamaica", "✔ Warned in time"),
        ("Barbados", "Not threatened"),
    ]
    assert [each.headline for each in score_of(ended, ended.groups[3]).targets] == ["–"] * 3


def test_a_country_is_judged_by_its_own_evacuation_time_and_the_others_are_starred(ended):
    mexico = ended.groups[0]
    assert "had 29 min, needs 30" in score_of(ended, mexico).warning.detail
    assert "*" not in words(ended)
    assert "the targets are our defaults" in words(ended)
    save_procedure(mexico, Procedure(usual_evacuation_minutes=15))
    assert score_of(ended, mexico).coast.result == Result.IN_TIME
    assert re.findall(r"(\w+)\*", words(ended)) == ["Honduras", "Jamaica"]
    assert "our defaults" not in words(ended, mexico)


@pytest.mark.parametrize(
    ("procedure", "headline", "detail"),
    [
        (Procedure(issue_within_minutes=15), "✔ Met", "12 min, target 15"),
        (Procedure(issue_within_minutes=5), "✖ Missed", "12 min, target 5"),
        (Procedure(), "Not judged", "12 min, target 10"),
        (Procedure(issue_within_minutes=None), "–", "no target"),
    ],
)
def test_the_time_to_issue_is_set_against_the_countrys_own_target(facilitator, procedure, headline, detail):
    play = game(facilitator, up_to=2)
    honduras = play.groups[1]
    save_procedure(honduras, procedure)
    play.wait(minutes=12)
    play.issue(honduras, "warning", **SENT)
    mark = score_of(play, honduras).targets[0]
    assert (mark.headline, mark.detail) == (headline, detail)


def test_an_office_is_counted_with_its_country_and_is_not_timed_for_the_alert_from_above(facilitator):
    play = game(facilitator, countries=("MX", "HN", "JM", "BB"))
    mexico, _honduras, jamaica, _barbados = play.groups
    office = play.exercise.groups.create(name="Kingston", territory_key="JM", above=jamaica, position=9)
    issue(play, jamaica, "warning", (14, 7))
    play.do(controls.end)
    assert "1 of the 3 threatened countries" in computed_verdict(play.record)
    assert score_of(play, office).coast.result == Result.IN_TIME
    assert score_of(play, office).targets[0].detail == "by the office above"
    assert score_of(play, mexico).targets[0].headline == "✖ Missed"


def test_nothing_is_called_late_before_the_end(facilitator):
    play = game(facilitator)
    issue(play, play.groups[2], "warning", (14, 7))
    text = words(play)
    assert "so far, the alert covers 1 of the 3 threatened countries" in text
    assert "Interim" in text
    assert "Not warned in time" not in text


def test_an_exercise_that_has_not_started_says_so(play):
    text = words(play)
    for said in ("Not started", "nothing to judge", "accepted no finding", "No corrective action was planned"):
        assert said in text
    assert "Scorecard" not in text


def test_it_has_only_accepted_findings_and_open_actions_and_counts_the_rest(ended):
    for number, state in enumerate(["proposed", "dismissed", *["accepted"] * 4]):
        Finding.objects.create(exercise=ended.exercise, state=state, verdict="improvement", text=f"Point {number}")
    Action.objects.create(exercise=ended.exercise, issue="Undated")
    Action.objects.create(exercise=ended.exercise, issue="Dated", owner="Police", due_on=date(2020, 1, 2))
    Action.objects.create(exercise=ended.exercise, issue="Finished", status="done")
    text = words(ended)
    assert re.findall(r"Point (\d)", text) == ["2", "3", "4"]
    assert "The full report has 1 other finding." in text
    assert re.search(
        r"Dated Police .*2020 Overdue Undated Nobody named No date The full report has 1 other action", text
    )


def test_a_groups_own_copy_names_no_other_group(ended):
    save_row(summary_of(ended.record), verdict="Jamaica was quick, and Mexico was not.")
    assert "Jamaica was quick" in words(ended)
    own = words(ended, ended.groups[0])
    assert "was quick" not in own
    assert "threatened zones" in own
    assert not re.search("Jamaica|Barbados", own)
    save_row(summary_of(ended.record), verdict="Mexico must be quicker.")
    assert "Mexico must be quicker." in words(ended, ended.groups[0])


def test_an_all_clear_in_danger_is_in_the_verdict_and_is_no_update(facilitator):
    play = game(facilitator, up_to=2)
    jamaica = play.groups[2]
    play.issue(jamaica, "warning", **SENT)
    for number in (2, 3):
        play.wait(minutes=1)
        play.do(controls.next_round, play.round(number))
        play.do(controls.release, play.round(number + 1))
    play.wait(minutes=2)
    play.issue(jamaica, "all-clear", **SENT)
    play.do(controls.end)
    assert computed_verdict(play.record).endswith("; an alert was lifted while the threat stood (Jamaica).")
    assert computed_verdict(play.record, jamaica).endswith("; however, the alert was lifted while the threat stood.")
    assert [each.headline for each in score_of(play, jamaica).targets[1:]] == ["–", "✖ Missed"]
    proposals = proposed(play.record)
    accept(play.exercise, proposals, {each.row.uid: each.figures for each in review(play.record, proposals)})
    text = words(play)
    assert "Jamaica gave the all clear while the threat stood. All clear at" in text
    assert "“Time to issue” is time in the room" in text


def test_a_typed_verdict_is_in_the_data_files(ended):
    save_row(summary_of(ended.record), verdict="We were late.")
    table = next(each for each in all_tables(ended.record) if each.key == "summaries")
    assert [dict(zip(table.headings, row, strict=True))["Verdict"] for row in table.rows] == ["We were late."]


def test_evidence_is_cut_after_a_sentence_and_never_within_a_name():
    text = "Late. Zones: " + ", ".join(["La Coloma"] * 30)
    assert Column(60, 9).clip(text, 2, at_sentence=True) == "Late.\N{NO-BREAK SPACE}…"


def test_a_verdict_follows_the_figures_until_reworded_and_survives_other_edits(ended, facilitator):
    client, url = signed_in(facilitator), reverse("verdict", args=[ended.exercise.pk])
    computed = computed_verdict(ended.record)
    assert computed in client.get(url).text
    # As a page shows it that was opened before the figures changed.
    old = {"verdict_seen": fingerprint(""), "offered": fingerprint("Old figures.")}
    assert client.post(url, old | {"verdict": "Old figures."}).status_code == 302
    assert summary_of(ended.record).verdict == ""

    client.post(url, old | {"verdict": "We were\r\nlate."})
    client.post(reverse("objectives", args=[ended.exercise.pk]), {"summary-text": "A long day."})
    assert (summary_of(ended.record).verdict, summary_of(ended.record).text) == ("We were late.", "A long day.")

    for refused in ("Mine.", "Long. " * 100):
        assert refused.strip() in client.post(url, old | {"verdict": refused}).text
        assert summary_of(ended.record).verdict == "We were late."
    client.post(url, {"verdict_seen": fingerprint("We were late."), "verdict": ""})
    assert computed in words(ended)


@pytest.mark.parametrize("text", ["Sirens failed. " * 50, "W" * 500, "a " + "字" * 500])
def test_a_clipped_text_fits_and_shows_the_cut(text):
    column = Column(60, 9)
    short = column.clip(text, 3)
    assert (column.lines(short), short[-1]) == (3, "…")
    assert text.startswith(short[:-1].rstrip())
    assert column.clip(short, 3) == short
