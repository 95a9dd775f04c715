"""A simulated group's duties, the same in every rehearsal."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from random import Random
from uuid import uuid5

from django.utils.translation import gettext_lazy as _

from exercises.duties.changes import changing_list
from exercises.duties.checklist import Action
from exercises.live.changes import announce
from exercises.models import Group, Status
from exercises.models.duties import DutyChange
from exercises.record import Record
from exercises.topics import Topic

DUTY_OFFICER, OFFICE, POLICE = _("Duty officer"), _("Emergency office"), _("Police")
FIRE, WORKS = _("Fire service"), _("Public works")
# Made up for rehearsals, and no guidance.
PLAN = {
    "shaking": (DUTY_OFFICER, 2),
    "message": (DUTY_OFFICER, 8),
    "staff": (DUTY_OFFICER, 10),
    "centres": (OFFICE, 15),
    "sirens": (OFFICE, 15),
    "media": (_("Press office"), 20),
    "evacuation": (POLICE, 20),
    "boats": (_("Port authority"), 25),
    "roads": (POLICE, 30),
    "traffic": (POLICE, 35),
    "responders": (FIRE, 35),
    "shelters": (_("Social services"), 45),
    "generators": (WORKS, 45),
    "premises": (WORKS, 50),
    "damage": (FIRE, 120),
    "all-clear": (OFFICE, 240),
    "aftermath": (OFFICE, 240),
    "roll-call": (FIRE, 250),
}
FORGETS = 0.1


def play_duties(record: Record, group: Group, now: datetime) -> None:
    """Plan the list, and tick off what the group has done by the clock's reading. Playing it again adds nothing."""
    with changing_list(group):
        DutyChange.objects.bulk_create(_changes(record, group, now), ignore_conflicts=True)
        announce(group.exercise_id, groups=[group.pk], about=[Topic.DUTIES])


def _changes(record: Record, group: Group, now: datetime) -> Iterator[DutyChange]:
    exercise = record.exercise
    # Read afresh: the caller may have moved the clock since it read the record.
    opening, clock = exercise.anchors.earliest("pk"), exercise.anchors.latest("pk").clock.at(now)

    def change(duty: str, action: str, text: str, wall_time: datetime, scenario_time: datetime) -> DutyChange:
        times = {"wall_time": wall_time, "stored_at": wall_time, "scenario_time": scenario_time}
        uid = uuid5(group.pk, f"{duty}/{action}")
        return DutyChange(uid=uid, group=group, duty=duty, action=action, text=text, **times)

    for duty, (who, usual) in PLAN.items():
        chance = Random(f"{group.position}/{duty}")
        minutes = usual + chance.choice((0, 0, 5))
        yield change(duty, Action.WHO, str(who), opening.wall_time, opening.scenario_time)
        yield change(duty, Action.MINUTES, str(minutes), opening.wall_time, opening.scenario_time)
        done_at = exercise.scenario.origin_time + timedelta(minutes=minutes * chance.uniform(0.7, 1.2))
        if exercise.status != Status.DRAFT and chance.random() > FORGETS and done_at <= clock.scenario_time:
            yield change(duty, Action.TICK, "", now, done_at)
