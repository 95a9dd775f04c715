"""Asks for every route in the table."""

from contextlib import contextmanager
from io import BytesIO
from zipfile import ZipFile

from django.db import transaction
from django.urls import reverse

from tests.access.addresses import address
from tests.access.roles import SCREENS


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def each_address(names, play):
    for name in names:
        # Making an address can make what it names, or end the exercise.
        with undone():
            yield name, address(name, play)
        play.exercise.refresh_from_db()


def live_addresses(play):
    return [
        reverse(route, args=[kind, subject.pk])
        for route in ("live", "live-map", "live-gauges", "live-wave")
        for kind in SCREENS
        for subject in ([play.exercise] if kind in ("staff", "console", "projector") else play.groups)
    ]


def members(content):
    """What a reply holds, unpacked if it is an archive, as workbooks and Word files are."""
    if not content.startswith(b"PK\x03\x04"):
        return {"": content}
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
