"""How much may be sent to each address, and the page that says so. daphne_server.py enforces it."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import Resolver404, resolve
from django.utils import translation

from caribewave_site.middleware.languages import language_of
from evaluations.timing.imports.forms import MAX_BYTES_AT_ONCE
from injects.alert_zones import shapes
from injects.common.files import MAX_BYTES, MB
from injects.scenarios.files import MAX_FILE_BYTES
from injects.scenarios.limits import MAX_ATTACHED_BYTES

# Every route that takes files, and how much of them. The form around them comes on top.
UPLOADS = {
    **dict.fromkeys(["import-bulletins", "import-msel", "import-contacts", "import-sirens"], MAX_BYTES),
    **dict.fromkeys(["make-scenario", "change-source"], MAX_BYTES),
    **dict.fromkeys(["add-inject", "edit-inject"], MAX_ATTACHED_BYTES),
    "import-timing": MAX_BYTES_AT_ONCE,
    "import-scenario": MAX_FILE_BYTES,
    "import-zones": shapes.MAX_FILE_BYTES,
    # Their file is smaller than a form may be, so a group can send it with no account.
    **dict.fromkeys(["procedure", "organisation-procedure", "my-procedure"], 0),
}
MAX_FORM_BYTES: int = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
# Sockets only push, so a page has nothing to send on one.
MAX_SOCKET_BYTES = 4096


def max_file_bytes(path: str) -> int:
    try:
        return UPLOADS.get(resolve(path).url_name or "", 0)
    except Resolver404:
        return 0


def too_large(request: HttpRequest, file_bytes: int, *, signed_out: bool) -> HttpResponse:
    """Render the 413 page. It runs on the server's event loop, so it must not use the database."""
    context = {"most": (file_bytes or MAX_FORM_BYTES) / MB, "signed_out": signed_out}
    with translation.override(language_of(request)):
        page = render_to_string("errors/too_large.html", context)
    return HttpResponse(page, status=413)
