"""What the tests do inside a command's process, on its data folder."""

import pickle
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import Permission, User
from django.db import connection
from django.test import Client
from django.urls import reverse

from caribewave_site.backups import archive, schema
from caribewave_site.backups.restore import load
from caribewave_site.backups.upgrade import migrate
from caribewave_site.models import Pulse
from evaluations.models import Export, ExportPiece
from evaluations.rehearsal.play import rehearse_at_once
from exercises.control import controls
from exercises.models import Exercise, Group, LogEntry, Screen
from exercises.responses import entries
from tests.caribewave_site.backups.everything import (
    AWKWARD,
    MARKER,
    Filler,
    every_row,
    marked_exercise,
    tables,
    with_attachment,
)
from tests.support.tabletop import Tabletop, device_of, signed_in


def run(step, arguments, reply):
    settings.ALLOWED_HOSTS = ["testserver"]
    Path(reply).write_bytes(pickle.dumps(globals()[step](*arguments)))


def session_of(client):
    return client.cookies[settings.SESSION_COOKIE_NAME].value


def fill():
    migrate()
    facilitator = User.objects.create_superuser("facilitator", password="high ground")
    facilitator.user_permissions.add(Permission.objects.get(codename="add_exercise"))
    ended = rehearse_at_once(with_attachment("teal"), 3, by=facilitator)
    play = Tabletop(facilitator)
    play.reach(1)
    play.do(controls.pause)
    filler = Filler(AWKWARD, [Tabletop(facilitator).exercise, Permission.objects.first()])
    for model in tables().values():
        if model not in (Pulse, Screen, Export, ExportPiece):
            filler.row(model)
    Screen.objects.all().delete()
    return {
        "ended": str(ended.pk),
        "paused": str(play.exercise.pk),
        "group": str(play.belize.pk),
        "facilitator": session_of(signed_in(facilitator)),
        "device": session_of(device_of(play.belize)),
        "rows": every_row(),
    }


def go_on(made):
    """Every row, and then what browsers get with the cookies that they had."""
    found = every_row()
    facilitator, device = Client(), Client()
    facilitator.cookies[settings.SESSION_COOKIE_NAME] = made["facilitator"]
    device.cookies[settings.SESSION_COOKIE_NAME] = made["device"]
    (digest,) = Exercise.objects.get(pk=made["ended"]).written.attachments
    replies = [
        facilitator.get(reverse("console", args=[made["ended"]])),
        facilitator.get(reverse("exercise-file", args=[made["ended"], digest])),
        device.get(reverse("group", args=[made["group"]])),
        device.post(reverse("log", args=[made["group"]]), {"uid": made["group"], "text": "Afterwards"}),
    ]
    User.objects.create_user("newcomer").delete()
    entry = LogEntry.objects.get(text="Afterwards")
    number = entry.pk
    entry.delete()
    return found, [reply.status_code for reply in replies], number


def as_it_was(backup):
    """The database of the release that made this backup."""
    with archive.reading(Path(backup)) as reader:
        load(reader, schema.models_after(reader.manifest.migrations))


def pages():
    """Of each exercise, by its first facilitator and its first group."""
    shown = {}
    for exercise in Exercise.objects.all():
        staff, group = signed_in(exercise.members.first().user), Group.objects.filter(exercise=exercise).first()
        replies = [staff.get(reverse(name, args=[exercise.pk])) for name in ("console", "reports", "data-xlsx")]
        replies.append(device_of(group).get(reverse("group", args=[group.pk])))
        replies += [staff.get(reverse("report", args=[exercise.pk, each.pk])) for each in exercise.reports.all()]
        replies += [
            staff.get(reverse("exercise-file", args=[exercise.pk, each])) for each in exercise.written.attachments
        ]
        shown[exercise.status] = [reply.status_code for reply in replies]
    return shown, every_row()


def doom():
    """An exercise with the marker in every table, and long answers that were since replaced."""
    facilitator = User.objects.get(username="facilitator")
    play = marked_exercise(facilitator)
    with connection.cursor() as cursor:
        cursor.execute("PRAGMA secure_delete = OFF")  # As SQLite is built on some systems.
    entry = entries.log_action(play.belize, play.envelope(), f"{MARKER} " * 20_000)
    LogEntry.objects.filter(pk=entry.pk).update(text="Shorter")
    return {
        "exercise": str(play.exercise.pk),
        "group": str(play.belize.pk),
        "device": session_of(device_of(play.belize)),
    }
