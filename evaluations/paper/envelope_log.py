"""Recording which envelopes were opened, for an exercise or the part of one that ran without the app."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime

from django.contrib.auth.models import User
from django.utils.translation import gettext as _

from evaluations.models import PaperRun
from evaluations.paper.envelopes import PaperEnvelope, envelopes_of
from exercises.control.controls import Turn, take_turn
from exercises.models import AnswerRevision, Event, Exercise, Phase, Release, Status
from injects.common.errors import UserError
from injects.common.formatting import person


@dataclass(frozen=True)
class Opening:
    envelope: PaperEnvelope
    scenario_time: datetime
    real_time: datetime | None = None


def record_openings(
    exercise: Exercise,
    openings: Sequence[Opening],
    *,
    by: User,
    played_on: date | None,
    minutes: int | None = None,
    time_zone: str = "",
) -> None:
    """Store these openings in place of any recorded before, and end the exercise.

    With none, the exercise is as the app left it.
    """
    with take_turn(exercise, by, None) as turn:
        if exercise.status in (Status.RUNNING, Status.PAUSED):
            raise UserError(_("The exercise is under way in the app. A facilitator must end it on the console first."))
        releases = Release.objects.filter(inject__exercise=exercise, recalled_at=None)
        live = set(releases.filter(on_paper=False).values_list("inject_id", flat=True))
        openings = [each for each in openings if each.envelope.inject.pk not in live]
        opened = [each.envelope.inject.pk for each in openings]
        dropped = list(releases.filter(on_paper=True).exclude(inject__in=opened).values_list("inject_id", flat=True))
        _require_unanswered(exercise, dropped)

        # Made afresh, because keys follow the order in which releases are stored.
        releases.filter(on_paper=True).delete()
        Release.objects.bulk_create(
            Release(
                inject=each.envelope.inject,
                wall_time=turn.clock.wall_time,
                scenario_time=each.scenario_time,
                on_paper=True,
                opened_at=each.real_time,
            )
            for each in sorted(openings, key=lambda each: (each.scenario_time, each.envelope.inject.position))
        )
        exercise.rounds.filter(inject__in=dropped).update(phase=Phase.READY, revealed_at=None)
        # From now on a device shows the reading aid, so what is typed on one comes after discussion.
        closed = {"phase": Phase.DONE, "revealed_at": turn.clock.wall_time}
        exercise.rounds.filter(inject__in=opened).exclude(phase=Phase.DONE).update(**closed)
        PaperRun.objects.filter(exercise=exercise).delete()
        if openings:
            assert played_on
            facts = {"played_on": played_on, "minutes": minutes, "time_zone": time_zone, "typed_by": person(by)}
            PaperRun.objects.create(exercise=exercise, **facts)
        if openings or dropped:
            _stop_clock(turn, [each.scenario_time for each in openings])


def _require_unanswered(exercise: Exercise, inject_ids: list[int]) -> None:
    revisions = AnswerRevision.objects.filter(inject__in=inject_ids, stands=True)
    if answered := {revision.inject_id for revision in revisions if not revision.is_blank}:
        names = ", ".join(each.name for each in envelopes_of(exercise) if each.inject.pk in answered)
        problem = _(
            "These have answers, which the report would lose: %(names)s. Tick them again, or empty the answers."
        )
        raise UserError(problem % {"names": names})


def _stop_clock(turn: Turn, times: list[datetime]) -> None:
    exercise = turn.exercise
    exercise.events.filter(kind=Event.Kind.PAPER).delete()
    last_live = exercise.events.last()
    reached = max([last_live.scenario_time if last_live else exercise.scenario.opening_time, *times])
    following = exercise.rounds.filter(phase=Phase.READY).exclude(inject__due_at=None).first()
    hold_at = following.inject.due_at if following else None
    exercise.status = Status.ENDED if times or last_live else Status.DRAFT
    exercise.save(update_fields=["status"])
    turn.set_clock(replace(turn.clock, scenario_time=reached, hold_at=hold_at if times or last_live else reached))
    if times:
        turn.log(Event.Kind.PAPER)
