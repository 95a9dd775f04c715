"""The programme, planning and the home page, with more exercises than a page holds."""

from datetime import UTC, date, datetime, timedelta
from random import Random
from uuid import uuid4

import pytest
from django.urls import reverse
from django.utils import timezone

from evaluations.findings.plan import actions
from evaluations.findings.sequels import lineage
from evaluations.models import PaperRun
from evaluations.models.findings import Action, Sequel
from evaluations.organisations.dates import day_of, start_of
from evaluations.programme.listing import in_order, programme
from exercises.models import Exercise, Role
from exercises.record import Record
from injects.translations import key_of
from tests.support.organisation import organisation_of
from tests.support.rows import cost_of
from tests.support.tabletop import WITHOUT_WAVES, signed_in

SMALL = WITHOUT_WAVES.model_copy(update={"injects": WITHOUT_WAVES.injects[:1], "translations": ()})
COPY = SMALL.model_dump(mode="json")


@pytest.fixture
def office(facilitator):
    return organisation_of(facilitator)


def add(office, count, **fields):
    made = []
    for number in range(count):
        exercise = Exercise.objects.create(
            **{"name": f"Drill {number}", "scenario_copy": COPY, "length_minutes": 60} | fields
        )
        exercise.members.create(user=office.colleagues.get().user, role=Role.FACILITATOR)
        office.hostings.create(exercise=exercise)
        made.append(exercise)
    return made


def plan_for(office, exercise, day, *, done=False):
    timeline = office.timelines.create(name=exercise.name, exercise=exercise, day=day)
    timeline.milestones.create(typed_name="Invite", days=-7, done_at=timezone.now() if done else None)
    return timeline


def test_a_page_costs_the_same_however_many_exercises_there_are(office, facilitator):
    client = signed_in(facilitator)
    urls = [reverse("home"), *(reverse(name, args=[office.pk]) for name in ("programme", "planning"))]

    def costs(more):
        for exercise in add(office, more):
            plan_for(office, exercise, date(2030, 3, 1))
            Action.objects.create(exercise=exercise, issue="Fax is dead")
        return [cost_of(client, url) for url in urls]

    assert costs(25) == costs(30)
    assert "All timelines" in client.get(urls[1]).text


def test_an_exercise_is_found_by_its_name_in_any_language(office, facilitator):
    name = "Martinique's wave"
    (wanted,) = add(office, 1, name=name, translations={"fr": {key_of(name): "Vague à la Martinique"}})
    add(office, 25)
    client = signed_in(facilitator)
    for url in (reverse("home"), reverse("programme", args=[office.pk])):
        assert [str(wanted.pk) in client.get(url, {"page": number}).text for number in (1, 2)] == [False, True]
        page = client.get(url, {"words": "VAGUE a", "page": 2})
        assert (str(wanted.pk) in page.text, page.context["page"].paginator.count) == (True, 1)
        assert "Nothing matches" in client.get(url, {"words": "none"}).text


def test_timelines_under_way_come_before_the_finished_ones(office, facilitator):
    (exercise,) = add(office, 1)
    old, soon, recent, late = (
        plan_for(office, exercise, date(2030, month, 1), done=month % 2) for month in range(1, 5)
    )
    client, url = signed_in(facilitator), reverse("planning", args=[office.pk])
    assert list(client.get(url).context["page"]) == [soon, late, recent, old]
    office.timelines.filter(pk=old.pk).update(name="Été")
    assert list(client.get(url, {"words": "ete"}).context["page"]) == [old]


def test_the_database_dates_an_exercise_by_its_scenario_its_paper_run_or_its_timeline(office):
    ahead = datetime(2099, 3, 19, 2, tzinfo=UTC)
    (future,) = add(office, 1, scenario_copy=COPY | {"origin_time": "2099-03-19T02:00:00Z", "title": "\0"})
    on_paper, planned, undated = add(office, 3)
    PaperRun.objects.create(exercise=on_paper, played_on=date(2024, 5, 1))
    for exercise, year in ((on_paper, 2031), (planned, 2030), (planned, 2029)):
        plan_for(office, exercise, date(year, 3, 1))
    assert [(each, each.day) for each in in_order(office)] == [
        (undated, None),
        (future, (ahead - timedelta(hours=4)).date()),
        (planned, date(2030, 3, 1)),
        (on_paper, date(2024, 5, 1)),
    ]
    assert (day_of(planned, office), start_of(undated)) == (date(2030, 3, 1), None)


@pytest.mark.parametrize("seed", range(4))
def test_each_row_has_the_open_actions_of_its_own_plan_that_no_later_exercise_holds(office, seed):
    chance, uids = Random(seed), [uuid4() for _ in range(6)]
    exercises = add(office, 9)
    for number, exercise in enumerate(exercises):
        if number and chance.random() < 0.6:
            Sequel.objects.create(exercise=exercise, follows=chance.choice(exercises[:number]))
        for uid in chance.sample(uids, 2):
            status, removed = chance.choice(["open", "open", "done"]), chance.random() < 0.2
            Action.objects.create(exercise=exercise, uid=uid, issue=str(uuid4()), status=status, removed=removed)
    Exercise.objects.filter(pk=exercises[5].pk).update(simulated=True)
    office.hostings.filter(exercise__in=exercises[2:4]).delete()

    real = [Record(each) for each in in_order(office).filter(simulated=False).order_by("-created_at")]
    for exercise in in_order(office):
        still_open = [each for each in actions(Record(exercise)) if each.is_open]
        carrier = next((each.exercise for each in real if exercise in [one.exercise for one in lineage(each)]), None)
        later = {row.uid for each in real if each.exercise.created_at > exercise.created_at for row in actions(each)}
        (row,) = programme(office, [exercise])
        assert row.carried_into == (carrier if still_open else None)
        expected = [] if carrier else [each.issue for each in still_open if each.uid not in later]
        assert [each.issue for each in row.open_actions] == expected
