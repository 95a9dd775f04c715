"""Storing computed waves, by content, beside the attachments. numpy is imported only when some are opened."""

from collections.abc import Mapping
from functools import lru_cache
from hashlib import sha256
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.models import StoredFile
from injects.scenarios.files import library_waves
from injects.scenarios.scenario import Scenario

if TYPE_CHECKING:
    from injects.tsunami.waves import Waves

MEDIA_TYPE = "application/x-caribewave-waves"


def save_waves(content: bytes) -> str:
    """Store a file of waves that the model has just made, and return its digest."""
    digest = sha256(content).hexdigest()
    row = StoredFile(digest=digest, media_type=MEDIA_TYPE, content=content, marked=b"")
    StoredFile.objects.bulk_create([row], ignore_conflicts=True)
    return digest


def import_waves(scenario: Scenario, contents: Mapping[str, bytes]) -> None:
    """Check and store the waves that came in a scenario's file."""
    for simulation in scenario.simulations:
        if content := contents.get(simulation.waves):
            _opened(content)
            save_waves(content)


def copy_library_waves(scenario: Scenario) -> None:
    """Store the waves that a scenario has from the library, which a later release may compute differently."""
    for simulation in scenario.simulations:
        if (shipped := library_waves(simulation.waves)) and not StoredFile.objects.filter(pk=simulation.waves).exists():
            save_waves(shipped.read_bytes())


def waves_content(digest: str) -> bytes:
    if shipped := library_waves(digest):
        return shipped.read_bytes()
    content = StoredFile.objects.filter(pk=digest).values_list("content", flat=True).first()
    if content is None:
        raise UserError(_("The computed waves are missing. Change the source to compute them again."))
    return bytes(content)


@lru_cache(maxsize=4)
def load_waves(digest: str) -> "Waves":
    """Return stored waves. They are shared between callers, who must not write to their arrays."""
    return _opened(waves_content(digest))


@lru_cache(maxsize=4)
def load_coast(digest: str) -> "Waves":
    """Return stored waves without their sea, at a twentieth of the memory."""
    return _opened(waves_content(digest), sea=False)


def _opened(content: bytes, *, sea: bool = True) -> "Waves":
    from injects.tsunami.waves import Waves

    try:
        return Waves.from_bytes(content, sea=sea)
    except ValueError:
        raise UserError(_("The computed waves are missing from the file, or altered.")) from None
