import pytest
from django.contrib.auth.models import User

from caribewave_site.deletion.services import delete_exercise
from evaluations.procedures.kept import edit_kept, kept_procedure
from evaluations.programme.hosting import set_host
from exercises.control import controls
from exercises.models import Role
from exercises.procedures.store import edit_procedure, follow_above, procedure_of
from exercises.record import Record
from exercises.setup.preparation import GroupPlan, add_groups, create_exercise
from exercises.setup.regrouping import update_group
from exercises.setup.rezoning import change_coast
from injects.alert_zones.editing import merged
from tests.support.organisation import member_of, organisation_of
from tests.support.tabletop import WITHOUT_WAVES


def exercise_by(user, *plans, **options):
    exercise = create_exercise(WITHOUT_WAVES, "Next", plans or [GroupPlan("MX")], by=user, **options)
    return exercise, *exercise.groups.all()


def within(minutes):
    return lambda latest: latest.model_copy(update={"issue_within_minutes": minutes})


def target(group):
    group.refresh_from_db()
    return procedure_of(Record(group.exercise), group).issue_within_minutes


@pytest.fixture
def stranger(db):
    return User.objects.create_user("stranger")


def test_the_next_exercise_starts_from_the_last_saved_and_the_old_one_keeps_its_own(facilitator, stranger):
    first, mexico = exercise_by(facilitator)
    edit_procedure(mexico, within(5))
    change_coast(mexico, merged(mexico.coast, [zone.key for zone in mexico.coast[:2]], "North"), by=facilitator)
    _, again = exercise_by(facilitator)
    assert (target(again), again.coast) == (5, mexico.coast)
    edit_procedure(again, within(3))
    assert (target(mexico), target(exercise_by(stranger)[1])) == (5, 10)
    delete_exercise(first.pk, facilitator)
    assert target(exercise_by(facilitator)[1]) == 3


def test_a_group_added_late_or_moved_to_the_country_gets_it(facilitator):
    edit_kept(facilitator, "MX", within(5))
    edit_kept(facilitator, "JM", within(7))
    exercise, cuba, belize = exercise_by(facilitator, GroupPlan("CU"), GroupPlan("BZ"))
    edit_procedure(cuba, within(2))
    update_group(cuba, name="", territory_key="JM", time_zone=cuba.time_zone)
    controls.start(exercise)
    edit_kept(facilitator, "BZ", within(1))
    mexico, _office = add_groups(exercise, [GroupPlan("MX"), GroupPlan("BZ", "Port")])
    assert [target(each) for each in (mexico, cuba, belize)] == [5, 7, 10]


def test_joining_a_team_does_not_open_ones_own_to_it(facilitator, stranger):
    edit_kept(stranger, "MX", within(4))
    exercise, _cuba = exercise_by(facilitator, GroupPlan("CU"))
    exercise.members.create(user=stranger, role=Role.FACILITATOR)
    (mexico,) = add_groups(exercise, [GroupPlan("MX")])
    assert target(mexico) == 10
    edit_procedure(mexico, within(9))
    assert kept_procedure(stranger, "MX").issue_within_minutes == 4


def test_a_rehearsal_follows_it_but_never_changes_it(facilitator):
    edit_kept(facilitator, "MX", within(5))
    _, mexico = exercise_by(facilitator, simulated=True)
    assert target(mexico) == 5
    edit_procedure(mexico, within(9))
    assert kept_procedure(facilitator, "MX").issue_within_minutes == 5


def test_an_organisation_hands_it_from_one_facilitator_to_another(facilitator):
    organisation = organisation_of(facilitator)
    first, mexico = exercise_by(facilitator)
    edit_procedure(mexico, within(5))
    change_coast(mexico, merged(mexico.coast, [zone.key for zone in mexico.coast[:2]], "North"), by=facilitator)
    set_host(first, str(organisation.pk), facilitator)
    colleague = member_of(organisation)
    edit_kept(colleague, "MX", within(20))
    (second, again), (running, playing) = exercise_by(colleague), exercise_by(colleague)
    controls.start(running)
    running.refresh_from_db()
    for exercise in (second, running):
        set_host(exercise, str(organisation.pk), colleague)
    assert (target(again), again.coast, target(playing)) == (5, mexico.coast, 20)
    edit_procedure(again, within(6))
    assert kept_procedure(organisation, "MX").issue_within_minutes == 6


def test_an_office_follows_its_country_until_it_has_its_own(facilitator):
    plans = [GroupPlan("MX"), GroupPlan("MX", "State office"), GroupPlan("", "Port"), GroupPlan("BZ")]
    _, mexico, state, port, belize = exercise_by(facilitator, *plans)
    for office, above in ((state, mexico), (port, state), (belize, mexico)):
        office.above = above
        office.save()
    edit_procedure(mexico, within(5))
    assert [target(each) for each in (state, port, belize)] == [5, 5, 10]
    edit_procedure(state, within(8))
    assert [target(each) for each in (mexico, state, port)] == [5, 8, 8]
    assert [target(each) for each in exercise_by(facilitator, *plans[:2])[1:]] == [5, 8]
    follow_above(state, lambda latest: None)
    assert (target(port), target(exercise_by(facilitator, plans[1])[1])) == (5, 5)
