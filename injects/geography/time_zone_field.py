"""The one form field for choosing a time zone. static/js/time-zones.js makes its list searchable."""

from functools import cache
from importlib.resources import files
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.forms.utils import flatatt
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.html import format_html_join
from django.utils.safestring import SafeString
from django_stubs_ext import StrOrPromise

from injects.common.preferences import reader_language
from injects.geography.territories import alphabetical
from injects.geography.time_zones import REGIONAL, zone_choices, zone_name

# Files that some systems keep among the zones.
NOT_ZONES = {"Factory", "localtime"}


@cache
def all_zones() -> frozenset[str]:
    return frozenset(available_timezones() - NOT_ZONES)


@cache
def _world_options(language: str) -> SafeString:
    """Render the zones outside the region, each with its country's code, by which a browser can name the country."""
    table = files("tzdata").joinpath("zoneinfo", "zone.tab").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in table.splitlines() if not line.startswith("#"))
    countries = {row[2]: row[0] for row in rows}
    with translation.override(language):
        options = [(zone, countries.get(zone, ""), zone_name(zone)) for zone in all_zones() - REGIONAL]
    options.sort(key=lambda option: (not option[1], alphabetical(option[2]), option[0]))
    return format_html_join("", '<option value="{}" data-country="{}">{}</option>', options)


class TimeZoneSelect(forms.Widget):
    """The chosen zone and the region's, then the world's. `blank` labels the choice of none.

    A page with dozens of these needs `with_world` on only the first: the others search its list.
    """

    def __init__(self, blank: StrOrPromise = "", with_world: bool = True) -> None:
        super().__init__()
        self.blank, self.with_world = blank, with_world

    def render(self, name: str, value: Any, attrs: dict[str, Any] | None = None, renderer: Any = None) -> SafeString:
        chosen = value if value in all_zones() else ""
        first = [("", str(self.blank))] if self.blank else []
        first += [(chosen, zone_name(chosen))] if chosen else []
        first += [(zone, label) for zone, label in zone_choices() if zone in REGIONAL and zone != chosen]
        rows = ((zone, " selected" if zone == chosen else "", label) for zone, label in first)
        context = {
            "attrs": flatatt({"name": name} | self.build_attrs(self.attrs, attrs)),
            # Not a template for each option, which would be most of a public form's cost.
            "first": format_html_join("", '<option value="{}"{}>{}</option>', rows),
            "world": _world_options(reader_language()) if self.with_world else "",
        }
        return render_to_string("forms/time_zone.html", context)


class TimeZoneField(forms.ChoiceField):
    """The IANA name of any time zone."""

    def __init__(self, *, blank: StrOrPromise = "", **kwargs: Any) -> None:
        super().__init__(widget=TimeZoneSelect(blank), **kwargs)

    def valid_value(self, value: str) -> bool:
        return value in all_zones()
