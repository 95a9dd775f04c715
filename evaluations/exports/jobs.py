"""Make a large export in a child process, store it in pieces, and delete it when its time is up."""

import shutil
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404
from django.utils import timezone
from django.utils.module_loading import import_string

from evaluations.documents.data_files import Output
from evaluations.documents.jobs import enqueue, lock_job, working_on
from evaluations.models import Export
from exercises.locks import lock_exercise
from exercises.models import Exercise
from injects.common.db import db_snapshot
from injects.common.errors import UserError
from injects.common.jobs import fail_stale
from injects.common.preferences import reader_tag

KEPT = timedelta(hours=1)
PIECE_BYTES = 512 * 1024


@dataclass(frozen=True)
class Order:
    """What somebody wants exported. `writer` is called with an Output, the exercise and `arguments`, which are JSON."""

    exercise: Exercise
    user: User
    writer: Callable[..., None]
    arguments: dict[str, Any]

    @property
    def columns(self) -> dict[str, Any]:
        writer = f"{self.writer.__module__}.{self.writer.__qualname__}"
        return {"exercise": self.exercise, "user": self.user, "writer": writer, "arguments": self.arguments}

    def exports(self) -> QuerySet[Export]:
        """Return this person's exports of this very thing whose time is not up, newest first."""
        return fail_stale(Export.objects.filter(requested_at__gt=timezone.now() - KEPT, **self.columns))


@transaction.atomic
def request_export(order: Order) -> Export:
    """Start making an export in the background. Asking again while it is being made makes it once."""
    # Erasing takes this lock too, so an export is either deleted by it or made after it.
    lock_exercise(order.exercise.pk)
    if not Exercise.objects.filter(pk=order.exercise.pk).exists():
        raise Http404
    earlier = order.exports().filter(language=reader_tag())
    if working := earlier.filter(state=Export.State.WORKING).first():
        return working
    # The latest stays, since it may be on its way to them.
    earlier.filter(pk__in=list(earlier.values_list("pk", flat=True)[1:])).delete()
    return enqueue(Export.objects.create(language=reader_tag(), **order.columns))


def make_export(export: Export) -> None:
    """Write an export in this process, and store it unless it has been deleted meanwhile."""
    scratch = _scratch() / str(export.uid)
    with working_on(export, export.language, lambda: {"percent": export.percent}) as unwanted:

        def advance(share: float) -> None:
            if unwanted.is_set():
                raise UserError
            export.percent = int(90 * share)

        clear_old_exports()
        scratch.mkdir(mode=0o700, parents=True, exist_ok=True)
        try:
            with (scratch / "file").open("w+b") as file:
                export.read_at = timezone.now()
                with db_snapshot():
                    import_string(export.writer)(Output(file, scratch, advance), export.exercise, **export.arguments)
                _store(export, file)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
    with transaction.atomic():
        if lock_job(export):
            export.save()


def _store(export: Export, file: IO[bytes]) -> None:
    file.seek(0)
    for content in iter(partial(file.read, PIECE_BYTES), b""):
        # A transaction for each, so that the room's writes never wait for more than one.
        with transaction.atomic():
            # Whoever deletes an export holds this lock, and must not meet a piece that was added meanwhile.
            lock_exercise(export.exercise_id)
            if not lock_job(export):
                return
            export.pieces.create(content=content)
        export.size += len(content)


def clear_old_exports() -> None:
    """Delete the exports whose time is up, and the working files that a killed process left behind."""
    old = Export.objects.filter(requested_at__lte=timezone.now() - KEPT)
    if old.exists():
        old.delete()
    for folder in _scratch().glob("*"):
        working = fail_stale(Export.objects.all()).filter(state=Export.State.WORKING)
        if folder.name not in map(str, working.values_list("uid", flat=True)):
            shutil.rmtree(folder, ignore_errors=True)


def _scratch() -> Path:
    # Not the system's temporary folder, which may be in memory, and where nobody would clear up after a crash.
    return Path(settings.DATA_DIR) / "exporting"
