"""What simulated groups and a simulated evaluator do once a rehearsal has ended."""

from django.db import transaction

from evaluations.drills import simulated as drills
from evaluations.findings import simulated as judgement
from evaluations.survey import simulated as survey
from exercises.models import Exercise


@transaction.atomic
def evaluate(exercise: Exercise) -> None:
    """Fill in the survey, drills and findings of an ended rehearsal with simulated entries."""
    exercise.refresh_from_db(fields=["status"])
    survey.play(exercise)
    drills.play(exercise)
    # Last, since it draws its findings from the others' figures.
    judgement.play(exercise)
