"""An event redraws only the fragments that show its topics. Those must add up to a fresh page, and cost little."""

from collections import Counter
from contextlib import suppress
from datetime import timedelta
from random import Random
from uuid import uuid4

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models.signals import post_init
from django.test.signals import template_rendered

from evaluations.sirens.exercise.links import link_group
from evaluations.sirens.log.soundings import log_sounding
from evaluations.timing.form import fragments as timing_fragments
from evaluations.timing.form import grid
from evaluations.timing.services import note_passing, note_timing
from exercises.chain.outline import read_outline, set_chain
from exercises.chain.passing import pass_on
from exercises.control import controls, corrections, schedule, unscripted
from exercises.duties.changes import change_duty
from exercises.live import presence
from exercises.models import AnswerRevision, Exercise, GroupQuestion, LogEntry, Product, Role
from exercises.real_events import announcements, false_alarms, stops
from exercises.responses import entries, products
from exercises.responses.answers import save_answer
from exercises.screens.rendering import render_screens, warm_cache
from exercises.screens.viewers import Kind, Viewer
from exercises.setup.rezoning import change_coast
from injects.alert_zones.editing import merged
from injects.common.errors import UserError
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import InjectContent
from tests.evaluations.sirens.logbook import Logbook
from tests.support.mirror import Mirror, staff_viewers, viewers_of
from tests.support.tabletop import Tabletop

LEVELS = ["warning", "advisory", "watch"]


class Day:
    """Everything that has a topic, done to an exercise at random."""

    def __init__(self, play, chance, facilitator):
        self.play, self.chance, self.exercise = play, chance, play.exercise
        set_chain(self.exercise, read_outline("Belize\n- Port\n- Police"), "BZ")
        self.groups = list(self.exercise.groups.all())
        self.book = Logbook(facilitator)
        self.link = link_group(play.cuba, self.book.coordinator)

    def one(self, rows):
        return self.chance.choice(list(rows))

    def moves(self):
        play, exercise, group, now = self.play, self.exercise, self.one(self.groups), self.play.now
        record, envelope, uid = play.record, play.envelope(), uuid4()
        round = play.round(record.current_round.number)
        release = self.one(record.releases_for(group) or [None])
        forward = {"ready": controls.release, "discussion": controls.open_report_back}.get(round.phase)
        moves = {
            "resume": lambda: play.do(controls.resume),
            "pause": lambda: [play.do(controls.pause), self.check(), play.do(controls.resume)],
            "end": lambda: [play.do(controls.end), self.check(), play.do(controls.reopen)],
            "note": lambda: unscripted.send_note(exercise, f"Note {uid}", self.one([[], [group]]), uid=uid, now=now),
            "extra": lambda: unscripted.send_inject(
                exercise, InjectContent(title="A rumour"), self.one([[], [group]]), uid=uid, now=now
            ),
            "reserve": lambda: play.do(unscripted.send_reserve, self.one(record.reserves)),
            "stop": lambda: [stop := stops.stop(exercise, "Real", now=now), self.check(), stops.resume(stop, now=now)],
            "minor": lambda: announcements.announce_minor(exercise, f"A tremor {uid}", now=now),
            "alarm": lambda: false_alarms.log_false_alarm(group, envelope, "A caller", "Told them"),
            "ask": lambda: entries.ask_facilitator(group, envelope, "Why?"),
            "reply": lambda: unscripted.send_note(
                exercise, "Because", [group], uid=uid, reply_to=self.one(GroupQuestion.objects.all()), now=now
            ),
            "log": lambda: entries.log_action(group, envelope, "Called the port"),
            "issue": lambda: play.issue(group, self.one(LEVELS)),
            "zones": lambda: play.issue(group, self.one(LEVELS), zones=[self.one(record.groups[group.pk].coast).key]),
            "merge": lambda: change_coast(group, merged(group.coast, [zone.key for zone in group.coast[:2]])),
            "withdraw": lambda: products.withdraw_product(self.one(Product.objects.all()), envelope),
            "duty": lambda: change_duty(group, envelope, "own", "name", str(uid)),
            "presence": lambda: presence.mark_connected(exercise.pk, group.pk, uid),
            "siren": lambda: log_sounding(play.cuba, envelope, self.link, self.sounding),
            "recall": lambda: play.do(corrections.recall, self.one(record.releases[-1:])),
        }
        if exercise.scheduled:
            waiting = list(exercise.rounds.filter(phase="ready"))
            moves |= {
                "forward": lambda: play.do(schedule.send_now, self.one(waiting)),
                "hold": lambda: play.do(self.one([schedule.hold, schedule.skip, schedule.restore]), self.one(waiting)),
                "speed": lambda: play.do(schedule.set_speed, exercise, self.one([1, 2, 5])),
            }
        else:
            moves |= {
                "forward": lambda: play.do(forward or controls.next_round, round),
                "floor": lambda: play.do(controls.give_floor, round, group),
                "extend": lambda: play.do(controls.extend, round, 1),
                "slide": lambda: controls.show_question(round, self.one([1, 2])),
                "back": lambda: play.do(corrections.back_to_discussion, round),
            }
        if release:
            moves |= {
                "receipt": lambda: entries.confirm_receipt(group, envelope, release),
                "answer": lambda: self.answer(group, release.inject, "text", str(uid)),
                "level": lambda: self.answer(group, self.asking_level(record, group), "alert-level", self.one(LEVELS)),
                "timing": lambda: note_timing(group, envelope, release, "fax", "received"),
                "passing": lambda: note_passing(group, envelope, release, "The radio"),
            }
        held = record.releases_for(play.belize)
        return moves | {"hop": lambda: pass_on(play.belize, envelope, self.one(held), [self.one(self.groups[-2:])])}

    @property
    def sounding(self):
        return {"for_real": True, "notice_first": True, "person": "Duty officer", "method": "", "seconds": 60}

    def asking_level(self, record, group):
        injects = [release.inject for release in record.releases_for(group)]
        return self.one(each for each in injects if "alert-level" in {one.kind for one in each.written.questions})

    def answer(self, group, inject, kind, value):
        numbers = [number for number, each in enumerate(inject.written.questions, 1) if each.kind == kind]
        save_answer(group, self.play.envelope(), inject, self.one(numbers), [value])

    def check(self):
        self.mirror.push()
        assert self.mirror.out_of_date() == set(), self.move

    def run(self, monkeypatch, count):
        self.mirror = Mirror(viewers_of(self.exercise, ["es"]) | staff_viewers(self.exercise)).listen(monkeypatch)
        self.play.do(controls.start)
        done = Counter()
        while done.total() < count:
            self.play.wait(seconds=20)
            moves = self.moves()
            # The least tried first, so that a short day has them all.
            rarest = sorted(moves, key=lambda name: (done[name], self.chance.random()))[:6]
            self.move = "forward" if self.chance.random() < 0.2 else self.one(rarest)
            with suppress(UserError, IndexError), transaction.atomic():
                moves[self.move]()
                done[self.move] += 1
            self.check()
        return done


@pytest.mark.slow
@pytest.mark.parametrize("scheduled", [False, True])
def test_whatever_happens_the_pushes_add_up_to_a_fresh_page(facilitator, monkeypatch, scheduled):
    for module in (grid, timing_fragments):
        monkeypatch.setattr(module, "MAX_LIVE", 2)
    monkeypatch.setattr(presence, "PATIENCE", timedelta(hours=1))  # It runs out by the real clock.
    play = Tabletop(facilitator)
    Exercise.objects.update(scheduled=scheduled)
    done = Day(play, Random(scheduled), facilitator).run(monkeypatch, 60)
    assert {"recall", "hop", "level", "timing", "siren", "reply", "withdraw", "stop", "zones"} <= set(done)


@pytest.fixture
def late(facilitator, monkeypatch):
    """A dozen groups that have each written much."""
    play = Tabletop(facilitator, list(TERRITORIES)[:13])
    play.reach(2)
    for group in play.groups:
        stamp = {
            "group": group,
            "wall_time": play.now,
            "stored_at": play.now,
            "scenario_time": play.clock.scenario_time,
        }
        LogEntry.objects.bulk_create(LogEntry(uid=uuid4(), text="Called", **stamp) for _ in range(20))
        Product.objects.bulk_create(Product(uid=uuid4(), level="warning", **stamp) for _ in range(10))
        play.answer(group, 1, 1, "Move inland")
    play.do(controls.next_round, play.round(2))
    play.mirror = Mirror(viewers_of(play.exercise, ["en", "es"]) | staff_viewers(play.exercise)).listen(monkeypatch)
    return play


def cost_of_push(mirror):
    """The rows that it reads, by model; the templates that it renders; and the news."""
    rows, templates = Counter(), Counter()

    def read(sender, **signal):
        rows[sender] += 1

    def rendered(template, **signal):
        templates[template.name] += 1

    post_init.connect(read)
    template_rendered.connect(rendered)
    return rows, templates, mirror.push()


def test_a_release_reads_nothing_that_groups_wrote_and_renders_what_they_share_once_a_language(late):
    warm_cache(set(late.mirror.showing))
    late.do(controls.release, late.round(3))
    rows, templates, _ = cost_of_push(late.mirror)
    # Each group's last product, for its tile and for whether this inject asks it to raise or lower an alert.
    assert (rows[LogEntry], rows[AnswerRevision], rows[Product]) == (0, 0, 2 * len(late.groups))
    assert templates["group/fragments/steps.html"] == templates["group/fragments/phase.html"] == 2
    assert not {"group/fragments/inject.html", "group/fragments/standing.html"} & set(templates)
    assert late.mirror.out_of_date() == set()


def test_a_note_or_a_stop_redraws_no_list_and_no_inject(late):
    unscripted.send_note(late.exercise, "Five minutes left", uid=uuid4(), now=late.now + timedelta(seconds=1))
    stops.stop(late.exercise, "A real one", now=late.now + timedelta(seconds=2))
    rows, _, news = cost_of_push(late.mirror)
    assert (rows[LogEntry], rows[Product]) == (0, len(late.groups))
    of_groups = {name for viewer, each in news.items() if viewer.kind == Kind.GROUP for name in each}
    assert of_groups == {"clock", "real-world", "phase-content", "news-content", "messages-content", "uses-messages"}


def test_one_groups_typing_redraws_its_answer_and_its_own_part_of_the_console(late):
    late.answer(late.cuba, 2, 1, "15:45")
    _, templates, news = cost_of_push(late.mirror)
    assert {(viewer.kind, viewer.group_id): set(each) for viewer, each in news.items() if each} == {
        (Kind.GROUP, late.cuba.pk): {f"answer-{late.round(2).inject_id}-1"},
        (Kind.CONSOLE, None): {f"answers-{late.cuba.pk}"},
    }
    assert templates["console/fragments/small_tile.html"] == 1


def test_an_inject_brings_with_it_an_earlier_one_whose_announcement_was_lost(play, monkeypatch):
    mirror = Mirror(viewers_of(play.exercise, ["en"])).listen(monkeypatch)
    first = play.reach(1)
    mirror.heard.clear()
    second = play.reach(2)
    pushed = [[name for name in news if name.startswith("release-")] for news in mirror.push().values()]
    assert pushed == [[f"release-{first.pk}", f"release-{second.pk}"]] * 3


def test_consoles_that_look_alike_are_drawn_once(play):
    play.reach(1)
    for name, role in [("second", Role.FACILITATOR), ("third", Role.EVALUATOR)]:
        play.exercise.members.create(user=User.objects.create_user(name), role=role)
    viewers = [
        Viewer(Kind.CONSOLE, play.exercise.pk, "en", user_id=each.user_id) for each in play.exercise.members.all()
    ]
    first, second, evaluators = map(render_screens(set(viewers)).get, viewers)
    for name in ("script-content", f"tile-{play.cuba.pk}", "tally-content"):
        assert first[name] is second[name]
    assert ["Recall" in each["script-content"]["html"] for each in (second, evaluators)] == [True, False]
