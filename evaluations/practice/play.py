"""Starting a practice and stepping through it, with the controls that a facilitator would use.

A round's discussion is the officer's decision, and its report-back is their feedback. Each function names the round
that it acts on, so a double tap, a retry or an old page changes nothing.
"""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from random import Random, SystemRandom

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from evaluations.models.runs import Attendance, Practice, PracticeLink
from evaluations.practice.feedback import awaits_all_clear, feedback_on
from evaluations.practice.retention import make_room
from evaluations.practice.script import origin_time_on, practice_scenario
from evaluations.practice.steps import steps_of
from evaluations.practice.surprises import QUAKES, draw, waves_file
from evaluations.procedures.kept import kept_procedure, start_from_kept
from exercises.control import controls
from exercises.locks import lock_exercise
from exercises.models import Phase, Product, ReactionMode, ReadingAid, Round
from exercises.reactions.firing import fire_due
from exercises.record import Record
from exercises.responses.entries import Envelope, confirm_receipt
from exercises.setup.preparation import GroupPlan, create_exercise
from injects.common.errors import UserError
from injects.geography.territories import Territory
from injects.procedures.procedure import DEFAULT
from injects.scenarios.computed import Graphic
from injects.storage.wave_store import load_waves, save_waves

MAX_PRODUCTS_A_STEP = 8
# The clock runs no further than this past the last inject, as it runs no further than the next for the others.
LAST_STEP = timedelta(minutes=30)
# The stock reactions come within this long of a decision.
AFTERMATH = timedelta(minutes=10)


def untouched(officer: str, territory: Territory, link: PracticeLink | None, name: str) -> Practice | None:
    """Return the officer's latest practice if it is the one that they are asking for, and they have decided nothing."""
    latest = Practice.objects.filter(officer=officer).select_related("attendance").first()
    if latest is None or latest.territory != territory:
        return None
    given = latest.attendance and (latest.attendance.link_id, latest.attendance.name)
    is_at_start = Round.objects.filter(exercise=latest.pk, number=1, phase=Phase.DISCUSSION).exists()
    is_recent = timezone.now() - latest.started_at < timedelta(minutes=2)
    return latest if is_at_start and is_recent and given == (link and (link.pk, name)) else None


def start_practice(
    officer: str,
    territory: Territory,
    link: PracticeLink | None = None,
    name: str = "",
    *,
    random: Random | None = None,
    now: datetime | None = None,
) -> Practice:
    """Draw an event, and hand the officer its first inject. With a link, it follows that office's procedure."""
    played = list(Practice.objects.filter(officer=officer).values_list("event", flat=True))
    surprise = draw(territory, played, random or SystemRandom())
    office = link.office if link else None
    wait = (kept_procedure(office, territory.key) if office else DEFAULT).all_clear_wait_minutes or 0
    scenario = practice_scenario(surprise, territory, origin_time_on(now or timezone.now()), wait)
    if surprise.key in QUAKES:
        save_waves(waves_file(surprise.key))
    # Before the transaction, during which a laptop saves nobody's answer.
    load_waves(scenario.simulations[0].waves)
    now = now or timezone.now()
    with transaction.atomic():
        plans = [GroupPlan(territory.key)]
        exercise = create_exercise(scenario, scenario.title, plans, by=None, is_practice=True, now=now)
        exercise.reading_aid, exercise.reaction_mode = ReadingAid.ALWAYS, ReactionMode.AUTOMATIC
        exercise.save(update_fields=["reading_aid", "reaction_mode"])
        exercise.groups.update(joined_at=now)
        if office:
            start_from_kept(exercise.groups.get(), office)
        practice = Practice.objects.create(
            exercise=exercise,
            officer=officer,
            event=surprise.key,
            territory_key=territory.key,
            started_at=now,
            attendance=link.attendances.create(officer=officer, name=name, started_at=now) if link else None,
        )
        controls.start(exercise, now=now)
        _hand_over(exercise.rounds.get(number=1), now)
    make_room(officer, link, now)
    return practice


def issue(practice: Practice, number: int, envelope: Envelope, save: Callable[[Envelope], Product]) -> None:
    """Issue a product in a step.

    One for the whole coast settles the step, unless this is the forecast, after which zones may need levels of their
    own.
    """
    with transaction.atomic():
        round = _locked_round(practice, number, Phase.DISCUSSION)
        if Product.objects.filter(uid=envelope.uid).exists():
            return
        if round is None:
            raise UserError(_("That decision has already been made. Reload the page to carry on."))
        release = round.inject.releases.get()
        in_step = Product.objects.filter(group__exercise=practice.pk, wall_time__gte=release.wall_time)
        # By the step's own setting of the clock, so that the product cannot be dated in an earlier step.
        product = save(replace(envelope, anchor=practice.exercise.anchors.latest("pk").pk))
        tells_zones_apart = Graphic.COASTAL in round.inject.written.graphics and len(product.group.coast) > 1
        is_settled = (product.zones is None and not tells_zones_apart) or in_step.count() >= MAX_PRODUCTS_A_STEP
        if is_settled:
            _close_decision(round, envelope.arrived_at)
    if is_settled:
        fire_due(practice.exercise, envelope.arrived_at)


def settle(practice: Practice, number: int, now: datetime | None = None) -> None:
    """Close a step's decision with whatever has been issued, which may be nothing."""
    with transaction.atomic():
        if round := _locked_round(practice, number, Phase.DISCUSSION):
            _close_decision(round, now or timezone.now())
    if round:
        fire_due(practice.exercise, now)


def carry_on(practice: Practice, number: int, now: datetime | None = None) -> None:
    """Leave a step's feedback for the next inject, or for the debrief."""
    exercise, record = practice.exercise, Record(practice.exercise)
    if not exercise.rounds.filter(number=number, phase=Phase.REPORT_BACK).exists():
        return
    following = next_round(record, number)
    # Outside the lock, since it may fit the waves.
    verdicts = [] if following else [feedback_on(record, step).agrees for step in steps_of(record)]
    with transaction.atomic():
        if not (round := _locked_round(practice, number, Phase.REPORT_BACK)):
            return
        now = now or timezone.now()
        controls.next_round(round, now=now)
        if following:
            _hand_over(following, now)
        else:
            controls.end(exercise, now=now)
            _record_result(practice, verdicts)
    if following:
        fire_due(exercise, now)


def next_round(record: Record, number: int) -> Round | None:
    """Return the round after this one. The last is left out if nobody is waiting for an all clear."""
    if number + 1 == record.round_count and not awaits_all_clear(record):
        return None
    return record.exercise.rounds.filter(number=number + 1).first()


def _locked_round(practice: Practice, number: int, phase: Phase) -> Round | None:
    lock_exercise(practice.pk)
    return practice.exercise.rounds.filter(number=number, phase=phase).first()


def _close_decision(round: Round, now: datetime) -> None:
    """Open the feedback, and let some scenario time pass, so that what the decision sets off can come with it."""
    controls.open_report_back(round, now=now)
    clock = round.exercise.anchors.latest("pk").clock.at(now)
    controls.advance(round.exercise, clock.at(now + AFTERMATH).scenario_time, now=now)


def _hand_over(round: Round, now: datetime) -> None:
    exercise = round.exercise
    controls.release(round, now=now)
    if exercise.anchors.latest("pk").hold_at is None:
        with controls.take_turn(exercise, None, now, controls.ABOUT_ROUNDS) as turn:
            turn.set_clock(replace(turn.clock, hold_at=turn.clock.scenario_time + LAST_STEP))
    confirm_receipt(exercise.groups.get(), Envelope(arrived_at=now), round.inject.releases.get())


def _record_result(practice: Practice, verdicts: list[bool | None]) -> None:
    practice.finished = True
    practice.magnitude = practice.exercise.written.simulations[0].source.magnitude
    practice.compared, practice.agreed = len(verdicts) - verdicts.count(None), verdicts.count(True)
    practice.save(update_fields=["finished", "magnitude", "compared", "agreed"])
    Attendance.objects.filter(pk=practice.attendance_id or 0).update(finished=True)
