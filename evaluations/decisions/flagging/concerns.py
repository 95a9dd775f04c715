"""What a flag is, and the kinds that there are."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from injects.alert_zones.coast import CoastZone


class Concern(TextChoices):
    """The kinds of flag, gravest first. The results file gives their keys."""

    UNSAFE = "unsafe", _("Text marked unsafe")
    EARLY_ALL_CLEAR = "early-all-clear", _("All clear while the threat stood")
    EARLY_CANCELLATION = "early-cancellation", _("Cancelled while the threat stood")
    LOWERED = "lowered", _("Lowered before the first wave")
    NO_ALERT = "no-alert", _("Threatened coast left without an alert")
    INCOMPLETE = "incomplete", _("Reached nobody")
    UNISSUED = "unissued", _("Chosen but never issued")
    LATE = "late", _("Alert not before the first wave")
    ALL_CLEAR_TOO_SOON = "all-clear-too-soon", _("All clear without the wait")
    BELOW = "below", _("Lower than your procedure")
    SLOW = "slow", _("Slower than your procedure")
    ABOVE = "above", _("Higher than your procedure")
    NO_UPDATE = "no-update", _("Update overdue")
    NOT_CANCELLED = "not-cancelled", _("Never cancelled")
    NO_ALL_CLEAR = "no-all-clear", _("No all clear given")


@dataclass(frozen=True)
class Flag:
    concern: Concern
    text: str
    zones: tuple[CoastZone, ...] = ()  # Where it applies. The text names them, unless they are the whole coast.
    # Zones share one flag where it is about the same thing, though their waves differ. By default that is its text.
    about: Hashable = field(default=None, compare=False)
