"""What every tabletop comes with: its reactions, each group's shaking, and questions that fill a product."""

from itertools import pairwise

import pytest
from django.utils import translation

from exercises.control import controls
from exercises.models import Exercise, Group
from exercises.reactions.firing import fire_due
from exercises.reactions.history import fired
from exercises.setup.local_reports import reports_for, told_intensity
from injects.geography.territories import TERRITORIES
from injects.making.event import Event
from injects.making.library.building import LIBRARY, library_files
from injects.making.rewriting import merged
from injects.making.texts.reactions import reactions
from injects.making.texts.reports import on_shaking
from injects.scenarios.editing import with_fields
from injects.scenarios.questions import AskedIf
from injects.scenarios.scenario import ScriptedInject, library
from injects.storage.wave_store import load_waves
from injects.vocabulary import PUBLIC_CHANNELS, Recipient
from tests.support.tabletop import SCENARIO, Tabletop

TABLETOPS = [slug for slug in library() if slug.endswith("-tabletop")]
SENT = {"recipients": ["public"], "channels": ["sms"], "must_be_complete": True}
QUINTANA_ROO = ["mx-cancun-isla-mujeres", "mx-riviera-maya", "mx-cozumel", "mx-costa-maya-chetumal"]


@pytest.mark.parametrize("slug", TABLETOPS)
def test_every_tabletop_has_the_set_as_it_is_written(slug):
    scenario = library()[slug]
    assert [each for each in scenario.injects if each.condition] == list(reactions(scenario.rounds).values())
    assert all(each.sender and each.guidance and each.expected_action for each in scenario.injects if each.condition)


@pytest.mark.parametrize("offsets", [[], [7], [7, 25], [7, 8, 9, 10], [7, 25, 26, 400]])
def test_the_set_can_be_timed_by_any_rounds(offsets):
    rounds = [ScriptedInject(title="Message", offset_minutes=each, bulletin=SCENARIO.bulletins[0]) for each in offsets]
    with translation.override("fr"):
        found = reactions(rounds)
    assert found["road"].sender == "Police de la route"
    assert {each.condition.until_minutes for each in found.values()} == {None}


@pytest.mark.slow
def test_groups_that_act_differently_get_different_injects_one_at_a_time(facilitator):
    play = Tabletop(facilitator, ("MX", "MX", "MX", "BB", "BZ", "JM", "GT"))
    Exercise.objects.update(simulated=True)
    well, silent, wrong, safe, named_first, advised, hasty = play.groups
    decisions = {
        (2, 3): [(hasty, "warning", None)],
        (3, 2): [(well, "warning", QUINTANA_ROO), (wrong, "warning", ["mx-tamaulipas"]), (advised, "advisory", None)],
        (4, 2): [(hasty, "all-clear", None)],
    }
    for number, round in enumerate(SCENARIO.rounds, 1):
        play.reach(number)
        for minute in range(1, round.discuss_minutes + 1):
            play.wait(minutes=1)
            for group, level, zones in decisions.get((number, minute), ()):
                play.issue(group, level, zones=zones, **SENT)
            fire_due(play.record.exercise, play.now)
        play.do(controls.next_round, play.round(number))

    names = {each.title: name for name, each in reactions(SCENARIO.rounds).items()}
    got = {group: [each for each in fired(play.record) if each.group == group] for group in play.groups}
    assert {group: [names[each.title] for each in its] for group, its in got.items()} == {
        well: ["road", "hospital", "waiting"],
        silent: ["harbour", "reporter"],
        wrong: ["harbour", "needless"],
        safe: ["wave-rumour", "diversion"],
        named_first: ["hoax", "harbour", "reporter"],
        advised: ["ship", "waiting"],
        hasty: ["road", "hospital", "return"],
    }
    gaps = [(b.at - a.at).total_seconds() for its in got.values() for a, b in pairwise(its)]
    assert min(gaps) >= 120


def test_a_rewrite_keeps_a_condition_that_its_author_changed_and_the_question_that_it_names():
    fresh = library()["panama-tabletop"]
    injects = list(fresh.injects)
    first, *others = injects[0].questions
    own = first.model_copy(update={"name": "q-1", "asked_if": AskedIf.THREATENED})
    injects[0] = injects[0].model_copy(update={"questions": (own, *others)})
    condition = injects[-1].condition.model_copy(update={"automatic": False})
    injects[-1] = injects[-1].model_copy(update={"condition": condition})
    assert list(merged(with_fields(fresh, injects=injects), fresh, 0).injects) == injects


def test_a_rewrite_times_the_reactions_by_the_new_rounds():
    before, fresh = library()["panama-tabletop"], library()["portugal-tabletop"]
    assert [each.condition for each in before.injects] != [each.condition for each in fresh.injects]
    assert [each.condition for each in merged(before, fresh, 0).injects] == [each.condition for each in fresh.injects]


@pytest.mark.slow
def test_the_library_is_what_its_sources_write_from_its_waves():
    files = library_files(LIBRARY, keep_waves=True)
    assert [name for name, content in files.items() if (LIBRARY / name).read_bytes() != content] == []


def test_the_first_tabletops_shaking_is_that_of_its_waves():
    assert SCENARIO.injects[0].reports == on_shaking(Event(load_waves(SCENARIO.simulation().waves)))


@pytest.mark.parametrize("slug", TABLETOPS)
def test_each_territory_is_named_by_at_most_one_report_of_shaking_and_far_ones_feel_nothing(slug):
    *named, default = library()[slug].injects[0].reports
    names = [name for report in named for name in report.recipients]
    assert len(names) == len(set(names))
    assert all(report.intensity >= 3 for report in named)
    assert (default.recipients, default.intensity) == ((), 1)
    assert {"France", "Bermuda", "Brazil"}.isdisjoint(names)


def test_each_group_and_office_is_told_its_own_shaking(facilitator):
    play = Tabletop(facilitator, [*TERRITORIES, "HN", "HN"])
    *countries, town, police = play.groups
    honduras = next(group for group in countries if group.territory_key == "HN")
    Group.objects.filter(pk=town.pk).update(name="Trujillo", above=honduras)
    Group.objects.filter(pk=police.pk).update(name="Police", territory_key="", above=honduras)
    assert told_intensity(play.record, honduras) is None
    inject, record = play.reach(1).inject, play.record
    *countries, town, police = record.groups.values()

    told = {group.territory_key: told_intensity(record, group) for group in countries}
    assert [told[key] for key in ("HN", "BZ", "MX", "JM", "BB")] == [9, 6, 5, 3, 1]
    assert {len(reports_for(record, inject, group)) for group in countries} == {1}
    assert (told_intensity(record, town), told_intensity(record, police)) == (5, 9)
    assert reports_for(record, inject, honduras)[0].endswith("strongest in your country: IX (violent).")
    assert reports_for(record, inject, town)[0].endswith("Computed intensity on your own coast: V (moderate).")


def test_the_librarys_questions_offer_the_products_recipients_and_channels():
    choices = [question.choices for each in library().values() for its in each.injects for question in its.questions]
    recipients = {tuple(each.items()) for each in choices if "responders" in each}
    channels = {tuple(each.items())[: len(PUBLIC_CHANNELS)] for each in choices if "siren" in each}
    assert recipients == {tuple(Recipient.choices)}
    assert channels == {tuple((each.value, each.label) for each in PUBLIC_CHANNELS)}
