"""An exercise in which every text that somebody must not get carries a word saying what it is."""

import re
from uuid import uuid4

from django.contrib.auth.models import User
from django.test import override_settings

from evaluations.models.findings import Observation
from exercises.control import unscripted
from exercises.responses import entries
from injects.scenarios.scenario import ScriptedInject
from injects.storage.attachments import save_file
from tests.exercises.delivery.happenings import say
from tests.support.attachments import picture
from tests.support.tabletop import SCENARIO, Tabletop, device_of, projector_of, signed_in

# Listed, or a random token would now and then pass for one.
NAMES = (
    rb"inject\d|reserve|guidance|expected|example|key|observed|own|draft|deleted|typing|log|asked|product|note|private"
)


def markers(content):
    """Bulletins are in capitals."""
    return {found.decode().lower() for found in re.findall(rb"(?i)zq(%b)qz" % NAMES, content)}


def marked_inject(inject, name, shade):
    def mark(role, text):
        secret = {"guidance": "guidance", "expected_action": "expected", "example": "example"}
        return f"zq{secret.get(role, name)}qz {text}"

    changes = {"attachments": (save_file(f"zq{name}qz.png", picture((9, 9), (shade, 0, 0))),)}
    if inject.bulletin:
        changes["bulletin"] = inject.bulletin.model_copy(update={"centre": f"zq{name}qz"})
    staff = {"guidance": "zqguidanceqz", "expected_action": "zqexpectedqz"}
    return inject.reworded(mark).model_copy(update=changes | staff)


def marked_play(facilitator):
    """With round 2 under discussion, and Cuba at work."""
    injects = [marked_inject(inject, f"inject{n}", n) for n, inject in enumerate(SCENARIO.rounds, 1)]
    injects.append(marked_inject(ScriptedInject(title="Spare", body="Kept back", reserve=True), "reserve", 0))
    play = Tabletop(facilitator, scenario=SCENARIO.model_copy(update={"injects": tuple(injects), "translations": ()}))
    play.reach(2)
    cuba, questions = play.cuba, play.round(2).inject.content.questions
    play.written = next(number for number, question in enumerate(questions, 1) if question.kind == "text")
    first = play.answer(cuba, 2, play.written, "zqdeletedqz").latest.revision.uid
    play.answer(cuba, 2, play.written, "zqdraftqz", replaces=[first])
    play.answer(play.belize, 2, play.written, "zqownqz")
    entries.log_action(cuba, play.envelope(), "zqlogqz")
    entries.ask_facilitator(cuba, play.envelope(), "zqaskedqz")
    play.issue(cuba, "warning", text="zqproductqz")
    unscripted.send_note(play.exercise, "zqnoteqz", [cuba], uid=uuid4(), now=play.now)
    say(play, "zqprivateqz", [cuba], attachments=[save_file("zqprivateqz.png", picture((9, 9), "blue"))])
    Observation.objects.create(exercise=play.exercise, wall_time=play.now, scenario_time=play.now, text="zqobservedqz")
    return play


@override_settings(ALLOWED_HOSTS=["testserver"])
def seed():
    """Run in a process that has the server's settings."""
    play = marked_play(facilitator := User.objects.create_superuser("facilitator"))
    clients = {"facilitator": signed_in(facilitator), "projector": projector_of(play)}
    clients |= {"group": device_of(play.belize), "other group": device_of(play.cuba)}
    return {
        "exercise": str(play.exercise.pk),
        "group": str(play.belize.pk),
        "other group": str(play.cuba.pk),
        "inject": play.round(2).inject_id,
        "written": play.written,
        "sessions": {role: client.session.session_key for role, client in clients.items()},
    }
