from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from evaluations.findings.observations import CURRENT, observations
from exercises.control import controls
from exercises.setup.preparation import remove_group
from injects.common.errors import UserError
from injects.common.formatting import epoch_ms
from tests.support.tabletop import Tabletop, at, device_of


def test_an_observation_made_offline_keeps_the_time_and_inject_of_that_moment(play, colleague):
    play.reach(1)
    play.wait(minutes=2)
    made, anchor = play.now, play.record.anchor.pk
    play.wait(minutes=1)
    play.do(controls.next_round, play.round(1))
    play.do(controls.release, play.round(2))
    colleague.observe("Nobody took notes", inject_id=CURRENT, at=epoch_ms(made), anchor=anchor)
    colleague.observe("Now somebody does", inject_id=CURRENT)

    first, second = observations(play.record)
    assert (first.wall_time, first.scenario_time, first.author) == (made, at(14, 2), "Evaluator")
    assert (first.inject, second.inject) == (play.round(1).inject, play.round(2).inject)


def test_one_noted_after_the_end_has_no_current_inject(play, desk):
    play.reach(1)
    play.do(controls.end)
    desk.observe("An afterthought", inject_id=CURRENT)
    [row] = observations(play.record)
    assert (row.inject, row.after_end) == (None, True)


def test_a_replay_neither_repeats_an_observation_nor_undoes_its_edit_or_removal(play, desk):
    uid = uuid4()
    desk.observe("Frist", uid=uid)
    desk.save(desk.url("edit-observation", uid), text="First")
    desk.observe("Frist", uid=uid)
    assert [row.text for row in observations(play.record)] == ["First"]

    desk.client.post(desk.url("edit-observation", uid), {"remove": ""})
    desk.observe("Frist", uid=uid)
    assert observations(play.record) == []
    assert "First" in desk.read("observations", removed="on")

    desk.save(desk.url("edit-observation", uid))
    assert [row.text for row in observations(play.record)] == ["First"]


def test_an_empty_one_or_another_exercises_group_is_handed_back(desk):
    other = Tabletop(User.objects.create_user("other"))
    reply = desk.observe(" ", group_id=other.belize.pk, inject_id=other.round(1).inject_id)
    assert (reply.status_code, set(reply.json()["errors"])) == (422, {"text", "group_id", "inject_id"})


def test_the_list_is_filtered(play, desk):
    desk.observe("Quick siren", kind="strength", group_id=play.belize.pk, objective=desk.objective(1))
    desk.observe("Slow radio", kind="improvement", group_id=play.cuba.pk, inject_id=play.round(2).inject_id)

    def shown(**query):
        return [text for text in ("Quick siren", "Slow radio") if text in desk.read("observations", **query)]

    assert shown(kind="strength") == shown(objective=desk.objective(1)) == ["Quick siren"]
    assert shown(group_id=play.cuba.pk) == shown(inject_id=play.round(2).inject_id) == ["Slow radio"]
    assert shown(text__icontains="RADIO") == ["Slow radio"]
    assert shown(group_id="nonsense") == ["Quick siren", "Slow radio"]


def test_no_group_or_projector_is_shown_one(play, desk):
    play.reach(1)
    desk.observe("Seemed lost", group_id=play.belize.pk)
    assert "Seemed lost" not in device_of(play.belize).get(reverse("group", args=[play.belize.pk])).text
    assert "Seemed lost" not in desk.client.get(desk.url("projector")).text


def test_a_group_that_was_written_about_stays_but_its_exercise_can_go(play, desk):
    desk.observe("Arrived late", group_id=play.belize.pk)
    with pytest.raises(UserError, match="Evaluators have written about Belize"):
        remove_group(play.belize)
    play.exercise.delete()
