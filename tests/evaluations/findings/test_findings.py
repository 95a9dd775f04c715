from dataclasses import replace

import pytest
from django.utils import translation

from evaluations.common.results import Proposal, Subject, Verdict, merged
from evaluations.findings import services
from evaluations.findings.observations import observations
from evaluations.findings.plan import actions
from evaluations.findings.ranking import leading, ranked
from evaluations.findings.reporting import for_report
from evaluations.measures import MEASURES
from evaluations.models.findings import Finding
from evaluations.templatetags.findings import unless_named_in
from tests.evaluations.findings.desk import words
from tests.support.forms import fields_of

SLOW = Proposal("slow", Verdict.IMPROVEMENT, "2 groups got the fax late.", ("Median 9 min",), "Test the fax monthly.")
SLOWER = replace(SLOW, text="3 groups got the fax late.", evidence=("Median 12 min",))


class Figures(list):
    """A measure whose proposals a test chooses."""

    def proposals(self, record):
        return list(self)


@pytest.fixture
def figures(monkeypatch):
    for name in list(MEASURES):
        monkeypatch.setitem(MEASURES, name, Figures())
    monkeypatch.setitem(MEASURES, "test", Figures([SLOW]))
    return MEASURES["test"]


def reviewed(play):
    return services.review(play.record, services.proposed(play.record))


def press(desk, do, each=None, **fields):
    each = each or reviewed(desk.play)[0]
    fields |= {"do": do, "finding": f"{each.row.uid} {each.figures}"}
    return words(desk.client.post(desk.url("findings"), fields, follow=True).text)


def printed(desk, *names, only=None):
    return desk.report(*names or ["objectives"], only=only, proposals=None)


def test_a_proposal_reaches_the_report_only_while_it_is_accepted(desk, figures):
    assert "2 groups got the fax late. Evidence and objective Median 9 min" in desk.read("findings")
    assert "fax" not in printed(desk)
    for _click in range(2):
        press(desk, "accept", objective=desk.objective(2))
    assert printed(desk).endswith("come in. Areas for improvement 2 groups got the fax late. Median 9 min")
    press(desk, "reopen")
    assert "fax" not in printed(desk)
    assert "Dismissed 1" in press(desk, "dismiss")
    assert "Dismissed" not in press(desk, "reopen")
    assert reviewed(desk.play)[0].is_waiting


def test_figures_that_changed_since_the_page_was_drawn_are_not_accepted(play, desk, figures):
    [seen] = reviewed(play)
    figures[0] = SLOWER
    assert "left as it was" in press(desk, "accept", seen)
    assert reviewed(play)[0].is_waiting


def test_a_finding_whose_figures_change_is_marked_until_it_is_refreshed(play, desk, figures):
    press(desk, "accept")
    figures[0] = SLOWER
    assert "Out of date: 2 groups got the fax late." in printed(desk)
    assert printed(desk).endswith("They now say: 3 groups got the fax late. Median 12 min")
    assert "Median 9" not in printed(desk)
    assert ("The figures behind 1 accepted finding have changed.", "findings") in for_report.still_to_do(play.record)

    press(desk, "accept")
    assert printed(desk).endswith("Areas for improvement 3 groups got the fax late. Median 12 min")


def test_a_reworded_finding_is_refreshed_only_by_looking_at_its_wording(play, desk, figures):
    url = desk.url("edit-finding", reviewed(play)[0].row.uid)
    desk.save(url, text="Fax is slow for two.")
    figures[0] = SLOWER
    press(desk, "accept")
    assert "Out of date: Fax is slow for two." in printed(desk)
    desk.save(url, text="Fax is slow for three.")
    assert printed(desk).endswith("Areas for improvement Fax is slow for three. Median 12 min")


def test_saving_a_stale_finding_unchanged_takes_the_new_wording(play, desk, figures):
    press(desk, "accept")
    figures[0] = SLOWER
    desk.save(desk.url("edit-finding", reviewed(play)[0].row.uid))
    assert printed(desk).endswith("Areas for improvement 3 groups got the fax late. Median 12 min")


def test_a_reopened_proposal_is_edited_from_todays_wording(play, desk, figures):
    press(desk, "accept")
    press(desk, "reopen")
    figures[0] = SLOWER
    desk.save(desk.url("edit-finding", reviewed(play)[0].row.uid), text="Three were late.")
    assert printed(desk).endswith("Three were late. Median 12 min")


def test_a_finding_no_longer_proposed_can_be_kept_without_its_evidence(play, desk, figures):
    press(desk, "accept")
    figures.clear()
    assert "no longer show it" in printed(desk)
    desk.save(desk.url("edit-finding", reviewed(play)[0].row.uid))
    assert printed(desk).endswith("Areas for improvement 2 groups got the fax late.")


def test_wording_survives_its_proposal_going_while_it_is_typed(play, desk, figures):
    url = desk.url("edit-finding", reviewed(play)[0].row.uid)
    typed = desk.open(url) | {"text": "My own long words."}
    figures.clear()
    again = desk.client.post(url, typed)
    assert "the figures changed while you were writing" in again.text
    desk.client.post(url, fields_of(again))
    assert printed(desk).endswith("Areas for improvement My own long words.")


def test_another_language_does_not_make_a_finding_stale(play, desk, figures):
    press(desk, "accept")
    with translation.override("es"):
        [each] = services.review(play.record, [replace(SLOW, key="test:slow", text="2 grupos, tarde.")])
    assert (each.is_accepted, each.is_stale) == (True, False)


def test_proposals_for_groups_are_accepted_together_and_go_only_to_their_own_reports(play, desk, figures):
    figures[:] = [replace(SLOW, text=f"Late by {n} min.", group=group) for n, group in enumerate(play.groups, 4)]
    assert "Late by" not in desk.read("findings")
    assert "Late by 4 min." in desk.read("findings", group=play.belize.pk)
    desk.client.post(desk.url("findings"), desk.open(desk.url("findings")) | {"do": "accept"})
    assert "Late by" not in printed(desk)
    assert [n for n in (4, 5, 6) if f"Late by {n}" in printed(desk, only=play.cuba)] == [6]
    desk.client.post(desk.url("findings"), {"do": "reopen-groups"})
    assert [each.is_waiting for each in reviewed(play)] == [True] * 3


def test_an_observation_becomes_one_finding_and_that_one_action(play, desk, figures):
    play.reach(1)
    desk.observe("No list of numbers", kind="improvement", group_id=play.cuba.pk, objective=desk.objective(1))
    url = f"{desk.url('add-finding')}?observation={observations(play.record)[0].uid}"
    for _visit in range(2):
        desk.save(url)
        press(desk, "plan")
    assert printed(desk).count("Cuba: No list of numbers Observed by an evaluator at 14:07 UTC, scenario time.") == 1
    [action] = actions(play.record)
    assert (action.issue, action.group, action.objective) == ("No list of numbers", play.cuba, desk.objective(1))


def test_an_action_starts_from_the_proposals_remedy_and_follows_its_figures(play, desk, figures):
    press(desk, "accept")
    press(desk, "plan")
    assert [row.remedy for row in actions(play.record)] == ["Test the fax monthly."]
    figures[0] = SLOWER
    assert "2 groups got the fax late. The figures behind this have since changed." in printed(desk, "plan")
    press(desk, "accept")
    assert "3 groups got the fax late. Test the fax monthly." in printed(desk, "plan")


def test_a_finding_of_ones_own_sent_twice_is_stored_once(play, desk, figures):
    url = desk.url("add-finding", group=play.belize)
    typed = desk.open(url) | {"text": "Good teamwork", "verdict": "strength"}
    assert [desk.client.post(url, typed).status_code for _click in range(2)] == [302, 302]
    assert printed(desk).count("Belize: Good teamwork") == 1


def named(name, subject, reach=1, verdict=Verdict.IMPROVEMENT):
    return Proposal(name, verdict, name, (), subject=subject, reach=reach)


def order(findings):
    return [each.row.text for each in findings]


@pytest.fixture
def several(desk, figures):
    figures[:] = [
        named("forms", Subject.EXERCISE, 48),
        named("praise", Subject.LIVES, 48, Verdict.STRENGTH),
        named("survey", Subject.OPINION, 48),
        named("fax", Subject.WORD, 20),
        named("all clear", Subject.LIVES, 1),
        named("unwarned", Subject.LIVES, 2),
    ]
    desk.save(desk.url("add-finding"), text="own", verdict="improvement")
    return {each.row.text: each for each in reviewed(desk.play)}


def test_lives_come_first_and_the_exercises_own_forms_never_lead(play, desk, several):
    assert order(ranked(reviewed(play))) == ["unwarned", "all clear", "own", "fax", "survey", "praise", "forms"]
    assert order(leading([several["forms"], several["praise"]])) == ["praise"]
    press(desk, "dismiss", several["all clear"])
    shown = desk.client.get(desk.url("findings")).context["overview"]
    assert order(shown.first) == ["unwarned", "own", "fax"]
    assert {fold.key: order(fold.findings) for fold in shown.folds} == {
        "opinion": ["survey"],
        "strengths": ["praise"],
        "exercise": ["forms"],
        "dismissed": ["all clear"],
    }


def test_an_evaluator_puts_a_finding_first_and_takes_that_back(play, desk, several):
    def brief():
        return order(leading(services.accepted(reviewed(play), None)))

    press(desk, "accept", several["unwarned"])
    press(desk, "accept-first", several["survey"])
    press(desk, "first", several["own"])
    assert brief() == ["own", "survey", "unwarned"]
    press(desk, "unpin", several["own"])
    assert brief() == ["survey", "unwarned", "own"]
    for do in ("reopen", "first", "accept"):
        press(desk, do, several["survey"])
    assert brief() == ["unwarned", "own", "survey"]


def test_a_changed_finding_keeps_its_place_and_a_vanished_one_leaves_the_brief(play, desk, figures, several):
    for name in ("unwarned", "all clear"):
        press(desk, "accept-first", several[name])
    figures[-2:] = [replace(figures[-1], evidence=("Cuba too",))]
    first = leading(services.accepted(reviewed(play), None))
    assert [(each.row.text, each.is_stale) for each in first] == [("unwarned", True), ("own", False)]


def test_a_finding_accepted_in_earlier_words_is_not_changed_until_its_figures_are(play, desk, figures):
    press(desk, "accept")
    press(desk, "plan")
    Finding.objects.update(edition=0)
    figures[0] = replace(SLOW, text="Fax was late for two.", evidence=("The median was 9 min 00 s",), remedy="Test it.")
    assert printed(desk).endswith("Areas for improvement Fax was late for two. The median was 9 min 00 s")
    assert "Fax was late for two. Test it." in printed(desk, "plan")
    for evidence in ("The median was 12 min", "The median was 9 min in Cuba", "Warning: 9 min"):
        figures[0] = replace(figures[0], evidence=(evidence,))
        assert reviewed(play)[0].is_stale


def test_a_finding_in_todays_words_is_changed_by_any_word(play, desk, figures):
    press(desk, "accept")
    figures[0] = replace(SLOW, text="Every group got the fax late.")
    assert reviewed(play)[0].is_stale


def test_a_part_that_was_accepted_alone_stays_apart_with_its_action(play, desk, figures):
    press(desk, "accept")
    press(desk, "plan")
    email = replace(SLOW, key="email", text="Email was late.")
    figures[:] = [merged("both", [SLOW, email], text="Fax and email were late.")]
    for language in ("en", "fr"):
        with translation.override(language):
            found = [(each.row.text, each.is_accepted, each.is_stale) for each in reviewed(play)]
        assert found == [(SLOW.text, True, False), (email.text, False, False)]
    assert [row.uid for row in actions(play.record)] == [reviewed(play)[0].row.action_uid]
    press(desk, "reopen")
    assert order(reviewed(play)) == ["Fax and email were late."]


def test_a_text_that_names_its_group_is_not_labelled_with_it(play):
    texts = ["Cuba waited.", "In CUBA, they waited.", "A scuba club waited."]
    assert [unless_named_in(play.cuba, text) for text in texts] == [None, None, play.cuba]
