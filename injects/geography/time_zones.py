"""A time zone as people know it: a place, and its hours from UTC."""

from datetime import UTC, datetime, timedelta, tzinfo
from functools import cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from injects.common.preferences import reader_language
from injects.geography.names import fold, territories_named
from injects.geography.territories import TERRITORIES, alphabetical

AREAS = ("Africa/", "America/", "Asia/", "Atlantic/", "Australia/", "Europe/", "Indian/", "Pacific/")
# Where a country has several zones, its name would not say which.
CITIES = {
    "America/Belem": _("Brazil, Belém"),
    "America/Sao_Paulo": _("Brazil, São Paulo"),
    "America/Cancun": _("Mexico, Cancún"),
    "America/Merida": _("Mexico, Mérida"),
    "America/Mexico_City": _("Mexico, Mexico City"),
    "America/New_York": _("United States, New York"),
    "America/Chicago": _("United States, Chicago"),
}
REGIONAL = frozenset({"UTC", *CITIES, *(territory.time_zone for territory in TERRITORIES.values())})


def offset_name(offset: timedelta) -> str:
    minutes = offset // timedelta(minutes=1)
    hours, rest = divmod(abs(minutes), 60)
    return f"{'−' if minutes < 0 else '+'}{hours}" + (f":{rest:02}" if rest else "")


def zone_name(zone: str | tzinfo | None) -> str:
    """Return a zone's place and offset, as Cuba (UTC−5/−4).

    Both offsets are given where there is summer time, since a scenario's day is seldom today.
    """
    key = str(zone or "")
    if "/" not in key:
        return key
    try:
        clock = ZoneInfo(key)
    except (ZoneInfoNotFoundError, ValueError):
        return key
    year = datetime.now(UTC).year
    offsets = sorted({clock.utcoffset(datetime(year, month, 1, tzinfo=clock)) or timedelta() for month in (1, 7)})
    return f"{_place(key)} (UTC{'/'.join(map(offset_name, offsets))})"


def _place(key: str) -> str:
    if key in CITIES:
        return str(CITIES[key])
    if not key.startswith(AREAS):
        return key.replace("_", " ")  # US/Eastern and Etc/GMT+4 name no town.
    names = sorted((str(each.name) for each in TERRITORIES.values() if each.time_zone == key), key=alphabetical)
    return ", ".join(names or key.replace("_", " ").split("/")[1:])


def zone_choices() -> list[tuple[str, str]]:
    """List time zones as form choices: UTC, the region's, then the rest of the world's."""
    return _choices_in(reader_language())


@cache
def _choices_in(language: str) -> list[tuple[str, str]]:
    with translation.override(language):
        named = [(zone, zone_name(zone)) for zone in REGIONAL | available_timezones() if zone.startswith(AREAS)]
    named.sort(key=lambda each: (each[0] not in REGIONAL, alphabetical(each[1]), each[0]))
    return [("UTC", "UTC"), *named]


def zone_called(text: str) -> str:
    """Return the key of the zone that a text names, or an empty string.

    It may be given by its key, by our name for it in any language, or by a country that has just one.
    """
    if key := _by_name().get(fold(text)):
        return key
    zones = {territory.time_zone for territory in territories_named(text)}
    return zones.pop() if len(zones) == 1 and zones.isdisjoint(CITIES) else ""


@cache
def _by_name() -> dict[str, str]:
    choices = [choice for language, _name in settings.LANGUAGES for choice in _choices_in(language)]
    return {fold(spelling): zone for zone, label in reversed(choices) for spelling in (zone, label)}
