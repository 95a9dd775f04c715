from evaluations.findings.objectives import objectives
from evaluations.models.findings import Action, Finding, Observation
from tests.access.roles import STAFF

GETS = {
    **dict.fromkeys(["observations", "findings", "objectives", "plan"], STAFF),
    **dict.fromkeys(["edit-observation", "add-finding", "edit-finding", "add-action", "edit-action"], STAFF),
    **dict.fromkeys(["arrange-objectives", "edit-objective"], STAFF),
}
POSTS = dict.fromkeys(["add-observation", "objectives", "add-finding", "add-action", "edit-action"], STAFF)
FILES = ()
FRAGMENTS = ()
# Parameters of its addresses, made from the play and the route's name.
VALUES = {
    "observation_uid": lambda play, name: (
        Observation.objects.create(exercise=play.exercise, wall_time=play.now, scenario_time=play.now).uid
    ),
    "finding_uid": lambda play, name: Finding.objects.create(exercise=play.exercise).uid,
    "objective_uid": lambda play, name: objectives(play.record)[0].uid,
    "action_uid": lambda play, name: Action.objects.create(exercise=play.exercise).uid,
}
