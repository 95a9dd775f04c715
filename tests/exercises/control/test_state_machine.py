"""Random controls and entries, on the real exercise and on a model that only counts seconds. They must agree."""

from copy import deepcopy
from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import pairwise
from random import Random

import pytest

from exercises.control import controls, corrections, schedule
from exercises.models import Release
from exercises.real_events import stops
from exercises.responses import entries, products
from exercises.setup.scheduling import set_schedule
from injects.common.errors import UserError
from tests.support.tabletop import Tabletop, at

pytestmark = pytest.mark.slow

DUE = {1: 0, 2: 7 * 60, 3: 25 * 60, 4: 210 * 60, 5: 270 * 60}
OPEN = ("discussion", "report-back")
EXERCISES, STEPS = 4, 150


class Model:
    """What the two ways of running share. A control returns REFUSED where the facilitator would be told no."""

    REFUSED = object()

    def __init__(self):
        self.status, self.status_before_stop = "draft", None
        self.time, self.elapsed, self.speed = 0, 0, 1
        self.phases = dict.fromkeys(DUE, "ready")
        self.out = {}  # The scenario time of each release that stands, in the order they were made.

    def wait(self, seconds):
        if self.status == "running":
            self.elapsed += seconds
            self.time += seconds * self.speed

    def _run_from(self, status):
        if self.status == status:
            if self.status_before_stop:
                return self.REFUSED
            self.status = "running"
        return None

    def start(self):
        return self._run_from("draft")

    def resume(self):
        return self._run_from("paused")

    def reopen(self):
        return self._run_from("ended")

    def pause(self):
        if self.status == "running":
            self.status = "paused"

    def end(self):
        if self.status in ("running", "paused"):
            self.status = "ended"

    def stop(self):
        self.status_before_stop = self.status_before_stop or self.status
        self.pause()

    def lift(self):
        if self.status_before_stop and self.status != "ended":
            self.status = self.status_before_stop
        self.status_before_stop = None

    def advance(self, to):
        limit = max(self.time, DUE[self.waiting[0]]) if self.waiting else to
        if self.status not in ("running", "paused") or not self.time // 60 * 60 <= to <= limit:
            return self.REFUSED
        self.time = max(self.time, to)
        return None


class ByHand(Model):
    MOVES = [*["release", "next_round"] * 4, "open_report_back", "back_to_discussion", "recall", "undo_jump"]

    def __init__(self):
        super().__init__()
        self.jumped_from = {}

    @property
    def waiting(self):
        return [number for number in DUE if number not in self.out]

    def wait(self, seconds):
        before = self.time
        super().wait(seconds)
        if self.waiting:
            self.time = max(before, min(self.time, DUE[self.waiting[0]]))

    def release(self, number):
        is_new = number not in self.out
        if self.status != "running" or (is_new and self.phases.get(number - 1, "done") != "done"):
            return self.REFUSED
        if is_new:
            self.jumped_from[number] = min(self.time, self.jumped_from.get(number, self.time))
            self.time = self.out[number] = max(self.time, DUE[number])
            self.phases[number] = "discussion"
        return None

    def _move(self, number, before, after):
        if self.status != "running":
            return self.REFUSED
        if self.phases[number] in before:
            if number + 1 in self.out:
                return self.REFUSED
            self.phases[number] = after
        return None

    def open_report_back(self, number):
        return self._move(number, ["discussion"], "report-back")

    def next_round(self, number):
        return self._move(number, OPEN, "done")

    def back_to_discussion(self, number):
        return self._move(number, ["report-back", "done"], "discussion")

    def recall(self, number):
        if number + 1 in self.out:
            return self.REFUSED
        self.out.pop(number, None)
        self.phases[number] = "ready"
        return None

    def undo_jump(self):
        if jumps := [self.jumped_from.pop(number) for number in self.waiting if number in self.jumped_from]:
            self.time = min(self.time, max([min(jumps), *(DUE[number] for number in self.out)]))
            self.out = {number: min(time, self.time) for number, time in self.out.items()}


class ByClock(Model):
    MOVES = [*["tick"] * 3, "set_speed", "send_now", "hold", "skip", "restore", "restore", "recall", "recall"]

    def __init__(self):
        super().__init__()
        self.withheld = set()

    @property
    def waiting(self):
        return [number for number in DUE if number not in self.out and number not in self.withheld]

    def _send(self, number):
        self.phases = {each: "done" if phase in OPEN else phase for each, phase in self.phases.items()}
        self.phases[number], self.out[number] = "discussion", self.time
        self.withheld.discard(number)

    def tick(self):
        for number in self.waiting:
            if self.status == "running" and DUE[number] <= self.time:
                self._send(number)

    def set_speed(self, speed):
        self.speed = speed

    def send_now(self, number):
        if number not in self.out:
            if self.status not in ("running", "paused") or self.status_before_stop:
                return self.REFUSED
            self._send(number)
        return None

    def hold(self, number):
        return self.REFUSED if number in self.out else self.withheld.add(number)

    skip = hold

    def restore(self, number):
        if number in self.withheld and DUE[number] <= self.time and self.status != "draft":
            return self.REFUSED
        return self.withheld.discard(number)

    def recall(self, number):
        if self.out.pop(number, None) is not None:
            self.phases[number] = "ready"
            self.withheld.add(number)


@dataclass
class Made:
    """An entry on a phone, with the scenario time that it should end up with."""

    envelope: entries.Envelope
    time: int
    level: str  # Empty for a line in the log.
    is_stored: bool = False


class Phones:
    """One group's two phones. The second is often cut off: its clock runs on, and its entries wait."""

    LEVELS = ("warning", "advisory", "watch", "cancellation")

    def __init__(self, play, model, chance):
        self.play, self.model, self.chance, self.made = play, model, chance, []
        self.cut_off = None  # The last anchor that it heard of, and a model that goes on from there.
        self.set_back_while_waiting = self.overtaken = 0

    def wait(self, seconds):
        if self.cut_off:
            self.cut_off[1].wait(seconds)

    def follow_the_clock(self):
        for made in self.made:
            self.set_back_while_waiting += made.time > self.model.time and not made.is_stored
            made.time = min(made.time, self.model.time)

    def act(self):
        play, model, chance = self.play, self.model, self.chance
        if chance.random() < (0.05 if self.cut_off else 0.15):
            self.cut_off = None if self.cut_off else (play.envelope().anchor, deepcopy(model))
        if model.out and model.status != "ended" and chance.random() < 0.5:
            made = Made(play.envelope(), model.time, chance.choice([*self.LEVELS, ""]))
            self.made.append(made)
            if self.cut_off and chance.random() < 0.6:
                anchor, its_clock = self.cut_off
                made.envelope, made.time = replace(made.envelope, anchor=anchor), min(model.time, its_clock.time)
            else:
                self._send(made)
        if not self.cut_off:
            for made in self.made:
                self._send(made)

    def _send(self, made):
        if not made.is_stored:
            made.is_stored, envelope = True, replace(made.envelope, arrived_at=self.play.now)
            if made.level:
                products.issue_product(self.play.belize, envelope, level=made.level)
            else:
                entries.log_action(self.play.belize, envelope, "Called the port.")

    def check(self):
        record, group = self.play.record, self.play.belize
        stored = [made for made in self.made if made.is_stored]
        issued = [(made.envelope.uid, scenario_time(made.time)) for made in stored if made.level]
        logged = {made.envelope.uid: scenario_time(made.time) for made in stored if not made.level}
        assert [(product.uid, product.scenario_time) for product in record.products(group)] == issued
        assert {entry.uid: entry.scenario_time for entry in record.log(group)} == logged
        self.overtaken += any(later < earlier for (_, earlier), (_, later) in pairwise(issued))


ANY_WAY = ["start", "resume", "reopen", "lift", "pause", "end", "stop", "advance", "advance"]
ON_ROUND = {
    *("release", "open_report_back", "next_round", "back_to_discussion"),
    *("recall", "send_now", "hold", "skip", "restore"),
}


def scenario_time(seconds):
    return at(14, 0) + timedelta(seconds=seconds)


def choose(chance, model):
    """Mostly the round in hand, so that the exercise gets somewhere; else any, as a stale console would name."""
    name = chance.choice(ANY_WAY + model.MOVES * 2)
    if model.status != "running" and chance.random() < 0.6:
        name = chance.choice(["start", "resume", "reopen", "lift"])
    if "undo_jump" in model.MOVES and set(model.jumped_from) - set(model.out) and chance.random() < 0.3:
        name = "undo_jump"
    if name in ON_ROUND:
        in_hand = min(max(model.out, default=0) + (name == "release"), 5) or 1
        return name, [in_hand if isinstance(model, ByHand) and chance.random() < 0.7 else chance.choice(list(DUE))]
    if name == "advance":
        return name, [chance.choice([model.time + chance.randrange(-120, 600), *DUE.values()])]
    return name, [chance.choice([1, 3, 20])] if name == "set_speed" else []


def perform(play, name, *values):
    if name == "tick":
        schedule.release_due(play.now, only=play.exercise)
    elif name == "lift":
        # With none standing, the last one again: a late click.
        if stop := play.exercise.stops.order_by("pk").last():
            play.do(stops.resume, stop)
    elif name == "recall":
        if release := play.round(*values).inject.releases.order_by("pk").last():
            play.do(corrections.recall, release)
    else:
        control = next(getattr(each, name) for each in (controls, corrections, schedule, stops) if hasattr(each, name))
        values = map(scenario_time, values) if name == "advance" else values
        play.do(control, *([play.round(*values)] if name in ON_ROUND else [play.exercise, *values]))


def expected(model):
    out = [(number, scenario_time(time)) for number, time in model.out.items()]
    return model.status, scenario_time(model.time), model.elapsed, list(model.phases.values()), out


def observed(play):
    exercise = play.exercise
    exercise.refresh_from_db(fields=["status"])
    clock = exercise.anchors.latest("pk").clock.at(play.now)
    releases = Release.objects.filter(inject__exercise=exercise, recalled_at=None).order_by("pk")
    out = list(releases.values_list("inject__round__number", "scenario_time"))
    phases = list(exercise.rounds.values_list("phase", flat=True))
    return exercise.status, clock.scenario_time, clock.elapsed.total_seconds(), phases, out


@pytest.mark.parametrize("kind", [ByHand, ByClock])
def test_the_clock_and_the_releases_follow_the_model_through_random_controls(facilitator, kind):
    had_an_effect, released, overtaken, set_back_while_waiting = set(), set(), 0, 0
    for seed in range(EXERCISES):
        chance, model, play, past = Random(seed), kind(), Tabletop(facilitator), {}
        set_schedule(play.exercise, scheduled=kind is ByClock, now=play.now)
        phones = Phones(play, model, Random(seed))
        for step in range(STEPS):
            seconds = chance.choice([1, 5, 40, 200])
            play.wait(seconds=seconds)
            model.wait(seconds)
            phones.wait(seconds)
            name, values = choose(chance, model)
            before, refused = repr(vars(model)), False
            to_be_refused = getattr(model, name)(*values) is Model.REFUSED
            try:
                perform(play, name, *values)
            except UserError:
                refused = True
            assert (refused, observed(play)) == (to_be_refused, expected(model)), (seed, step, name, values)
            past = {moment: min(time, model.time) for moment, time in (past | {play.now: model.time}).items()}
            phones.follow_the_clock()
            phones.act()
            phones.check()
            had_an_effect |= {name} if repr(vars(model)) != before else set()
            released |= set(model.out)

        overtaken += phones.overtaken
        set_back_while_waiting += phones.set_back_while_waiting
        shown = [release.inject.round.number for release in play.record.releases_for(play.belize)]
        assert sorted(shown) == sorted(model.out)
        # Work that arrives only now is dated by what the clock said when it was done, or was later set back to.
        for moment in chance.sample(list(past), 15):
            envelope = entries.Envelope(made_at=moment, arrived_at=play.now)
            assert entries.stamp(play.belize, envelope)["scenario_time"] == scenario_time(past[moment])
    assert (had_an_effect, released) == ({*ANY_WAY, *kind.MOVES}, set(DUE))
    assert overtaken
    assert bool(set_back_while_waiting) == (kind is ByHand)
