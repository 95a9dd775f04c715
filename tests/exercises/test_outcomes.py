"""How each zone fared. Mexico is named at 14:25, with 1 to 3 m at Cozumel at 14:57; Puerto Cortés has 14:15."""

import re

import pytest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import strip_tags

from exercises.control import controls
from exercises.models import Group, Product
from exercises.outcomes import Excuse, Fate, outcomes
from exercises.procedures.store import save_procedure
from exercises.screens.group import outcome_fragments
from exercises.screens.viewers import Kind, Viewer
from injects.procedures.procedure import Procedure
from injects.scenarios.scenario import library
from tests.support.tabletop import SCENARIO, WITHOUT_WAVES, Tabletop, at, device_of

COZUMEL, TAMAULIPAS = "mx-cozumel", "mx-tamaulipas"
SENT = {"recipients": ["public"], "channels": ["sms"], "must_be_complete": True}


def game(facilitator, scenario=WITHOUT_WAVES, countries=("MX", "HN", "JM", "BB"), up_to=5):
    play = Tabletop(facilitator, countries, scenario)
    play.reach(up_to)
    return play


def issue(play, group, level, time, **details):
    """Issue a product, and date it as a facilitator's correction would."""
    play.wait(seconds=1)
    product = play.issue(group, level, **SENT | details)
    Product.objects.filter(pk=product.pk).update(stamped_at=product.scenario_time, scenario_time=at(*time))


def outcome_in(play, group, key=None):
    return next(each for each in outcomes(play.record, group) if key in (None, each.zone.key))


def words(play, group):
    html = render_to_string("group/outcome.html", {"group": group, "outcomes": outcomes(play.record, group)})
    return " ".join(strip_tags(html).split())


@pytest.mark.parametrize(
    ("products", "fate", "lead"),
    [
        ([], Fate.UNWARNED, None),
        ([("watch", (14, 26))], Fate.UNWARNED, None),
        ([("warning", (14, 27, 59))], Fate.GOT_OUT, 30),
        ([("warning", (14, 28))], Fate.TOO_SHORT, 29),
        ([("warning", (14, 57))], Fate.TOO_LATE, 0),
        ([("advisory", (14, 26))], Fate.NOT_EVACUATED, 31),
        ([("advisory", (14, 10)), ("warning", (14, 47))], Fate.TOO_SHORT, 10),
        ([("advisory", (14, 10)), ("warning", (15, 0))], Fate.NOT_EVACUATED, 47),
        ([("warning", (14, 10)), ("warning", (14, 50))], Fate.GOT_OUT, 47),
        ([("warning", (14, 10)), ("all-clear", (14, 40))], Fate.LIFTED, 47),
        ([("warning", (14, 10)), ("advisory", (14, 40))], Fate.LIFTED, 47),
        ([("warning", (14, 10)), ("cancellation", (14, 20)), ("warning", (14, 50))], Fate.TOO_SHORT, 7),
    ],
)
def test_a_zones_fate_follows_the_level_in_force_when_its_wave_came(facilitator, products, fate, lead):
    play = game(facilitator)
    for level, time in products:
        issue(play, play.groups[0], level, time)
    found = outcome_in(play, play.groups[0], COZUMEL)
    assert (found.fate, found.lead_minutes, found.excuse) == (fate, lead, None)


def test_the_time_needed_is_the_procedures(facilitator):
    play = game(facilitator)
    issue(play, play.groups[0], "warning", (14, 40), zones=[COZUMEL])
    save_procedure(play.groups[0], Procedure(usual_evacuation_minutes=15))
    assert "Cozumel: 1 to 3 m · first wave at 14:57 UTC · 09:57 local · 17 min to get out, 15 min needed" in words(
        play, play.groups[0]
    )


@pytest.mark.parametrize(
    ("details", "why"),
    [
        ({"recipients": [], "channels": []}, "reached nobody (no recipient, no channel)"),
        ({"zones": []}, "reached nobody (no zone)"),
        ({"zones": [TAMAULIPAS]}, "was for other zones"),
        ({"unsafe": True}, "had a text that an evaluator marked unsafe"),
        ({"withdrawn_at": at(14, 27)}, "was withdrawn"),
    ],
)
def test_a_warning_that_did_not_count_says_why(facilitator, details, why):
    play = game(facilitator)
    issue(play, play.groups[0], "warning", (14, 26), **details)
    assert outcome_in(play, play.groups[0], COZUMEL).fate == Fate.UNWARNED
    assert f"Your “Warning” of 14:26 UTC · 09:26 local {why}." in words(play, play.groups[0])


def test_no_message_could_have_been_in_time_for_the_nearest_coast(facilitator):
    play = game(facilitator)
    issue(play, play.honduras, "warning", (14, 8))
    found = min(outcomes(play.record, play.honduras), key=lambda each: each.threat.first_wave)
    assert (found.fate, found.lead_minutes, found.excuse) == (Fate.TOO_SHORT, 7, Excuse.TOO_CLOSE)


def test_an_advisory_is_enough_for_a_small_wave_and_only_an_early_end_to_it_is_noted(facilitator):
    play = game(facilitator)
    jamaica, mexico = play.groups[2], play.groups[0]
    issue(play, jamaica, "advisory", (15, 40))
    issue(play, jamaica, "all-clear", (17, 0))
    found = outcome_in(play, jamaica)
    assert (found.fate, found.lifted_by.level) == (Fate.OFF_THE_BEACH, "all-clear")
    # Progreso's wave is listed for 19:07, after the final message.
    issue(play, mexico, "warning", (14, 26))
    issue(play, mexico, "cancellation", (18, 31))
    assert {(each.fate, each.lifted_by) for each in outcomes(play.record, mexico)} == {(Fate.GOT_OUT, None)}


def test_zones_that_fared_alike_share_a_line_and_the_worst_come_first(facilitator):
    play = game(facilitator, SCENARIO)
    mexico, barbados = play.groups[0], play.groups[3]
    issue(play, mexico, "warning", (14, 26), zones=[TAMAULIPAS, "mx-tabasco"])
    text = words(play, mexico)
    assert text.startswith("No alert reached people.")
    assert "Evacuated, but no dangerous wave came. Warning at 14:26 UTC · 09:26 local. Tamaulipas, Tabasco" in text
    assert text.index("Evacuated") < text.index("No dangerous wave came.") < text.index("Computed, not a forecast")
    assert words(play, barbados) == "No dangerous wave came. The whole coast"


def test_zones_share_a_line_only_if_the_same_is_true_of_them_whatever_their_bands(facilitator):
    play = game(facilitator, SCENARIO)
    mexico = play.groups[0]
    issue(play, mexico, "warning", (14, 26), zones=[COZUMEL])
    assert words(play, mexico).count("No alert reached people.") == 1
    Product.objects.update(unsafe=True)
    elsewhere, unsafe = words(play, mexico).split("No alert reached people.")[1:]
    assert re.search("for other zones. Costa Maya.*Cancún", elsewhere)
    assert "marked unsafe. Cozumel" in unsafe
    assert "Cancún" not in unsafe


def test_an_office_is_under_the_warning_of_the_office_above(facilitator):
    play = game(facilitator, up_to=1)
    mexico, office = play.groups[0], play.groups[3]
    Group.objects.filter(pk=office.pk).update(name="Port police", territory_key="", above=mexico)
    office.refresh_from_db()
    play.reach(5)
    assert (outcome_in(play, office).fate, outcome_in(play, office).excuse) == (Fate.UNWARNED, Excuse.NEVER_TOLD)
    issue(play, mexico, "warning", (14, 26))
    assert outcome_in(play, office).fate == Fate.GOT_OUT
    assert "from the office above (Mexico)" in words(play, office)
    Product.objects.update(unsafe=True)
    assert "local from Mexico had a text that an evaluator marked unsafe" in words(play, office)


@pytest.mark.slow
def test_another_countrys_own_bulletins_do_not_make_a_coast_safe(facilitator):
    play = game(facilitator, library()["venezuela-2016"], ("PR", "VE", "AW"), up_to=14)
    assert [outcome_in(play, group).fate for group in play.groups] == [Fate.UNWARNED, Fate.UNKNOWN, Fate.UNKNOWN]


def test_a_wave_that_was_still_due_at_the_end_is_not_said_to_have_come(facilitator):
    play = game(facilitator, up_to=3)
    play.do(controls.end)
    assert outcome_in(play, play.groups[0], COZUMEL).fate == Fate.STILL_DUE
    assert outcome_in(play, play.honduras).fate == Fate.UNWARNED


def test_the_page_has_the_outcome_only_while_the_exercise_is_ended(facilitator):
    play = game(facilitator)
    mexico = play.groups[0]
    device, viewer = device_of(mexico), Viewer(Kind.GROUP, play.exercise.pk, "en", group_id=mexico.pk)

    def served():
        return device.get(reverse("outcome", args=[mexico.pk])).text

    assert (outcome_fragments(play.record, viewer), served()) == ({}, "")
    play.do(controls.end)
    first = outcome_fragments(play.record, viewer)
    assert "No alert reached people" in served()
    issue(play, mexico, "warning", (14, 26))
    assert outcome_fragments(play.record, viewer) not in ({}, first)
    play.do(controls.reopen)
    assert (outcome_fragments(play.record, viewer), served()) == ({}, "")
