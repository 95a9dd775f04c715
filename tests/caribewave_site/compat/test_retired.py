"""The speed code is gone, and a program that called it still gets the same results."""

from importlib import import_module
from uuid import uuid4

import pytest
from django.contrib.sessions.backends.db import SessionStore

from exercises.models import LogEntry, Round
from exercises.screens.rendering import render_screens
from tests.support.mirror import staff_viewers, viewers_of

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


def test_prepared_queries_and_writes(play):
    frequent, prepared, writes = (
        import_module(f"exercises.{name}") for name in ("frequent", "prepared", "prepared_writes")
    )
    assert frequent.group.first(play.cuba.pk) == play.cuba
    assert frequent.member(play.exercise.pk, None) == []
    statement = prepared.Statement(Round.objects.filter(exercise=prepared.Slot(0), number=prepared.Slot(1)))
    assert statement.rows(statement.cells([play.exercise.pk, 2])) == [play.round(2)]

    times = dict.fromkeys(["wall_time", "scenario_time", "stored_at"], play.now)
    writes.insert(entry := LogEntry(uid=uuid4(), group=play.cuba, text="Called", **times))
    entry.text, entry.typed_by = "Called twice", "Unsaved"
    writes.update(entry, ["text"])
    assert LogEntry.objects.values_list("text", "typed_by").get() == ("Called twice", "")


def test_the_pieces_of_a_push_are_pieces_of_the_whole_screen(play):
    first = play.reach(1)
    second = play.reach(2)
    play.answer(play.cuba, 2, 1, "15:45")
    screens, viewers = import_module("exercises.live.screens"), viewers_of(play.exercise, ["en"])
    [cuba] = [viewer for viewer in viewers if viewer.group_id == play.cuba.pk]
    whole, lead = render_screens(viewers)[cuba], screens.draw_lead(viewers, after=first.pk)[cuba]
    answers = screens.draw_answers(viewers, [second.inject_id])[cuba]
    page = import_module("exercises.live.group").group_parts(play.record, cuba)

    assert [name for name in lead if name.startswith("release-")] == [f"release-{second.pk}"]
    assert (list(answers), "log-content" in page) == ([f"answer-{second.inject_id}-1"], True)
    assert (lead | answers | page).items() <= whole.items()
    assert sum(map(len, import_module("exercises.live.lead").alike(play.record, viewers))) == 3

    [console] = [viewer for viewer in staff_viewers(play.exercise) if viewer.kind == "console"]
    parts = import_module("exercises.live.console").console_parts(play.record, console)
    assert {"script-content", f"tile-{play.cuba.pk}"} <= parts.keys()


def test_the_old_session_engine_is_djangos():
    assert import_module("caribewave_site.session_store").SessionStore is SessionStore
