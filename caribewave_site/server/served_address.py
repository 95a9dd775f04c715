"""The address that `serve` settled on, saved for commands that print a link."""

from contextlib import suppress

from django.conf import settings

FILE = "address"


def save_served_address() -> None:
    # A full disk is no reason not to serve.
    with suppress(OSError):
        (settings.DATA_DIR / FILE).write_text(settings.PUBLIC_URL)


def served_address() -> str:
    saved = ""
    with suppress(OSError):
        saved = (settings.DATA_DIR / FILE).read_text()
    return str(settings.PUBLIC_URL or saved or "http://127.0.0.1:8000")
