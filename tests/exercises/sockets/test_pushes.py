"""Pushes come in pieces, and some are drawn beforehand. Together they must be the screen as drawn afresh."""

import asyncio
import json
from random import Random
from uuid import uuid4

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from exercises.chain import passing
from exercises.chain.outline import read_outline, set_chain
from exercises.control import controls, corrections, unscripted
from exercises.models import Group, Inject, Release, Round
from exercises.screens.cache import RenderCache
from exercises.screens.rendering import joined, render_screens, warm_cache
from exercises.setup.preparation import revoke_link
from exercises.sockets.pushes import Pushes
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import InjectContent
from tests.bench.crowd import all_have, post, until, watching
from tests.bench.venue import Play, laptop
from tests.caribewave_site.region.rig import fetch
from tests.support.mirror import pushed_first, viewers_of
from tests.support.tabletop import Tabletop, at, device_of, signed_in


def assert_as_if_each_were_alone(viewers, monkeypatch):
    together = render_screens(viewers)
    for viewer in viewers:
        with monkeypatch.context() as alone:
            alone.setattr(RenderCache, "get", lambda cache, key, make: make())
            assert together[viewer] == render_screens({viewer})[viewer]


def test_what_is_kept_or_shared_is_never_another_groups_or_out_of_date(facilitator, monkeypatch):
    play = Tabletop(facilitator, ["BZ", "HN", "CU", "JM", "BB"])
    # Reykjavik keeps UTC's time, but is shown a local time all the same.
    for group, zone in zip(play.groups[3:], ["UTC", "Atlantic/Reykjavik"], strict=True):
        Group.objects.filter(pk=group.pk).update(time_zone=zone)
    viewers = viewers_of(play.exercise, ["es", "es-x-ft"])
    warm_cache(viewers)
    assert_as_if_each_were_alone(viewers, monkeypatch)

    release = play.reach(3)
    play.issue(play.cuba, "warning")
    assert_as_if_each_were_alone(viewers, monkeypatch)

    inject = Inject.objects.filter(pk=release.inject_id)
    inject.update(document=release.inject.document | {"body": "Reworded"})
    assert "Reworded" in str(render_screens(viewers))
    inject.update(translations={"es": {"Reworded": "Corregido"}})
    assert "Corregido" in str(render_screens(viewers))
    Release.objects.filter(pk=release.pk).update(scenario_time=at(13, 1))
    assert "13:01" in str(render_screens(viewers))
    play.do(corrections.recall, release)
    play.do(controls.release, play.round(3))
    assert_as_if_each_were_alone(viewers, monkeypatch)


def test_an_inject_drawn_beforehand_is_on_no_screen(play):
    play.reach(1)
    viewers = viewers_of(play.exercise)
    warm_cache(viewers)
    assert "MESSAGE NUMBER 1" not in str(render_screens(viewers))
    play.do(controls.next_round, play.round(1))
    play.do(controls.release, play.round(2))
    assert all("MESSAGE NUMBER 1" in str(parts) for parts in pushed_first(viewers).values())


def leads_of(viewers):
    return {viewer: drawn and joined(drawn) for viewer, drawn in pushed_first(viewers).items()}


def leads_of_whole_screens(viewers):
    first = ("clock", "zone", "real-world", "report-", "release-", "heading-", "text-")
    return {
        viewer: parts and {name: part for name, part in parts.items() if name.startswith(first)}
        for viewer, parts in render_screens(viewers).items()
    }


def test_a_lead_that_is_drawn_once_for_many_is_each_ones_own(facilitator):
    play = Tabletop(facilitator, ["BZ", "HN", "CU", "JM", "BB", "PR", "GT"])
    set_chain(play.exercise, read_outline("Belize\n- Told\n- Untold"), "BZ")
    viewers = viewers_of(play.exercise)
    bulletin = play.reach(2)
    passing.pass_on(play.belize, play.envelope(), bulletin, [play.exercise.groups.get(name="Told")])
    unscripted.send_inject(play.exercise, InjectContent(title="A rumour"), [play.honduras], uid=uuid4(), now=play.now)
    leads_of(viewers)
    revoke_link(play.groups[-1])

    leads = leads_of(viewers)
    assert leads == leads_of_whole_screens(viewers)
    assert {viewer.group_id for viewer in viewers if leads[viewer] is None} == {play.groups[-1].pk}
    texts = [lead[f"text-{bulletin.pk}-content"] for lead in leads.values() if f"release-{bulletin.pk}" in (lead or ())]
    assert len({id(text) for text in texts}) < len(texts) - 3


def test_a_lead_follows_each_change_to_an_inject_or_a_group(play):
    play.reach(1)
    unscripted.send_inject(play.exercise, InjectContent(title="A rumour"), [play.honduras], uid=uuid4(), now=play.now)
    rumour, viewers = Inject.objects.filter(to_everyone=False), viewers_of(play.exercise)
    for change in [
        lambda: rumour.get().groups.set([play.cuba]),
        lambda: rumour.update(translations={"es": {"A rumour": "Un rumor"}}),
        lambda: rumour.update(document=rumour.get().document | {"body": "Reworded"}),
        lambda: Group.objects.filter(pk=play.cuba.pk).update(time_zone="America/Belize"),
        lambda: Round.objects.filter(number=1).update(number=0),
        lambda: play.do(corrections.recall, Release.objects.get(inject=rumour.get())),
    ]:
        before = leads_of(viewers)
        change()
        assert before != leads_of(viewers) == leads_of_whole_screens(viewers)


@pytest.mark.parametrize("text", ['<p title="\\">Côte\u2028🌊', "half a pair: \ud83c"])
def test_any_text_can_be_pushed(text):
    written = Pushes().text_of({"note": {"html": text}})
    assert json.loads(written)["parts"] == {"note": {"html": text}}


QUERIED = {
    "the console": lambda play, staff, device: staff.get(reverse("console", args=[play.exercise.pk])).text,
    "the projector": lambda play, staff, device: staff.get(reverse("projector", args=[play.exercise.pk])).text,
    "a group's page": lambda play, staff, device: device.get(reverse("group", args=[play.groups[0].pk])).text,
    "a push to all": lambda play, staff, device: render_screens(viewers_of(play.exercise)),
    "its lead": lambda play, staff, device: pushed_first(viewers_of(play.exercise)),
}


@pytest.mark.parametrize("drawn", QUERIED)
def test_more_groups_take_no_more_queries(facilitator, drawn):
    counts = []
    for size in (4, 24):
        play = Tabletop(facilitator, list(TERRITORIES)[:size])
        play.reach(2)
        for group in play.groups:
            play.answer(group, 2, 1, "15:45")
            play.issue(group, "watch")
        staff, device = signed_in(facilitator), device_of(play.groups[0])
        with CaptureQueriesContext(connection) as queries:
            assert "release" in str(QUERIED[drawn](play, staff, device)) or drawn == "the projector"
        counts.append(len(queries))
    assert 0 < counts[1] <= counts[0]


async def is_as_drawn_afresh(screen):
    port, path, session = screen.address
    polled = await asyncio.to_thread(fetch, port, path, session=session)
    await until(lambda: screen.read() == json.loads(polled.content)["parts"])


async def play_in_a_large_room(play):
    chance, first, second = Random(8), *play.rounds[:2]
    async with watching([play.console, *play.screens]):
        await play.control("start")
        await play.control("release", round=1)
        await all_have(play.screens, b'"release-')
        for screen in play.screens:
            lead = next(json.loads(text)["parts"] for _, text in screen.unread if b'"release-' in text)
            # A receipt is dated by the clock that the screen has.
            assert lead["clock"]["data"]["timerEnds"]
        await play.control("next-round", round=1)
        await play.control("release", round=2)
        await until(lambda: len(play.screens[0].read().get("timing-rows", {}).get("data", [])) == 2)

        answers = [(first, 1, "Move inland"), (second, 1, "15:45"), (second, 3, "warning"), (first, 7, "Sirens")]
        saves = [
            play.post(group, "/groups/{id}/answers/", inject=round["inject"], question=number, values=value)
            for group in play.groups[:4]
            for round, number, value in answers
        ]
        chance.shuffle(saves)
        await asyncio.gather(*saves[:8], play.control("report-back", round=2), play.confirm(play.latest_release))
        for save in saves[8:]:
            await save
        for screen in [*play.screens[:12], play.screens[-1]]:
            await is_as_drawn_afresh(screen)
        assert all("Move inland" in str(screen.parts) for screen in play.screens[:12])
        assert "Move inland" not in str(play.screens[-1].parts)

        await play.control("recall", release=play.latest_release)
        for screen in play.screens[::16]:
            await is_as_drawn_afresh(screen)


@pytest.mark.process
def test_in_a_large_room_the_pushes_add_up_to_each_screen(tmp_path):
    with laptop(tmp_path / "venue") as venue:
        asyncio.run(play_in_a_large_room(Play(venue, 3)))


async def fall_behind(play):
    slow, quick = play.screens[0], play.screens[-1]
    async with watching([slow, quick]):
        slow.socket.transport.pause_reading()
        # Each push holds every note so far, so together they are more than the network will hold.
        for number in range(25):
            form = {"uid": uuid4(), "kind": "note", "audience": "all", "text": f"Note {number}: " + "é" * 19_000}
            await post(play.ports[0], f"/exercises/{play.id}/send/", play.session, **form)
            await all_have([quick], f"Note {number}:".encode())
        socket = slow.socket
        socket.transport.resume_reading()
        await all_have([slow], b"Note 24:")
        await is_as_drawn_afresh(slow)
        assert slow.socket is socket


@pytest.mark.process
def test_a_screen_that_falls_behind_holds_up_no_other_and_catches_up(tmp_path):
    with laptop(tmp_path / "venue") as venue:
        asyncio.run(fall_behind(Play(venue, 1)))
