"""Simulated groups' drills, the same in every rehearsal."""

from datetime import timedelta
from random import Random
from uuid import uuid5

from django.utils.translation import gettext_lazy as _

from evaluations.models.drills import DrillEntry
from exercises.models import Exercise

# Each with its usual head count, minutes and problem. Made up for rehearsals.
SITES = [
    (_("Simulated: primary school"), 320, 9, _("Simulated: the back gate was locked.")),
    (_("Simulated: health centre"), 60, 17, _("Simulated: the route has steps, so two patients had to be carried.")),
    (_("Simulated: beach hotel"), 140, 6, _("Simulated: the siren could not be heard indoors.")),
]


def play(exercise: Exercise) -> None:
    """Store simulated drills for the exercise's groups. Playing it again adds nothing."""
    start, end = exercise.anchors.earliest("pk"), exercise.anchors.latest("pk")
    drills = []
    for place, group in enumerate(exercise.groups.all()):
        for number, (site, usual, minutes, problem) in enumerate(SITES[: (3, 0, 2, 0, 1, 0, 0, 0)[place % 8]]):
            chance, uid = Random(f"{group.position}/drill/{number}"), uuid5(group.pk, f"drill/{number}")
            people, took = round(usual * chance.uniform(0.6, 1.4)), 5 * round(minutes * chance.uniform(8, 16))
            started_at = min(start.wall_time + timedelta(minutes=15), end.wall_time - timedelta(seconds=took))
            drill = DrillEntry(uid=uid, drill=uid, group=group, site=str(site), people=people, seconds=took)
            drill.with_disabilities = chance.randint(0, people // 12) if chance.random() < 0.8 else None
            drill.problems = str(problem) if chance.random() < 0.4 else ""
            drill.started_at = started_at.replace(second=0, microsecond=0)
            drill.wall_time = drill.stored_at = end.wall_time
            drill.scenario_time = end.scenario_time
            drills.append(drill)
    DrillEntry.objects.bulk_create(drills, ignore_conflicts=True)
