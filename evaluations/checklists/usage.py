"""Which pages an exercise uses: the few that all do, and those that are switched on or hold data.

What the app records by itself is not data here, or every played tabletop would use every page. So receipts do not
bring in Timing, nor products their own page, nor the host that a new exercise is given Organisation.
"""

from typing import Any

from django.db.models import Exists, Model, Q

from evaluations.checklists.pages import PREPARE, Section
from evaluations.models import Pack, PaperRun, Passing, TimingEntry, TimingSetup
from evaluations.models.drills import DrillEntry
from evaluations.models.findings import Observation
from evaluations.models.press import PressRelease
from evaluations.models.public import RegistrationDesk
from evaluations.models.siren_log import SirenLink
from evaluations.models.survey import Survey, SurveyEntry
from evaluations.models.timing_import import TimingFile
from exercises.models import AnswerRevision, Exercise, Group, LogEntry, Product, Status
from exercises.models.delivery import Contact, FeedFetch, Mail
from exercises.models.duties import DutyChange

# A page's route, a model, and the rows of it that show the page to be in use.
Sign = tuple[str, type[Model], Q]

IN_A_CHAIN = Q(above__isnull=False)
PREPARE_SIGNS: tuple[Sign, ...] = (
    ("chain", Group, IN_A_CHAIN),
    ("delivery", Contact, Q(removed_at=None)),
    ("delivery", Mail, Q()),
    ("delivery", FeedFetch, Q()),
    ("paper", Pack, Q()),
    ("paper", PaperRun, Q()),
    *(("paper", model, Q(from_paper=True)) for model in (AnswerRevision, Product, LogEntry)),
    ("exercise-organisation", RegistrationDesk, Q(was_opened=True)),
    ("exercise-organisation", PressRelease, Q()),
    ("exercise-organisation", SirenLink, Q(ended=False)),
)
EVALUATE_SIGNS: tuple[Sign, ...] = (
    ("observations", Observation, Q(removed=False)),
    *(("timing", model, Q()) for model in (TimingSetup, TimingEntry, Passing, TimingFile)),
    ("timing", Group, IN_A_CHAIN),
    ("timing", Mail, Q()),
    ("duties", DutyChange, Q()),
    ("survey", Survey, Q(opens=Survey.Opens.OPEN) | ~Q(items=[])),
    ("survey", SurveyEntry, Q()),
    ("drills", DrillEntry, Q()),
)


def routes_in_use(exercise: Exercise, section: Section) -> set[str]:
    """Return the routes of the section's pages that the exercise uses. It takes one query."""
    if section == PREPARE:
        always = {"join-sheet", "script", "schedule" if exercise.scheduled else "agenda", "team"}
        return always | _holding_data(exercise, PREPARE_SIGNS)
    routes = {"decisions", "findings", "objectives", "plan"} | _holding_data(exercise, EVALUATE_SIGNS)
    if exercise.status in (Status.RUNNING, Status.PAUSED):
        routes.add("observations")
    if exercise.scheduled:
        routes.add("timing")
    return routes


def _holding_data(exercise: Exercise, signs: tuple[Sign, ...]) -> set[str]:
    tests = [Exists(model._default_manager.filter(rows, **_owned_by(exercise, model))) for _, model, rows in signs]
    found = Exercise.objects.filter(pk=exercise.pk).values_list(*tests).first() or ()
    return {route for (route, _, _), exists in zip(signs, found, strict=False) if exists}


def _owned_by(exercise: Exercise, model: type[Model]) -> dict[str, Any]:
    return {"exercise" if hasattr(model, "exercise") else "group__exercise": exercise.pk}
