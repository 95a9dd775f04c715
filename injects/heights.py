"""A height or a threat band in words, in the reader's metres or feet."""

from django.utils.functional import lazy
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from injects.common.preferences import number, reads_feet

METRES_PER_FOOT = 0.3048


def in_metres(feet: float) -> float:
    """Convert a forecast in feet to metres, rounded to the tenth that it is good to at best."""
    return round(feet * METRES_PER_FOOT, 1)


def height(metres: float, feet: float | None = None, *, places: int = 2) -> str:
    """Format a height in the reader's metres or feet.

    `feet` is the centre's own figure, where it printed one: it rounds the two separately.
    """
    if reads_feet():
        return _("%(feet)s ft") % {"feet": number(metres / METRES_PER_FOOT if feet is None else feet, min(places, 1))}
    return _("%(metres)s m") % {"metres": number(metres, places)}


def _band_label(metres: StrOrPromise, feet: StrOrPromise) -> str:
    # The metres stay beside the feet, because the international message gives a band in metres alone.
    return str(feet if reads_feet() else metres)


band_label = lazy(_band_label, str)
