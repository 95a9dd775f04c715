"""A query that is built once must answer as one built each time."""

from datetime import timedelta
from uuid import uuid4

from django.db import connection
from django.test.utils import CaptureQueriesContext

from exercises import frequent
from exercises.models import AnswerRevision, ClockAnchor, Event, Group, Release, Round
from exercises.prepared import Prepared
from exercises.prepared_writes import insert, update
from tests.support.tabletop import Tabletop, at


def columns(row):
    return {field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields}


def test_each_use_has_its_own_keys_and_the_same_values_as_django_gives(play, facilitator):
    other = Tabletop(facilitator, ["JM", "BB", "PR"])
    play.reach(3)
    other.reach(1)
    for exercise, count in [(play.exercise, 3), (other.exercise, 1), (play.exercise, 3)]:
        usual = Release.objects.filter(inject__exercise=exercise).order_by("pk")
        with CaptureQueriesContext(connection) as queries:
            found = frequent.releases(exercise.pk)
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
    before = frequent.groups_in_brief.shared(play.exercise.pk)
    assert frequent.groups_in_brief.shared(play.exercise.pk) is before
    Group.objects.filter(pk=play.cuba.pk).update(token="renewed")
    after = frequent.groups_in_brief.shared(play.exercise.pk)
    assert [before[2].token, after[2].token] == [play.cuba.token, "renewed"]


def test_a_row_is_inserted_as_django_would_save_it(play):
    inject = play.reach(1).inject
    times = {"wall_time": play.now.replace(microsecond=123456), "scenario_time": at(13, 1)}
    typed = ["Côte d'Or %s 100%", '"🌊"\n']
    answer = {"group": play.cuba, "inject": inject, "question": 1, "values": typed, "replaces": [], "stands": True}
    for model, fields in [
        (AnswerRevision, answer | {"stored_at": play.now, "comment": typed[0]}),
        (ClockAnchor, {"exercise": play.exercise, "elapsed": timedelta(days=1, microseconds=1), "running": False}),
        (Event, {"exercise": play.exercise, "kind": Event.Kind.RELEASE, "inject": inject}),
    ]:
        ours, usual = (model(**fields, **times) for _ in range(2))
        ours.uid, usual.uid = uuid4(), uuid4()
        insert(ours)
        usual.save()
        stored, expected = (columns(model.objects.get(pk=each.pk)) for each in (ours, usual))
        assert stored == columns(ours) == expected | {name: stored[name] for name in stored.keys() & {"id", "uid"}}


def test_an_update_changes_only_those_columns_of_that_row(play):
    before = list(Round.objects.values())
    round = play.round(2)
    round.timer_ends, round.speaker, round.slide = timedelta(minutes=7), play.cuba, 3
    update(round, ["timer_ends", "speaker_id"])
    update(round, [])
    changes = {"timer_ends": timedelta(minutes=7), "speaker_id": play.cuba.pk}
    assert list(Round.objects.values()) == [each | changes if each["id"] == round.pk else each for each in before]
