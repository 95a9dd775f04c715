"""Things that happen in a run, told to delivery the way the controls tell it."""

from datetime import timedelta
from uuid import uuid4

from django.utils import timezone

from exercises import signals
from exercises.control import controls
from exercises.control.unscripted import send_inject
from exercises.delivery.mail.sending import send_due
from exercises.models import Event, Exercise, Hop, Release, Status
from injects.scenarios.scenario import InjectContent

BELIZE, CUBA = "belize@example.org", "cuba@example.org"


def say(run, title, groups=(), **content):
    run.wait(seconds=1)
    inject = send_inject(run.exercise, InjectContent(title=title, **content), groups, uid=uuid4(), now=run.now)
    return inject.releases.get()


def subjects(*titles):
    return [f"EXERCISE: {title} - Test run" for title in titles]


def send_after(**span):
    send_due(timezone.now() + timedelta(**span))


def real_world(run, kind, text=""):
    run.wait(seconds=1)
    with controls.take_turn(run.exercise, None, run.now) as turn:
        if kind != Event.Kind.MINOR_EVENT:
            status = {"real-event": Status.PAUSED, "resume": Status.RUNNING, "end": Status.ENDED}[kind]
            run.exercise.status, run.exercise.real_event_at = status, run.now if kind == "real-event" else None
            run.exercise.save()
        event = run.exercise.events.create(kind=kind, text=text, **turn.stamp)
        signals.real_event.send(Exercise, exercise=run.exercise, event=event)


def pass_down(run, release, to):
    run.wait(seconds=1)
    times = {"wall_time": run.now, "scenario_time": release.scenario_time, "stored_at": run.now}
    Hop.objects.create(uid=uuid4(), group=to.above, to=to, release=release, **times)
    signals.reached.send(Release, release=release, groups=[to])
