"""Nothing unreleased, nothing for staff and nothing of another group's is in what a group or the projector gets."""

import html
import re
from itertools import product
from uuid import uuid4

import pytest
from django.urls import reverse

from evaluations.documents.edition import Edition
from evaluations.report.document import report_html
from exercises.control import controls, corrections
from exercises.delivery.feeds.items import feed_url
from exercises.models import Exercise
from injects.scenarios.keys import Key
from tests.access.addresses import GETS, address
from tests.access.marked import marked_play, markers
from tests.access.site import running
from tests.access.sweep import each_address, live_addresses, members, undone
from tests.caribewave_site.region.rig import PATIENCE
from tests.support.organisation import organisation_of
from tests.support.tabletop import SCENARIO, device_of, projector_of, signed_in

pytestmark = pytest.mark.slow

RELEASED = {"inject1", "inject2"}
CUBAS = {"draft", "log", "asked", "product", "note", "private"}
# These exist only once the exercise has ended, and hold the keys on purpose.
AFTERWARDS = ("own-report", "own-report-word")


@pytest.fixture
def play(facilitator):
    play = marked_play(facilitator)
    play.organisation = organisation_of(facilitator, play.exercise)
    return play


@pytest.fixture(autouse=True)
def keys_made(monkeypatch):
    """Keys are worked out, not written, so they are marked as they are made."""
    made = []

    def marked(text, right):
        made.append(Key(f"{text} · zqkeyqz", (*right, "zqkeyqz")))
        return made[-1]

    monkeypatch.setattr("injects.scenarios.keys.Key", marked)
    return made


def whole(reply):
    return b"\n".join([reply.serialize_headers(), *members(reply.content).values()])


def of_the_run(play, client):
    """Screens, and whatever is asked for by an inject's, a group's or a file's name, whoever's it is."""
    urls = [reverse("group", args=[group.pk]) for group in play.groups] + [address("projector", play)]
    urls += live_addresses(play)
    for inject in play.exercise.injects.all():
        urls += [reverse("answer-history", args=[group.pk, inject.pk, play.written]) for group in play.groups]
        urls += [reverse("exercise-file", args=[play.exercise.pk, file.digest]) for file in inject.content.attachments]
    return b"\n".join(whole(client.get(url)) for url in urls)


def everything(play, client):
    routes = each_address([name for name in GETS if name not in AFTERWARDS], play)
    return b"\n".join([of_the_run(play, client), *(whole(client.get(url)) for _, url in routes)])


def keys(play):
    """Those in words of their own. The key to a wave's height is a line of the released message."""
    with undone():
        play.do(controls.next_round, play.round(2))
        play.do(controls.release, play.round(3))
        # The report prints a key only beside an answer.
        for group, round in product(play.groups, (2, 3)):
            for number, question in enumerate(play.round(round).inject.content.questions, 1):
                if question.key:
                    play.answer(group, round, number, "1")
        found = re.findall(r"<b>Key:</b> ([^·<]+ at [^·<]+)", report_html(play.record, Edition(None)))
    return {html.unescape(key).strip() for key in found}


def test_the_markers_are_all_there_for_staff_to_see(play, facilitator):
    rounds = {f"inject{number}" for number in range(1, len(SCENARIO.rounds) + 1)}
    for_staff = {"reserve", "guidance", "expected", "observed", "own", "deleted"}
    client = signed_in(facilitator)
    pages = [whole(client.get(address(name, play))) for name in ("script", "observations", "data-csv")]
    assert markers(b"".join([of_the_run(play, client), *pages])) >= rounds | CUBAS | for_staff


@pytest.mark.parametrize(("role", "allowed"), [("group", RELEASED | {"own"}), ("projector", RELEASED)])
def test_no_page_poll_or_file_holds_more_than_has_been_released(play, keys_made, role, allowed):
    got = everything(play, device_of(play.belize) if role == "group" else projector_of(play))
    assert markers(got) == allowed
    # Nor can it have been told whether an answer is right.
    assert not keys_made
    answers = keys(play)
    assert keys_made
    assert len(answers) >= 2
    secrets = {play.cuba.token, play.cuba.code, play.cuba.spaced_code, play.exercise.projector_token, *answers}
    assert {secret for secret in secrets if secret.encode() in got} == set()


def test_a_groups_feeds_hold_no_more(play, client):
    feeds = [client.get(feed_url(None, route, play.belize)).content for route in ("rss-feed", "cap-feed")]
    links = {html.unescape(link) for link in re.findall(r'/feeds/[^<"\s]+', b"".join(feeds).decode())}
    assert len(links) >= 4
    assert markers(b"".join([*feeds, *(whole(client.get(link)) for link in links)])) == RELEASED


def test_whatever_the_projector_is_set_to_it_shows_no_more(play):
    for shows in Exercise.Projector:
        Exercise.objects.update(projector_shows=shows)
        assert markers(of_the_run(play, projector_of(play))) <= RELEASED, shows


def test_report_back_shows_the_room_an_answer_as_it_stands_and_a_recall_takes_an_inject_away(play):
    group, projector = device_of(play.belize), projector_of(play)
    play.do(controls.open_report_back, play.round(2))
    controls.show_question(play.round(2), play.written)
    assert markers(of_the_run(play, projector)) == RELEASED | {"own", "draft"}
    assert markers(of_the_run(play, group)) == RELEASED | {"own"}

    play.do(controls.next_round, play.round(2))
    play.do(controls.release, play.round(3))
    play.do(corrections.recall, play.round(3).inject.releases.get())
    assert markers(of_the_run(play, projector)) == RELEASED
    # The group is told which inject to disregard, by its title.
    assert of_the_run(play, group).lower().count(b"zqinject3qz") <= 2
    play.do(controls.end)
    assert markers(of_the_run(play, group)) | markers(of_the_run(play, projector)) <= RELEASED | {"own", "inject3"}


@pytest.mark.process
def test_no_socket_is_pushed_more(tmp_path):
    with (
        running(tmp_path, "tests.access.marked") as site,
        site.screen("group", "group") as group,
        site.screen("projector", "projector") as projector,
        site.screen("facilitator", "console") as console,
    ):
        heard = {group: set(), projector: set(), console: set()}

        def hear(marker, *screens):
            for screen in screens:
                while marker not in heard[screen]:
                    pushed = screen.recv(PATIENCE)
                    heard[screen] |= markers(pushed.encode())

        hear("inject2", group, projector, console)
        answer = {
            "uid": uuid4(),
            "inject": site.facts["inject"],
            "question": site.facts["written"],
            "values": "zqtypingqz",
        }
        assert site.ask("other group", f"/groups/{site.facts['other group']}/answers/", answer).status == 200
        hear("typing", console)
        for control in ({"action": "next-round", "round": 2}, {"action": "release", "round": 3}):
            assert site.ask("facilitator", f"/exercises/{site.facts['exercise']}/control/", control).status == 200
        hear("inject3", group, projector)
    assert heard[group] == RELEASED | {"inject3", "own"}
    assert heard[projector] <= RELEASED | {"inject3"}
