"""Run in a process that has the region's settings."""

import os
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import transaction
from django.test import override_settings

from evaluations.paper.pack.jobs import request_pack
from evaluations.paper.pack.order import Contents, Order
from evaluations.report.versions import request_report
from exercises.control import controls, schedule, unscripted
from exercises.delivery.contacts import add_contact
from exercises.models import Exercise
from exercises.setup.preparation import GroupPlan, create_exercise
from exercises.setup.scheduling import set_schedule
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import library
from tests.support.tabletop import device_of, signed_in


def prepare(groups, speed, scenario="venezuela-2016"):
    """With no speed, it is run by hand."""
    facilitator = User.objects.create_user(uuid4().hex)
    plans = [GroupPlan(key) for key in list(TERRITORIES)[:groups]]
    exercise = create_exercise(library()[scenario], "Regional", plans, by=facilitator)
    if speed:
        set_schedule(exercise, scheduled=True, speed=speed)
    with override_settings(ALLOWED_HOSTS=["testserver"]):
        return {
            "id": str(exercise.pk),
            "session": signed_in(facilitator).session.session_key,
            "titles": [round.inject.content.title for round in exercise.rounds.all()],
            "groups": [
                {
                    "id": str(group.pk),
                    "session": device_of(group).session.session_key,
                    "email": add_contact(group, f"{group.pk.hex}@example.org").email,
                }
                for group in exercise.groups.all()
            ],
        }


def prepare_tabletop():
    prepared = prepare(2, None, "gulf-of-honduras-tabletop")
    exercise = Exercise.objects.get(pk=prepared["id"])
    controls.start(exercise)
    controls.release(exercise.rounds.first())
    return prepared


def start(exercise):
    controls.start(Exercise.objects.get(pk=exercise))


def ask_for_pdfs(exercise):
    exercise = Exercise.objects.get(pk=exercise)
    request_report(exercise, "en")
    request_pack(Contents(exercise, Order(groups=(exercise.groups.first().pk,), last=0)), "en")


def send_note(exercise, text):
    unscripted.send_note(Exercise.objects.get(pk=exercise), text, uid=uuid4())


def send_first_and_die(exercise):
    """As a worker killed between its commit and its announcement."""
    with transaction.atomic():
        transaction.on_commit(lambda: (print("null", flush=True), os._exit(0)))
        schedule.send_now(Exercise.objects.get(pk=exercise).rounds.first())
