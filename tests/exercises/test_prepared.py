"""A query that is built once must answer as one built each time."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from exercises import frequent
from exercises.models import Group, Release
from exercises.prepared import Prepared
from tests.tabletop import Tabletop


def columns(row):
    return {field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields}


def test_each_use_has_its_own_keys_and_the_same_values_as_django_gives(play, facilitator):
    other = Tabletop(facilitator, ["JM", "BB", "PR"])
    first = play.reach(3).pk - 2
    other.reach(1)
    for exercise, after, count in [(play.exercise, 0, 3), (other.exercise, 0, 1), (play.exercise, first, 2)]:
        usual = Release.objects.filter(inject__exercise=exercise, pk__gt=after).order_by("pk")
        with CaptureQueriesContext(connection) as queries:
            found = frequent.releases_after(exercise.pk, after)
            read = [[columns(row) for row in (each, each.inject, each.inject.round)] for each in found]
        assert (len(read), len(queries)) == (count, 1)
        assert read == [[columns(row) for row in (each, each.inject, each.inject.round)] for each in usual]


def test_a_deferred_column_is_read_when_it_is_used(play):
    exercise = frequent.exercise.first(play.exercise.pk)
    assert exercise.get_deferred_fields() == {"scenario_copy"}
    assert exercise.written == play.exercise.written


def test_a_key_is_only_ever_a_value(play):
    named = Prepared(lambda name: Group.objects.filter(name=name))
    awkward = "d'Or %s 100% --"
    Group.objects.filter(pk=play.cuba.pk).update(name=awkward)
    assert [named(awkward), named("' OR ''='"), named(None)] == [[play.cuba], [], []]


def test_shared_rows_are_the_same_objects_only_until_one_changes(play):
    before = frequent.groups.shared(play.exercise.pk)
    assert frequent.groups.shared(play.exercise.pk) is before
    Group.objects.filter(pk=play.cuba.pk).update(token="renewed")
    after = frequent.groups.shared(play.exercise.pk)
    assert [before[2].token, after[2].token] == [play.cuba.token, "renewed"]
