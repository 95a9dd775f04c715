import errno
import sys
from tempfile import TemporaryFile

from django.conf import settings
from django.db import OperationalError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.deprecation import MiddlewareMixin
from django.views import defaults

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
POSTGRESQL_DISK_FULL = "53100"


def server_error(request: HttpRequest) -> HttpResponse:
    """Return the 500 page, or a 507 page for a full disk.

    A full disk is named, since somebody in the room can mend it. The pages' scripts know it by its status.
    """
    if _is_full_disk(sys.exception()):
        # Without the request, whose session may be out of reach.
        page = render_to_string("errors/full_disk.html", {"is_form": request.method == "POST"})
        return HttpResponse(page, status=507)
    return defaults.server_error(request)


def _is_full_disk(error: BaseException | None) -> bool:
    if not isinstance(error, OperationalError):
        return isinstance(error, OSError) and error.errno in NO_ROOM
    if sqlite_error := getattr(error.__cause__, "sqlite_errorname", ""):
        # With no room for its journal, or over a quota, SQLite says only that it could not write.
        return sqlite_error == "SQLITE_FULL" or not _has_room()
    return getattr(error.__cause__, "sqlstate", "") == POSTGRESQL_DISK_FULL


def _has_room() -> bool:
    try:
        with TemporaryFile(dir=settings.DATA_DIR) as trial:
            trial.write(bytes(64 * 1024))
    except OSError as error:
        return error.errno not in NO_ROOM
    return True


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    """Return the page for a failed CSRF check."""
    return render(request, "errors/stale_form.html", status=403)


class RefuseNul(MiddlewareMixin):
    """Middleware that answers 404 to a path with a NUL. No link holds one, and PostgreSQL fails to look for one."""

    # Being the innermost, it has Django run them all in the view's thread, instead of going there and back for each.
    async_capable = False

    def process_request(self, request: HttpRequest) -> None:
        if "\0" in request.path:
            raise Http404
