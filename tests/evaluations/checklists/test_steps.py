from datetime import timedelta

from django.urls import reverse

from evaluations.findings.edits import save_row
from evaluations.findings.objectives import objectives
from evaluations.findings.ratings import rating_of, summary_of
from evaluations.findings.services import concerning, proposed, review, set_aside
from evaluations.models.findings import Action
from exercises.control import controls
from exercises.delivery.contacts import add_contact
from exercises.setup.preparation import remove_group
from injects.scenarios.editing import with_inject
from tests.support.tabletop import SCENARIO, WITHOUT_WAVES, Tabletop, device_of, signed_in


def reader(route, play, user):
    client = signed_in(user)
    return lambda: client.get(reverse(route, args=[play.exercise.pk])).context["checklist"]


def states(checklist):
    return {str(step.title): step.state for step in checklist.steps}


def test_prepare_follows_the_exercise_from_its_agenda_to_its_end(play, facilitator):
    checklist = reader("prepare", play, facilitator)
    play.exercise.rounds.update(discuss_minutes=60)
    assert checklist().next.button == "Shorten the agenda"
    play.exercise.rounds.update(discuss_minutes=5)
    device_of(play.belize)
    assert checklist().next.facts == ["Groups that have joined: 1 of 3."]
    device_of(play.honduras), device_of(play.cuba)
    assert list(states(checklist()).values()) == ["done", "done", "done", "optional", "done", "to-do"]
    assert checklist().next.route == "console"
    play.reach(1)
    play.exercise.rounds.update(discuss_minutes=60)
    assert checklist().next.route == "console"
    play.do(controls.end)
    assert checklist().next.route == "evaluate"


def test_prepare_says_who_would_get_nothing(facilitator, settings):
    aimed = SCENARIO.injects[0].model_copy(update={"recipients": ("Harbour master",)})
    play = Tabletop(facilitator, scenario=with_inject(SCENARIO, aimed, replacing=0))
    checklist = reader("prepare", play, facilitator)
    assert checklist().next.facts[-1] == "No group stands for Harbour master, so nobody gets their injects."
    settings.EMAIL_URL = ""
    add_contact(play.belize, "desk@example.org")
    assert states(checklist()).items() >= {"Delivery": "to-do", "Join sheet": "to-do"}.items()
    remove_group(play.honduras), remove_group(play.cuba)
    assert states(checklist())["Join sheet"] == "optional"
    remove_group(play.belize)
    assert checklist().next.route == "add-groups"


def test_evaluation_goes_from_observing_to_the_final_report(facilitator):
    play = Tabletop(facilitator, scenario=WITHOUT_WAVES)
    checklist = reader("evaluate", play, facilitator)

    def make(**fields):
        play.exercise.reports.create(state="ready", language="en", **fields)

    play.reach(3)
    play.issue(play.belize, "warning")
    assert checklist().next.route == "observations"
    make(requested_at=play.now - timedelta(seconds=1))
    play.do(controls.end)
    assert checklist().next.route == "findings"

    record = play.record
    for each in concerning(review(record, proposed(record)), None):
        set_aside(each, dismissed=True)
    assert checklist().next.route == "objectives"
    for objective in objectives(record):
        save_row(rating_of(record, objective), letter="S")
    save_row(summary_of(record), text="It went well.")
    action = Action.objects.create(exercise=play.exercise, issue="The siren was late.")
    assert checklist().next.route == "plan"
    save_row(action, remedy="Test it.", owner="Harbour", due_on=play.now.date())

    make(group_ids=[str(play.belize.pk)])
    assert checklist().next.button == "Make the brief"
    make(kind="brief")
    assert checklist().next.button == "Make the report"
    make()
    assert checklist().next.button == "Make the final version"
    make(final=True)
    assert [title for title, state in states(checklist()).items() if state != "done"] == ["Observations"]
