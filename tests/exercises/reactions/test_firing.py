"""When a reaction goes, who decides, and what it leaves alone."""

from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from django.utils import timezone, translation

from caribewave_site.tasks.reactions import ReactionWork
from evaluations.report.sections.answers import answer_sheet
from evaluations.report.sections.timeline import timeline
from exercises.control import controls, corrections
from exercises.control.schedule import release_due
from exercises.delivery.contacts import add_contact
from exercises.delivery.feeds.items import feed_url
from exercises.models import Event, Exercise, PendingReaction, ReactionMode, Role
from exercises.reactions import firing
from exercises.reactions.history import fired
from exercises.real_events import stops
from exercises.responses import products
from exercises.screens.rendering import render_screens
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.preparation import GroupPlan, add_groups, remove_group
from exercises.setup.script import set_date, translate_script
from exercises.setup.tracks import add_track, assign_tracks
from injects.common.errors import UserError
from injects.common.prompts import TaskName, prompted
from injects.geography.territories import TERRITORIES
from injects.scenarios.computed import Graphic
from injects.scenarios.conditions import CoastThreatened
from injects.scenarios.questions import Question
from injects.scenarios.translating import with_entries
from injects.translations import Translation
from tests.evaluations.paper.test_pack import contents_of, pages_of, words
from tests.exercises.test_graphics import phone
from tests.support.mirror import Mirror, staff_viewers, viewers_of
from tests.support.reactions import WARNED, World, reaction, with_reactions
from tests.support.tabletop import SCENARIO, at, signed_in


def warned(facilitator, *reactions, **options):
    world = World(facilitator, *reactions, **options)
    world.reach(2)
    world.warnings = [world.issue(group, "warning") for group in world.groups[:2]]
    return world


def screen(world, kind, **who):
    viewer = Viewer(kind, world.exercise.pk, "en", **who)
    return {name: each.get("html", "") for name, each in render_screens({viewer})[viewer].items() if each}


def test_it_goes_once_to_its_group_alone_and_not_again_after_a_recall(facilitator):
    world = warned(facilitator, reaction(WARNED, questions=(Question(text="And now?"),), recipients=("Belize",)))
    assert world.told() == world.told(minutes=2) == ["Belize"]
    record, [sent] = world.record, fired(world.record)
    assert [len(answer_sheet(record, group, None)) for group in world.groups] == [3, 2, 2]
    assert sent.release not in [*record.public_releases, *record.common_releases]
    assert (record.current_round.number, record.reserves) == (2, [])
    assert "Jam" not in str(screen(world, Kind.PROJECTOR, user_id=facilitator.pk))
    world.do(corrections.recall, sent.release)
    assert world.told(minutes=2) == []


@pytest.mark.slow
def test_it_is_mailed_and_fed_to_its_group_alone(facilitator):
    world = warned(facilitator, reaction(WARNED, recipients=("Belize",)))
    for group in world.groups:
        add_contact(group, f"{group.territory_key}@example.org")
    world.after()
    [sent] = fired(world.record)
    assert [mail.contact.group for mail in sent.release.mails.all()] == [world.belize]
    feeds = [Client().get(feed_url(None, "rss-feed", group)).text for group in world.groups]
    assert ["Jam" in feed for feed in feeds] == [True, False, False]


def test_two_processes_that_both_find_it_due_send_it_once(facilitator, monkeypatch):
    world, take_turn = warned(facilitator, reaction(WARNED)), firing.take_turn

    def after_the_other(*arguments):
        monkeypatch.undo()
        firing.fire_due(Exercise.objects.get(), world.now)
        return take_turn(*arguments)

    monkeypatch.setattr(firing, "take_turn", after_the_other)
    assert world.told() == ["Belize", "Honduras"]


def test_a_delay_runs_from_the_first_product_and_ends_in_nothing_if_that_is_withdrawn(facilitator):
    world = warned(facilitator, reaction(WARNED, delay_minutes=5))
    assert world.told(minutes=2) == []
    world.issue(world.belize, "warning")
    products.withdraw_product(world.warnings[1], world.envelope())
    world.do(controls.pause)
    assert world.told(minutes=30) == []
    world.do(controls.resume)
    assert world.told(minutes=2) == []
    assert world.told(minutes=1) == ["Belize"]
    assert (fired(world.record)[0].at, PendingReaction.objects.count()) == (at(14, 12), 0)


def test_reactions_that_fall_due_together_go_one_by_one(facilitator):
    world = warned(facilitator, reaction(WARNED, title="Later", from_minutes=12), reaction(WARNED), reaction(WARNED))
    assert [len(world.after(seconds=each)) for each in (0, 59, 1, 200, 40)] == [2, 2, 4, 4, 6]


@pytest.mark.parametrize(
    "stop", [controls.pause, controls.end, lambda exercise, now: stops.stop(exercise, "", now=now)]
)
def test_nothing_goes_unless_the_exercise_is_running(facilitator, stop):
    world = warned(facilitator, reaction(WARNED, automatic=False))
    world.after()
    firing.set_mode(world.exercise, ReactionMode.AUTOMATIC)
    world.do(stop)
    assert world.told(minutes=1) == []
    with pytest.raises(UserError):
        world.do(firing.send_waiting, world.cause())


def test_nothing_goes_by_the_time_of_a_recalled_inject(facilitator):
    world = warned(facilitator, reaction(WARNED, delay_minutes=10))
    world.do(corrections.recall, world.reach(3))
    assert world.told(seconds=5) == []
    world.do(corrections.undo_jump)
    assert world.told(minutes=1) == []


def test_by_the_clock_with_two_tracks_a_moved_date_and_a_group_added_late(facilitator):
    world = World(facilitator, reaction(CoastThreatened(), title="First", from_minutes=9))
    add_track(world.exercise, with_reactions(reaction(CoastThreatened(), title="Second")))
    assign_tracks(world.exercise, {world.belize.pk: 0, world.honduras.pk: 1, world.cuba.pk: 0})
    set_date(world.exercise, at(9, 0))
    Exercise.objects.update(scheduled=True)
    world.now = timezone.now()
    world.do(controls.start)
    world.wait(minutes=8)
    release_due(world.now)
    assert world.after() == [("Honduras", "Second")]
    add_groups(world.exercise, [GroupPlan("BZ", "Port", part=0)])
    assert world.after(minutes=1)[1:] == [("Belize", "First"), ("Port", "First")]


def test_a_translation_made_afterwards_reaches_it_with_its_zone(facilitator):
    world = World(facilitator, reaction(CoastThreatened()))
    world.belize.own_zones = [{"key": "coast"}]
    world.belize.save()
    world.reach(2)
    world.after()
    translate_script(
        world.exercise, lambda old: with_entries(old, [Translation(text="At {zone}.", es="En {zona}.")], "en")
    )
    with translation.override("es"):
        assert fired(world.record)[0].release.inject.content.body == "En Belice."
    remove_group(world.belize)
    assert world.told() == ["Honduras"]


@pytest.mark.slow
def test_the_facilitator_sends_dismisses_recalls_and_sends_again(facilitator, monkeypatch):
    world = warned(facilitator, reaction(WARNED, automatic=False))
    world.issue(world.cuba, "warning")
    mirror = Mirror(viewers_of(world.exercise, ["en"]) | staff_viewers(world.exercise)).listen(monkeypatch)
    client, url = signed_in(facilitator), reverse("reaction", args=[world.exercise.pk, world.cause().position])

    def told_after(action, group=None):
        client.post(url, {"action": action} | ({"group": group.pk} if group else {}))
        mirror.push()
        assert mirror.out_of_date() == set()
        return [str(each.group) for each in fired(world.record)]

    assert world.told() == []
    assert "Ready for Belize, Honduras, Cuba" in str(screen(world, Kind.CONSOLE, user_id=facilitator.pk))
    assert told_after("dismiss", world.cuba) == []
    products.withdraw_product(world.warnings[1], world.envelope())
    assert told_after("send") == told_after("send") == ["Belize"]
    assert told_after("recall", world.belize) == []
    firing.set_mode(world.exercise, ReactionMode.AUTOMATIC)
    assert world.told() == []
    assert told_after("send", world.cuba) == ["Cuba"]
    assert told_after("send-again", world.belize) == ["Cuba", "Belize"]


def test_a_nod_is_refused_once_the_ground_has_gone_and_is_not_an_evaluators_to_give(facilitator):
    world = warned(facilitator, reaction(WARNED, automatic=False))
    world.after()
    url = reverse("reaction", args=[world.exercise.pk, world.cause().position])
    evaluator = world.exercise.members.create(user=User.objects.create_user("watcher"), role=Role.EVALUATOR).user
    page = signed_in(evaluator).get(url).text
    assert ("Ready to send" in page, "hx-post" in page) == (True, False)
    world.issue(world.belize, "cancellation")
    reply = signed_in(facilitator).post(url, {"action": "send", "group": world.belize.pk})
    assert "its condition no longer holds" in reply.text
    assert [row.group for row in PendingReaction.objects.all()] == [world.honduras]
    as_reserve = {"action": "reserve", "inject": world.cause().pk}
    assert signed_in(facilitator).post(reverse("control", args=[world.exercise.pk]), as_reserve).status_code == 404


@pytest.mark.parametrize(
    ("mode", "sent", "waiting"), [("as-written", 2, 2), ("automatic", 4, 0), ("ask", 0, 4), ("never", 0, 0)]
)
def test_the_facilitator_overrides_the_author(facilitator, mode, sent, waiting):
    world = warned(facilitator, reaction(WARNED), reaction(WARNED, automatic=False))
    signed_in(facilitator).post(reverse("reaction-mode", args=[world.exercise.pk]), {"mode": mode})
    world.after()
    assert (len(world.after(minutes=1)), PendingReaction.objects.filter(state="waiting").count()) == (sent, waiting)


def test_a_large_room_takes_a_line_for_each_reaction_on_the_console_and_the_timeline(facilitator):
    both = reaction(WARNED), reaction(WARNED, title="Ship", automatic=False)
    world = World(facilitator, *both, countries=list(TERRITORIES)[:20])
    world.reach(1)
    for group in world.groups:
        world.issue(group, "warning")
    assert len(world.after()) == 20
    console = screen(world, Kind.CONSOLE, user_id=facilitator.pk)
    assert "Jam" not in console["script-content"] + console["inbox-content"]
    assert "20 sent" in console["reactions-content"]
    assert "Ready for 20 groups" in console["waiting-reactions-content"]
    assert [each.what for each in timeline(world.record) if "Jam" in each.what] == ["Reaction: Jam"]
    [own] = [each for each in timeline(world.record, world.belize) if "Jam" in each.what]
    assert own.detail.startswith(f"To {world.belize}: At ")


def test_a_product_prompts_the_task_and_a_forgotten_exercise_costs_it_one_query(
    facilitator, django_capture_on_commit_callbacks, django_assert_num_queries
):
    world, work, heard = World(facilitator, reaction(WARNED)), ReactionWork(), []
    world.reach(2)
    work()
    with django_assert_num_queries(1):
        work()

    def listen(sender, **signal):
        heard.append(sender)

    prompted.connect(listen)
    world.now = timezone.now()
    with django_capture_on_commit_callbacks(execute=True):
        world.issue(world.belize, "warning")
    assert TaskName.REACTIONS in heard
    assert fired(world.record) == []
    Event.objects.update(wall_time=world.now - timedelta(hours=1))
    work()
    assert [each.group for each in fired(world.record)] == [world.belize]


@pytest.mark.slow
def test_its_graphics_are_served_to_its_group_alone(facilitator):
    pictured = reaction(WARNED).model_copy(update={"graphics": (Graphic.TRAVEL_TIMES,)})
    world = warned(facilitator, pictured, scenario=SCENARIO)
    world.after()
    position = world.cause().position
    page = screen(world, Kind.GROUP, group_id=world.belize.pk, token=world.belize.token)
    assert f"/{position}/graphics/" in str(page)
    assert [phone(group, position, "travel-times").status_code for group in world.groups] == [200, 200, 404]


@pytest.mark.slow
def test_on_paper_it_is_in_the_facilitators_script_and_in_no_envelope(facilitator):
    world = World(facilitator, reaction(WARNED))
    contents = contents_of(world.exercise, groups=[], first=4)
    assert [each.number for each in contents.every_envelope] == list("12345")
    printed = " ".join(map(words, pages_of(contents)))
    assert "Jam Goes to a group when “Warning” is in force in any zone. At ________." in printed
