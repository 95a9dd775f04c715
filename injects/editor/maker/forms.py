"""The forms for a tsunami's source, and for the scenario that is made from its waves."""

import json
from collections.abc import Sequence
from datetime import date
from hashlib import sha256
from typing import Any
from uuid import UUID, uuid4, uuid5

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from pydantic import TypeAdapter, ValidationError
from pydantic_core import to_json

from injects.common.fields import FigureField, Rows, as_validation_error
from injects.common.preferences import number
from injects.common.values import YEARS
from injects.editor.forms.origin import DateForm
from injects.editor.maker.faults import LIMITS, Faults, adds_up
from injects.geography.coordinates import as_decimal, read_pair
from injects.geography.projection import Position
from injects.geography.territories import TERRITORIES, Territory, by_name, territory_choices
from injects.tsunami.faults import with_faults
from injects.tsunami.source import (
    DEEPEST_KM,
    FARTHEST_LATITUDE,
    LARGEST_MAGNITUDE,
    MAX_FAULTS,
    MAX_PLACES,
    SMALLEST_MAGNITUDE,
    Cause,
    Fault,
    Place,
    TsunamiSource,
)

USUAL_MAGNITUDE, USUAL_DEPTH_KM = 8.2, 20
PLACES = TypeAdapter(tuple[Place, ...])
STALE = _("This fault was set for another epicentre, magnitude or depth. Choose what to do with it.")


def fingerprint(*values: object) -> str:
    """Return a hash of plain or frozen values, in which 20 and 20.0 are the same."""
    return sha256(repr(json.loads(to_json(values), parse_int=float)).encode()).hexdigest()[:16]


def without_faults(source: TsunamiSource) -> TsunamiSource:
    return source.model_copy(update={"faults": ()})


def _plain(value: float | None) -> str:
    return "" if value is None else f"{value:.10g}"


def fault_values(faults: Sequence[Fault]) -> list[dict[str, str]]:
    return [{name: _plain(value) for name, value in fault} for fault in faults]


def source_values(source: TsunamiSource) -> dict[str, Any]:
    """Return a source as its form shows it. Faults that the model would propose are left to follow the source."""
    bare = without_faults(source)
    return {
        "cause": source.cause.value,
        "position": as_decimal(Position(source.latitude, source.longitude)),
        "magnitude": _plain(USUAL_MAGNITUDE if source.magnitude is None else source.magnitude),
        "depth_km": _plain(USUAL_DEPTH_KM if source.depth_km is None else source.depth_km),
        "own_faults": "on" if source.faults and source != with_faults(bare) else "",
        "faults_for": bare.model_dump_json(),
        "faults": fault_values(source.faults),
    }


class RangeField(FigureField):
    """A required number, whose error gives its whole range."""

    def __init__(self, label: Any, least: float, most: float) -> None:
        super().__init__(label=label)
        self.least, self.most = least, most

    def validate(self, value: float | None) -> None:
        if value is None or not self.least <= value <= self.most:
            limits = {"least": number(self.least), "most": number(self.most)}
            raise forms.ValidationError(_("Give a number from %(least)s to %(most)s.") % limits)


class FaultForm(forms.Form):
    latitude = RangeField(_("Latitude"), *LIMITS["latitude"])
    longitude = RangeField(_("Longitude"), *LIMITS["longitude"])
    top_km = RangeField(_("Top (km deep)"), *LIMITS["top_km"])
    strike = RangeField(_("Strike (°)"), *LIMITS["strike"])
    dip = RangeField(_("Dip (°)"), *LIMITS["dip"])
    rake = RangeField(_("Rake (°)"), *LIMITS["rake"])
    length_km = RangeField(_("Length (km)"), *LIMITS["length_km"])
    width_km = RangeField(_("Width (km)"), *LIMITS["width_km"])
    slip_m = RangeField(_("Slip (m)"), *LIMITS["slip_m"])


class SourceForm(forms.Form):
    """A source and its author's own places. static/js/maker.js fills in the hidden fields."""

    cause = forms.TypedChoiceField(
        label=pgettext_lazy("of a tsunami", "Cause"),
        choices=[
            (Cause.EARTHQUAKE.value, _("Earthquake")),
            (Cause.VOLCANO.value, _("Volcano")),
            (Cause.LANDSLIDE.value, _("Landslide")),
        ],
        coerce=Cause,
        initial=Cause.EARTHQUAKE.value,
        widget=forms.RadioSelect,
    )
    position = forms.CharField(
        label=_("Where"),
        help_text=_("Click the map, or type it like 13.2, -58.5 or 13°12′N 58°30′W."),
        error_messages={"required": _("Click the map, or type a latitude and a longitude.")},
        widget=forms.TextInput({"autocomplete": "off"}),
    )
    magnitude = RangeField(_("Magnitude"), SMALLEST_MAGNITUDE, LARGEST_MAGNITUDE)
    depth_km = RangeField(_("Depth (km)"), 0, DEEPEST_KM)
    # Unless this is set, the rows of faults only show the proposal, and are not read.
    own_faults = forms.BooleanField(widget=forms.HiddenInput, required=False)
    faults_for = forms.CharField(widget=forms.HiddenInput, required=False)  # The source that those rows were set for.
    places = forms.CharField(label=_("Your own places"), widget=forms.HiddenInput, required=False)
    # Which of the maker's pages this is. See targets.py.
    page = forms.RegexField(r"^[\w/-]+$", widget=forms.HiddenInput, max_length=200)

    def __init__(self, data: QueryDict | None, initial: dict[str, Any] | None = None) -> None:
        initial = {"magnitude": _plain(USUAL_MAGNITUDE), "depth_km": USUAL_DEPTH_KM, **(initial or {})}
        super().__init__(data, initial=initial)
        self.has_too_many = data is not None and len(data.getlist("fault")) > MAX_FAULTS
        self.faults = Rows("fault", FaultForm, None if self.has_too_many else data, initial.get("faults", []))
        if data is not None and data.get("cause") != Cause.EARTHQUAKE:
            for name in ("magnitude", "depth_km", "own_faults"):
                del self.fields[name]

    def clean_position(self) -> Position:
        with as_validation_error():
            position = read_pair(self.cleaned_data["position"])
        if abs(position.latitude) > FARTHEST_LATITUDE:
            text = _(
                "The model knows the sea floor only from %(most)d° south to %(most)d° north. Give the latitude first."
            )
            raise forms.ValidationError(text % {"most": FARTHEST_LATITUDE})
        return position

    def clean_places(self) -> tuple[Place, ...]:
        try:
            places = PLACES.validate_json(self.cleaned_data["places"] or "[]")
        except ValidationError:
            raise forms.ValidationError(_("Give each place a name, of up to 80 characters.")) from None
        if len(places) > MAX_PLACES:
            raise forms.ValidationError(_("A list may have up to %(most)d places.") % {"most": MAX_PLACES})
        return places

    def clean(self) -> None:
        if self.has_too_many:
            self.add_error(None, _("A source may have up to %(most)d faults.") % {"most": MAX_FAULTS})

    def hypocentre(self) -> TsunamiSource | None:
        """Return the source without its faults, if that much of the form is right."""
        if self.errors.keys() & {"cause", "position", "magnitude", "depth_km"}:
            return None
        typed = self.cleaned_data
        figures = {name: typed.get(name) for name in ("cause", "magnitude", "depth_km")}
        return TsunamiSource(**typed["position"]._asdict(), **figures)

    @property
    def has_own_faults(self) -> bool:
        return bool(self.is_bound and "own_faults" in self.fields and self["own_faults"].data and self.faults.forms)

    def typed_faults(self) -> Faults:
        """Return the author's own faults: none if the model is to propose them, or if one has an error."""
        if not (self.has_own_faults and self.faults.is_valid()):
            return ()
        return tuple(Fault(**row.cleaned_data) for row in self.faults.forms)

    def faults_source(self) -> TsunamiSource | None:
        """Return the source that the faults were set for."""
        try:
            return TsunamiSource.model_validate_json(self.data.get("faults_for", ""))
        except ValidationError:
            return None

    @property
    def is_stale(self) -> bool:
        """Whether the source has changed under the author's own faults, other than to the magnitude that they make."""
        now, before = self.hypocentre(), self.faults_source()
        if not (now and self.has_own_faults):
            return False
        if before and now.magnitude and (faults := self.typed_faults()) and adds_up(faults, now.magnitude):
            before = before.model_copy(update={"magnitude": now.magnitude})
        return now != before

    def source(self) -> TsunamiSource | None:
        """Return the source with its faults, if those and its hypocentre are right."""
        hypocentre, faults = self.hypocentre(), self.typed_faults()
        if hypocentre is None or (self.has_own_faults and not faults):
            return None
        return with_faults(hypocentre.model_copy(update={"faults": faults}))

    def problems(self) -> dict[str, list[str]]:
        """Return every error, by the name of its input."""
        rows = self.faults.forms if self.has_own_faults else []
        return {
            name if form is self else form.add_prefix(name): [str(error) for error in errors]
            for form in (self, *rows)
            for name, errors in form.errors.items()
        }

    def is_valid(self) -> bool:
        return super().is_valid() and not self.problems() and not self.is_stale


class CountriesForm(forms.Form):
    countries = forms.MultipleChoiceField(
        label=_("Countries"), choices=territory_choices, widget=forms.CheckboxSelectMultiple, required=False
    )

    def territories(self) -> list[Territory]:
        return by_name(TERRITORIES[key] for key in set(self.cleaned_data["countries"])) if self.is_valid() else []


class ScriptForm(DateForm):
    layout = forms.ChoiceField(
        label=_("Play it as"),
        choices=[("tabletop", _("A tabletop in five rounds")), ("schedule", _("Hourly messages, by the clock"))],
        initial="tabletop",
        widget=forms.RadioSelect,
    )
    title = forms.CharField(
        label=_("Title"), help_text=_("Leave it empty for one in three languages."), max_length=120, required=False
    )
    uid = forms.UUIDField(widget=forms.HiddenInput, initial=uuid4)

    def clean_day(self) -> date:
        day: date = self.cleaned_data["day"]
        # The messages run on past the origin time, perhaps into the next year.
        if day.year == YEARS[-1]:
            raise forms.ValidationError(
                _("Give a year from %(first)d to %(last)d.") % {"first": YEARS[0], "last": YEARS[-2]}
            )
        return day

    def scenario_id(self, run_id: UUID) -> UUID:
        """Return an id that is the same when the same choices are sent twice, so that they make one scenario."""
        return uuid5(run_id, repr(sorted(self.cleaned_data.items())))
