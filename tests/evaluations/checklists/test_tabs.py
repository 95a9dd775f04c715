import re

import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from evaluations.checklists.pages import EVALUATE, PREPARE
from evaluations.checklists.usage import EVALUATE_SIGNS, PREPARE_SIGNS, routes_in_use
from evaluations.models import TimingSetup
from evaluations.survey.availability import set_opening
from exercises.control import controls
from exercises.delivery.contacts import add_contact
from exercises.duties.changes import change_duty
from exercises.models import Receipt
from exercises.setup.scheduling import set_schedule
from tests.support.organisation import organisation_of
from tests.support.tabletop import Tabletop, device_of, post_entry, signed_in

PREPARE_TABS = ["Checklist", "Groups", "Script", "Agenda", "Team"]
EVALUATE_TABS = ["Checklist", "Decisions", "Findings", "Ratings", "Improvement plan"]


def page(client, route, play):
    return client.get(reverse(route, args=[play.exercise.pk])).text


def tabs(client, route, play):
    row = re.search(r'<nav class="second-row".*?</nav>', page(client, route, play), re.S)[0]
    return re.findall(r">([^<>]+)</a>", row)


def test_a_plain_tabletop_has_four_pages_in_each_row_even_once_played(play, facilitator):
    client = signed_in(facilitator)
    organisation_of(facilitator, play.exercise)
    post_entry(device_of(play.belize), "receipt", play.belize, release=play.reach(2).pk)
    play.answer(play.belize, 1, 1, "Go uphill")
    play.issue(play.belize, "warning")
    assert "Observations" in tabs(client, "evaluate", play)
    play.do(controls.end)
    assert Receipt.objects.exists()
    assert (tabs(client, "prepare", play), tabs(client, "evaluate", play)) == (PREPARE_TABS, EVALUATE_TABS)


def test_the_page_one_is_on_shows_and_has_the_right_help(play, facilitator):
    client = signed_in(facilitator)
    assert tabs(client, "paper-print", play) == [*PREPARE_TABS, "Paper"]
    assert tabs(client, "siren-links", play) == [*PREPARE_TABS, "Organisation"]
    for route, help_page in {"prepare": "prepare", "evaluate": "evaluate", "siren-links": "sirens"}.items():
        assert f'href="/help/{help_page}/">Help' in page(client, route, play)


def test_a_page_appears_when_switched_on_or_used_and_only_in_that_exercise(play, facilitator):
    def in_use(exercise):
        return routes_in_use(exercise, PREPARE) | routes_in_use(exercise, EVALUATE)

    other, plain = Tabletop(facilitator).exercise, in_use(play.exercise)
    for routes, use in (
        ({"delivery"}, lambda: add_contact(play.belize, "desk@example.org")),
        ({"timing"}, lambda: TimingSetup.objects.create(exercise=play.exercise)),
        ({"chain"}, lambda: play.exercise.groups.filter(pk=play.cuba.pk).update(above=play.belize)),
        ({"paper"}, lambda: play.exercise.packs.create(language="en")),
        ({"exercise-organisation"}, lambda: play.exercise.desks.create(was_opened=True)),
        ({"survey"}, lambda: set_opening(play.exercise, "open")),
        ({"duties"}, lambda: change_duty(play.belize, play.envelope(), "own-1", "name", "Ring the bell")),
        ({"schedule", "agenda"}, lambda: set_schedule(play.exercise, scheduled=True)),
    ):
        before = in_use(play.exercise)
        use()
        assert in_use(play.exercise) ^ before == routes
    assert in_use(other) == plain


def test_closing_a_survey_that_nobody_answered_does_not_bring_it_in(play):
    set_opening(play.exercise, "closed")
    assert "survey" not in routes_in_use(play.exercise, EVALUATE)


@pytest.mark.parametrize(("section", "signs"), [(PREPARE, PREPARE_SIGNS), (EVALUATE, EVALUATE_SIGNS)])
def test_deciding_takes_one_query(play, django_assert_num_queries, section, signs):
    with django_assert_num_queries(1):
        routes = routes_in_use(play.exercise, section)
    assert routes | {route for route, _, _ in signs} <= {each.route for each in section.pages}


@pytest.mark.parametrize("section", [PREPARE, EVALUATE])
def test_the_checklist_leads_to_every_page_that_its_reader_may_open_and_no_other(play, facilitator, section):
    evaluator = play.exercise.members.create(user=User.objects.create_user("evaluator"), role="evaluator")
    for member in (play.exercise.members.get(user=facilitator), evaluator):
        body = page(signed_in(member.user), section.route, play).partition("<main")[2]
        linked = [each for each in section.pages if f'"{reverse(each.route, args=[play.exercise.pk])}"' in body]
        assert linked == section.pages_for(member)
        assert body.count("button primary") == 1
