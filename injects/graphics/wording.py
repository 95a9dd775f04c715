"""What pictures, tables and the KMZ say alike: their mark, the earthquake, and rounded figures."""

from datetime import UTC
from math import floor

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from injects.bulletins.outlook import BAND_FLOORS
from injects.common.formatting import hhmm, utc
from injects.common.preferences import number, reads_feet
from injects.graphics.forecast import Forecast
from injects.heights import METRES_PER_FOOT, height
from injects.scenarios.computed import NOT_FELT, LocalReport
from injects.tsunami.source import Cause
from injects.vocabulary import Band

NOTHING = "–"
NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
SMALLEST_M = 0.1


def exercise_mark() -> str:
    return " · ".join([_("EXERCISE"), _("computed, not a forecast")])


def source_lines(forecast: Forecast) -> list[str]:
    """Return what started the wave, then its parameters."""
    causes = {Cause.EARTHQUAKE: _("Earthquake"), Cause.VOLCANO: _("Volcano"), Cause.LANDSLIDE: _("Landslide")}
    source, time = forecast.earthquake, forecast.origin_time.astimezone(UTC)
    lines = [causes[forecast.waves.summary.source.cause]]
    if source.magnitude is not None:
        lines.append(_("Magnitude %(magnitude)s") % {"magnitude": number(source.magnitude, 1)})
    lines += [date_format(time, "j M Y"), utc(time)]
    lines.append(f"{latitude_text(source.latitude or 0, 1)} {longitude_text(source.longitude or 0, 1)}")
    if source.depth_km is not None:
        lines.append(_("Depth %(depth)s km") % {"depth": number(source.depth_km, 0)})
    return lines


def latitude_text(degrees: float, places: int | None = None) -> str:
    return f"{number(abs(degrees), places)}°{'N' if degrees > 0 else 'S' if degrees else ''}"


def longitude_text(degrees: float, places: int | None = None) -> str:
    size = {"degrees": number(abs(degrees), places)}
    if abs(degrees) in (0, 180):
        return f"{size['degrees']}°"
    return _("%(degrees)s°W") % size if degrees < 0 else f"{size['degrees']}°E"


def band_of(metres: float) -> Band:
    return next((band for band, least in BAND_FLOORS.items() if round(metres, 2) >= least), Band.UNDER_03M)


def rough_height(metres: float | None) -> str:
    """Format a computed height to a tenth, or from ten to a whole number, but never round it up into the next class."""
    if metres is None:
        return NOTHING
    if metres < SMALLEST_M:
        return f"< {height(SMALLEST_M, places=1)}"
    shown = _in_its_class(metres, 1)
    return height(shown * _unit_m(), places=0 if shown >= 9.95 else 1)


def statistic(metres: float | None) -> str:
    """Format a height with no unit, to two figures as in PTWC's table."""
    if metres is None:
        return NOTHING
    value = metres / _unit_m()
    places = 0 if value >= 9.95 else 1 if round(value, 2) >= 1 or reads_feet() else 2
    return number(_in_its_class(metres, places), places)


def _unit_m() -> float:
    return METRES_PER_FOOT if reads_feet() else 1


def _in_its_class(metres: float, places: int) -> float:
    """Return a height in the reader's unit, lowered if rounding would bring it to the next class."""
    higher = (least for least in BAND_FLOORS.values() if round(metres, 2) < least)
    return min([metres / _unit_m(), *(round(least / _unit_m(), places) - 0.1**places for least in higher)])


def clock_time(forecast: Forecast, minutes: float | None) -> str:
    """Format minutes after the origin as a time in UTC, marked if it falls on a later day."""
    if minutes is None:
        return NOTHING
    time = forecast.time_at(minutes)
    days = (time.astimezone(UTC).date() - forecast.origin_time.astimezone(UTC).date()).days
    return _("%(time)s (+%(days)d d)") % {"time": hhmm(time), "days": days} if days > 0 else hhmm(time)


def span(minutes: float | None) -> str:
    """Format a length of time as 40 min, 2 h or 2 h 05."""
    if minutes is None:
        return NOTHING
    hours, rest = divmod(round(minutes), 60)
    return f"{rest} min" if not hours else f"{hours} h {rest:02}" if rest else f"{hours} h"


def intensity_class(intensity: float) -> int:
    """Return an intensity's place in `NUMERALS`."""
    return max(0, min(len(NUMERALS), floor(round(intensity, 1) + 0.5)) - 1)


def numeral(intensity: float | None) -> str:
    return NOTHING if intensity is None else NUMERALS[intensity_class(intensity)]


def shaking_word(intensity: float) -> str:
    """Return ShakeMap's word for how an intensity feels."""
    words = (
        pgettext("shaking", "Not felt"),
        pgettext("shaking", "Weak"),
        pgettext("shaking", "Weak"),
        pgettext("shaking", "Light"),
        pgettext("shaking", "Moderate"),
        pgettext("shaking", "Strong"),
        pgettext("shaking", "Very strong"),
        pgettext("shaking", "Severe"),
        pgettext("shaking", "Violent"),
        pgettext("shaking", "Extreme"),
    )
    return words[intensity_class(intensity)]


def report_text(report: LocalReport, on_own_coast: int | None = None) -> str:
    """Return a local report's text, with the intensity of any shaking: its country's, or that on an office's coast."""
    if report.intensity is None or report.intensity == NOT_FELT:
        return report.text
    if on_own_coast:
        text = _("Computed intensity on your own coast: %(intensity)s.")
    else:
        text = _("Computed intensity, where it is strongest in your country: %(intensity)s.")
    felt = on_own_coast or report.intensity
    return f"{report.text.strip()}\n" + text % {"intensity": f"{numeral(felt)} ({shaking_word(felt).lower()})"}
