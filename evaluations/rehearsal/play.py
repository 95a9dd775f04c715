"""A simulated facilitator, who works the same controls as a real one.

Each step is chosen from the exercise's stored state, so a rehearsal survives a restart, and a person can
pause it or press the console's buttons for it.
"""

from contextlib import suppress
from datetime import datetime, timedelta
from uuid import uuid5

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import override as in_language

from evaluations.models import Rehearsal
from evaluations.rehearsal.afterwards import evaluate
from evaluations.rehearsal.deciding import Decider
from evaluations.rehearsal.players import Player, answer_reactions, pass_everything_down
from evaluations.report.annexes import DEFAULT
from evaluations.report.versions import request_report
from exercises.chain.outline import Office, set_chain
from exercises.control import controls
from exercises.live import presence
from exercises.locks import lock_exercise, locking
from exercises.models import Exercise, Phase, ReactionMode, Round, Status
from exercises.reactions.firing import fire_due
from exercises.record import Record
from exercises.setup.preparation import LONGEST_NAME, GroupPlan, create_exercise
from exercises.setup.texts import Wording
from injects.bulletins.outlook import regions_elsewhere, threatened
from injects.common.errors import UserError
from injects.common.prompts import TaskName, prompt
from injects.geography.names import territories_named
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import Scenario

# How long a watching person gets for each step, and for a report-back on the projector.
WATCHED_STEP = timedelta(seconds=1.5)
WATCHED_REPORT = timedelta(seconds=4)
MOMENT = timedelta(seconds=3)
WAY_DOWN = timedelta(minutes=1)  # For the last products to reach the offices.


def prepare(scenario: Scenario, count: int, by: User | None, now: datetime, offices: int = 0) -> Exercise:
    """Create a simulated exercise with `count` groups, and some local offices below the first."""
    # Those whom the scenario concerns come first.
    plans = [GroupPlan(territory.key) for territory in threatened(scenario.bulletins)]
    plans += [GroupPlan(name=region.title()) for region in regions_elsewhere(scenario.bulletins)]
    for name in scenario.recipients:
        plans += [GroupPlan(each.key) for each in territories_named(name)] or [GroupPlan(name=name[:LONGEST_NAME])]
    plans = list(dict.fromkeys([*plans, *map(GroupPlan, TERRITORIES)]))[:count]
    plans += [GroupPlan(name=_("Group %(number)d") % {"number": n}) for n in range(len(plans) + 1, count + 1)]
    named = Wording(scenario).of_name(lambda title: _("Rehearsal: %(title)s") % {"title": title})
    exercise = create_exercise(scenario, named["name"], plans, by=by, simulated=True, now=now)
    exercise.translations, exercise.reaction_mode = named["translations"], ReactionMode.AUTOMATIC
    exercise.save(update_fields=["translations", "reaction_mode"])
    if offices:
        _add_offices(exercise, offices)
    return exercise


def _add_offices(exercise: Exercise, count: int) -> None:
    """Put offices below the first group. As far as its zones go round, each answers for one."""
    top = exercise.groups.earliest("position")
    names = [zone.written for zone in top.coast if zone.written and not territories_named(zone.written)][:count]
    names += [_("Office %(number)d") % {"number": number} for number in range(len(names) + 1, count + 1)]
    set_chain(exercise, [Office(str(top), None), *(Office(name, str(top)) for name in names)])


def rehearse_at_once(scenario: Scenario, groups: int, *, by: User | None = None, offices: int = 0) -> Exercise:
    """Play a whole rehearsal without waiting, dated as if the room had just finished."""
    now = timezone.now() - timedelta(minutes=scenario.length_minutes + 5)
    exercise = prepare(scenario, groups, by, now, offices)
    while exercise.status != Status.ENDED:
        now += step(exercise, now)
    evaluate(exercise)
    return exercise


@transaction.atomic
def begin_rehearsal(scenario: Scenario, groups: int, *, by: User, language: str) -> Exercise:
    """Create a rehearsal for the server to play, slowly enough to watch."""
    now = timezone.now()
    exercise = prepare(scenario, groups, by, now)
    Rehearsal.objects.create(exercise=exercise, language=language, due_at=now + WATCHED_STEP)
    prompt(TaskName.REHEARSALS)
    return exercise


@transaction.atomic
def hurry(exercise: Exercise) -> None:
    """Have the server play the rest of a watched rehearsal without waiting between steps."""
    lock_exercise(exercise.pk)
    if Rehearsal.objects.filter(exercise=exercise).update(hurried=True, due_at=timezone.now()):
        controls.resume(exercise)
        prompt(TaskName.REHEARSALS)


def play_due_rehearsals() -> None:
    for rehearsal in Rehearsal.objects.filter(due_at__lte=timezone.now()):
        with in_language(rehearsal.language):
            while _play_a_step(rehearsal) and rehearsal.hurried:
                pass


@transaction.atomic
def _play_a_step(rehearsal: Rehearsal) -> bool:
    """Play a rehearsal's next step if it is due, and return whether another could follow straight away."""
    exercise = locking().get(pk=rehearsal.exercise_id)
    # Another process may have played this step, or the last, while this one waited for the lock.
    if not Rehearsal.objects.filter(Q(due_at__lte=timezone.now()) | Q(hurried=True), pk=rehearsal.pk).exists():
        return False
    if exercise.status == Status.ENDED:
        rehearsal.delete()
        evaluate(exercise)
        with suppress(UserError):  # Somebody has asked for another meanwhile.
            request_report(exercise, rehearsal.language, annexes=DEFAULT)
        return False
    for group in exercise.groups.all():
        presence.mark_connected(exercise.pk, group.pk, uuid5(group.pk, "simulated"))
    step(exercise, timezone.now())
    wait = WATCHED_REPORT if exercise.rounds.filter(phase=Phase.REPORT_BACK).exists() else WATCHED_STEP
    Rehearsal.objects.filter(pk=rehearsal.pk).update(due_at=timezone.now() + wait)
    return exercise.status != Status.PAUSED


@transaction.atomic
def step(exercise: Exercise, now: datetime) -> timedelta:
    """Do the facilitator's next action, and return how long a real room would take before the one after."""
    fire_due(exercise, now)
    record = Record(exercise)
    round = record.current_round
    answer_reactions(record, round, now)
    if pass_everything_down(record, now):
        return MOMENT
    if exercise.status == Status.DRAFT:
        controls.start(exercise, now=now)
    elif exercise.status != Status.RUNNING:
        pass
    elif round.phase == Phase.READY:
        controls.release(round, now=now)
    elif round.phase == Phase.DISCUSSION:
        return _discuss(record, round, now)
    elif round.phase == Phase.REPORT_BACK and round.still_to_report:
        controls.give_floor(round, round.still_to_report[0], now=now)
        controls.show_question(round, round.slide + 1)
        return timedelta(minutes=round.report_minutes)
    elif round.phase == Phase.REPORT_BACK and round.number < record.round_count:
        controls.next_round(round, now=now)
    else:
        if _give_all_clears(record, now):
            return WAY_DOWN
        controls.end(exercise, now=now)
    return MOMENT


def _give_all_clears(record: Record, now: datetime) -> bool:
    """Move the clock on until the groups' waits are over, and let them give their all clears, if any is owed."""

    def deciders(record: Record) -> list[Decider]:
        return [Decider(record, group, record.releases_for(group)) for group in record.groups.values()]

    if last := max(filter(None, (each.all_clear_at for each in deciders(record))), default=None):
        controls.advance(record.exercise, max(last, record.anchor.clock.at(now).scenario_time), now=now)
        for decider in deciders(Record(record.exercise)):
            decider.give_all_clear(now)
    return last is not None


def _discuss(record: Record, round: Round, now: datetime) -> timedelta:
    release = record.release_of(round.inject)
    assert release
    players = [Player(record, group, round, release) for group in record.groups.values() if round.inject.is_for(group)]
    spent = now - release.wall_time
    if unreached := [player for player in players if not player.has_received]:
        for player in unreached:
            player.receive(now)
        return max(MOMENT, min(player.thinking_time for player in players) - spent)

    busy = sorted((player for player in players if not player.has_responded), key=lambda each: each.thinking_time)
    if not busy and not round.has_report_back and round.number < record.round_count:
        controls.next_round(round, now=now)
        return MOMENT
    if not busy:
        controls.open_report_back(round, now=now)
        return timedelta(minutes=round.report_minutes)

    # A watched rehearsal does not wait for the minutes to pass, so it moves the clock as a facilitator may.
    clock = record.anchor.clock.at(now)
    due = release.scenario_time + busy[0].thinking_time
    due = min(due, clock.hold_at or due)
    if due > clock.scenario_time:
        controls.advance(record.exercise, due, now=now)
    later = [player for player in busy if player.thinking_time > busy[0].thinking_time]
    for player in busy[: len(busy) - len(later)]:
        player.respond(now)
    return max(MOMENT, (later[0].thinking_time if later else timedelta(minutes=round.discuss_minutes)) - spent)
