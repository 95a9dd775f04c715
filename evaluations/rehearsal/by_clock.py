"""A rehearsal on the real scheduler, which takes real time and can send real mail."""

import time
from collections.abc import Iterator

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from evaluations.rehearsal.play import prepare
from evaluations.rehearsal.players import Player, answer_reactions, pass_everything_down
from exercises.control import controls, schedule
from exercises.delivery.contacts import add_contact
from exercises.delivery.mail.sending import Outstanding, outstanding, send_due
from exercises.models import Exercise, ExerciseType, Phase, Release, Status
from exercises.models.delivery import Mail
from exercises.reactions.firing import fire_due
from exercises.record import Record
from exercises.setup.recipients import cast_groups
from exercises.setup.scheduling import set_schedule
from injects.scenarios.scenario import Scenario

TICK_SECONDS = 0.2
PATIENCE_SECONDS = 90


@transaction.atomic
def prepare_by_clock(
    scenario: Scenario, groups: int, speed: float, email: str, by: User | None, offices: int = 0
) -> Exercise:
    exercise = prepare(scenario, groups, by, timezone.now(), offices)
    exercise.type = ExerciseType.FUNCTIONAL
    exercise.save(update_fields=["type"])
    set_schedule(exercise, scheduled=True, speed=speed)
    if email:
        # One group stands for every recipient, so that the address gets every message, once.
        first = exercise.groups.earliest("position")
        cast_groups(exercise, {name: [first] for name in scenario.recipients})
        add_contact(first, email)
    return exercise


def play_by_clock(exercise: Exercise) -> Iterator[Release]:
    """Start and play the exercise, yielding each release as it happens, until the groups have dealt with the last."""
    controls.start(exercise)
    told: set[int] = set()
    while True:
        # Only this one: a release made here would not reach the screens of another that is being served.
        schedule.release_due(only=exercise)
        fire_due(exercise)
        send_due()
        exercise.refresh_from_db(fields=["status"])
        record = Record(exercise)
        yield from (release for release in record.common_releases if release.pk not in told)
        told |= {release.pk for release in record.releases}
        busy = _let_groups_work(record)
        waiting = exercise.rounds.filter(phase=Phase.READY, withheld="").select_related("inject").first()
        if exercise.status == Status.ENDED or not (busy or waiting):
            return
        if waiting and waiting.inject.due_at is None and exercise.status == Status.RUNNING:
            schedule.send_now(waiting)
        time.sleep(TICK_SECONDS)


def wait_for_mail(exercise: Exercise) -> Outstanding:
    """Send mail until all of it has left or failed, or none has left for a while, and return the counts."""
    mail, progress_at = outstanding(exercise), time.monotonic()
    while mail.waiting and time.monotonic() - progress_at < PATIENCE_SECONDS:
        time.sleep(TICK_SECONDS)
        send_due()
        before, mail = mail, outstanding(exercise)
        progress_at = time.monotonic() if mail.waiting < before.waiting else progress_at
    return mail


def finish(exercise: Exercise) -> None:
    """End the exercise, and mark its waiting mail as failed.

    Call it after an interruption too, so that no server goes on with the exercise or sends its mail later.
    """
    controls.end(exercise)
    exercise.mails.filter(state=Mail.State.WAITING).update(state=Mail.State.FAILED)


@transaction.atomic
def _let_groups_work(record: Record) -> bool:
    """Let each group work on its oldest unanswered inject, and return whether any had one."""
    now = timezone.now()
    busy = pass_everything_down(record, now)
    scenario_time = record.anchor.clock.at(now).scenario_time
    answer_reactions(record, record.current_round, now)
    for group in record.groups.values():
        releases = [release for release in record.releases_for(group) if release.inject.has_round]
        players = [Player(record, group, release.inject.round, release) for release in releases]
        for player in players:
            if not player.has_received:
                player.receive(now)
        if oldest := next((each for each in players if not each.has_responded), None):
            busy = True
            if scenario_time >= oldest.release.scenario_time + oldest.thinking_time:
                oldest.respond(now)
    return busy
