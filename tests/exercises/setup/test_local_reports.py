import pytest
from django.urls import reverse

from exercises.delivery.feeds.history import history
from exercises.forms.script import RecipientsForm
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.local_reports import reports_for
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.recipients import cast_groups
from exercises.setup.regrouping import update_group
from exercises.setup.script import set_date
from injects.geography.territories import TERRITORIES
from injects.scenarios.adjusting import texts_naming
from injects.scenarios.computed import LocalReport
from injects.scenarios.editing import with_inject
from injects.translations import Translation
from tests.support.mirror import pushed_first
from tests.support.tabletop import SCENARIO, Tabletop, at, device_of, projector_of, signed_in

pytestmark = pytest.mark.slow

BELIZE = "Water in Belize City at {OT+40}."
REPORTS = (
    LocalReport(recipients=["Belize"], text=BELIZE),
    LocalReport(recipients=["HONDURAS", "Guatemala"], text="The pier is gone."),
    LocalReport(recipients=["Granada"], text="Calm in St George's."),
    LocalReport(recipients=["Port police"], text="Boats are adrift."),
    LocalReport(text="Nothing was felt."),
)
WITH_REPORTS = with_inject(SCENARIO, SCENARIO.injects[0].model_copy(update={"reports": REPORTS}), replacing=0)
WITH_REPORTS = WITH_REPORTS.model_copy(update={"translations": (Translation(text=BELIZE, es="Agua a las {OT+40}."),)})
WORDS = ("Belize City at", "pier is gone", "Calm in St", "are adrift", "Nothing was felt")


@pytest.fixture
def play(facilitator):
    return Tabletop(facilitator, scenario=WITH_REPORTS)


def read_by(play, group):
    record = play.record
    return reports_for(record, play.round(1).inject, record.groups[group.pk])


def found_in(text):
    return [words for words in WORDS if words in str(text)]


def screen(client, kind, subject, **query):
    return client.get(reverse("live", args=[kind, subject.pk]), query).text


@pytest.mark.parametrize(
    ("plan", "expected"),
    [
        (GroupPlan("GT"), ["pier is gone"]),
        (GroupPlan("HN", "Roatán office"), ["pier is gone"]),
        (GroupPlan("HN", "PORT POLICE"), ["are adrift"]),
        (GroupPlan("GD"), ["Calm in St"]),
        (GroupPlan("NI", "Granada"), ["Nothing was felt"]),
        (GroupPlan(name="Observers"), ["Nothing was felt"]),
    ],
)
def test_a_group_added_late_reads_its_own_report_or_its_countrys_or_the_default(play, plan, expected):
    play.reach(1)
    [group] = add_groups(play.exercise, [plan])
    assert found_in(screen(device_of(group), "group", group)) == expected


def test_an_office_with_no_country_reads_that_of_the_office_above_but_another_country_does_not(play):
    [office] = add_groups(play.exercise, [GroupPlan(name="Harbour")])
    play.exercise.groups.filter(pk__in=[office.pk, play.cuba.pk]).update(above=play.honduras)
    assert [read_by(play, each) for each in (office, play.cuba)] == [["The pier is gone."], ["Nothing was felt."]]


def test_a_report_follows_a_renamed_group_and_a_role(play):
    [police] = add_groups(play.exercise, [GroupPlan(name="Port police")])
    update_group(police, name="Coast guard", territory_key="", time_zone="UTC")
    assert read_by(play, police) == ["Boats are adrift."]
    assert list(RecipientsForm(play.exercise, None).names.values()) == ["Port police"]
    cast_groups(play.exercise, {"Port police": [play.honduras]})
    assert read_by(play, police) == ["Nothing was felt."]
    assert read_by(play, play.honduras) == ["The pier is gone.", "Boats are adrift."]


def test_a_report_follows_the_readers_language_and_a_changed_date(play):
    set_date(play.exercise, at(9, 0))
    play.reach(1)
    assert "Agua a las 09:40 UTC." in screen(device_of(play.belize), "group", play.belize, language="es")


def test_only_staff_read_every_report_and_nobody_else_reads_one_early(play, facilitator):
    assert found_in(screen(device_of(play.belize), "group", play.belize)) == []
    play.reach(1)
    assert found_in(screen(projector_of(play), "projector", play.exercise)) == []
    assert found_in([item.letter.text() for item in history(play.belize)]) == ["Belize City at"]
    read = signed_in(facilitator).get(reverse("read-inject", args=[play.exercise.pk, 0])).text
    assert (found_in(read), "Everyone else" in read) == (list(WORDS), True)


def test_the_push_that_brings_an_inject_brings_each_group_its_own_report(play, django_assert_max_num_queries):
    groups = [*play.groups, *add_groups(play.exercise, [GroupPlan("GT"), GroupPlan(name="Port police")])]
    viewers = [Viewer(Kind.GROUP, play.exercise.pk, "en", group.pk, token=group.token) for group in groups]
    play.reach(1)
    with django_assert_max_num_queries(9):
        pushed = pushed_first(set(viewers))
    whole = render_screens(set(viewers))
    assert [found_in(list(pushed[viewer].values())) for viewer in viewers] == [
        found_in(whole[viewer]) for viewer in viewers
    ]
    assert [found_in(list(pushed[viewer].values())) for viewer in viewers] == [
        [WORDS[place]] for place in (0, 1, 4, 1, 3)
    ]


def test_changing_a_countrys_wave_reminds_of_its_local_report():
    assert WITH_REPORTS.injects[0].title in texts_naming(WITH_REPORTS, TERRITORIES["GD"])
