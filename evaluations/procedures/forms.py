"""The forms for one rule, for a procedure's times, and for its file."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from evaluations.models import Paper
from injects.alert_zones.editing import Coast
from injects.common.errors import EditConflict
from injects.common.fields import as_validation_error, content_of, file_input_attrs
from injects.common.parsing.numbers import read_number
from injects.common.preferences import number
from injects.procedures.editing import LAST, signature, with_zone_times
from injects.procedures.files import MAX_FILE_BYTES, ProcedureFile, read_procedure_file
from injects.procedures.procedure import MAX_MINUTES, Procedure
from injects.procedures.rules import FIGURES, Expected, Rule, Shaking, Span
from injects.procedures.wording import conditions
from injects.vocabulary import Band

FIGURE_LABELS = {
    "magnitude": gettext_lazy("Magnitude"),
    "depth_km": gettext_lazy("Depth, in km"),
    "distance_km": gettext_lazy("Distance from the epicentre to the zone, in km"),
    "minutes_to_arrival": gettext_lazy("Time until the first wave, in minutes"),
}


class LimitField(forms.FloatField):
    """One end of a span. Distances run to thousands, so 1,000 and 1.000 are refused as unclear."""

    widget = forms.TextInput({"autocomplete": "off", "inputmode": "decimal", "class": "figure"})

    def to_python(self, value: Any) -> Any:
        with as_validation_error():
            return float(read_number(value)) if (value or "").strip() else None


class RuleForm(forms.Form):
    level = forms.TypedChoiceField(
        label=gettext_lazy("Then the level is"), choices=Expected.choices, coerce=Expected, widget=forms.RadioSelect
    )
    shaking = forms.TypedChoiceField(
        label=gettext_lazy("Felt shaking"),
        choices=[("", gettext_lazy("Does not matter")), *Shaking.choices],
        coerce=int,
        empty_value=None,
        required=False,
    )
    bands = forms.MultipleChoiceField(
        label=gettext_lazy("Forecast height"),
        choices=Band.choices,
        widget=forms.CheckboxSelectMultiple,
        required=False,
        help_text=gettext_lazy("Any of those ticked. A coast that the messages clear counts as the lowest height."),
    )
    # Not checked against its choices, which may have changed since the page was loaded.
    before = forms.CharField(
        label=gettext_lazy("Its place among the rules"),
        widget=forms.Select,
        required=False,
        help_text=gettext_lazy("The first rule that applies decides."),
    )
    replacing = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, rules: Sequence[Rule], rule: Rule | None, data: QueryDict | None) -> None:
        super().__init__(data, initial=_as_typed(rule) if rule else {})
        for figure, most in FIGURES.items():
            for end, label in (("at_least", _("at least")), ("under", _("under"))):
                self.fields[f"{figure}_{end}"] = LimitField(label=label, min_value=0, max_value=most, required=False)
        places = [("", _("Where it is"))] if rule else []
        places.append((LAST, _("After all the others")))
        for place, each in enumerate(rules, 1):
            facts = {"number": place, "conditions": Truncator("; ".join(conditions(each))).chars(60)}
            if each != rule:
                places.append((signature(each), _("Before rule %(number)d (%(conditions)s)") % facts))
        self.fields["before"].widget.choices = places

    @property
    def figures(self) -> list[tuple[object, list[forms.BoundField]]]:
        return [(label, [self[f"{name}_at_least"], self[f"{name}_under"]]) for name, label in FIGURE_LABELS.items()]

    def clean(self) -> None:
        typed, self.spans = self.cleaned_data, {}
        for figure in FIGURES:
            low, high = typed.get(f"{figure}_at_least"), typed.get(f"{figure}_under")
            if high is not None and high <= (low or 0):
                text = _("Nothing is at least %(low)s and under %(high)s, so this rule could never apply.")
                self.add_error(f"{figure}_under", text % {"low": number(low or 0), "high": number(high)})
            elif low or high:
                self.spans[figure] = Span(at_least=low or None, under=high)
        if not (self.errors or self.spans or typed["shaking"] or typed["bands"]):
            raise forms.ValidationError(_("Give the rule at least one condition."))

    def rule(self) -> Rule:
        typed = self.cleaned_data
        bands = tuple(band for band in Band if band in typed["bands"])
        return Rule(level=typed["level"], shaking=typed["shaking"], bands=bands, **self.spans)


def _as_typed(rule: Rule) -> dict[str, Any]:
    limits = {
        f"{figure}_{end}": number(limit)
        for figure, span in rule.spans.items()
        for end, limit in span.model_dump(exclude_none=True).items()
    }
    return {"level": rule.level, "shaking": rule.shaking, "bands": rule.bands, "replacing": signature(rule), **limits}


class MergingForm(forms.Form):
    """A form that saves only the fields that its editor changed, so that two editors lose nothing.

    Each field carries the value that it had when the page was loaded.
    """

    def __init__(self, procedure: Procedure, coast: Coast, data: QueryDict | None) -> None:
        self.coast = coast
        super().__init__(data, initial=self.values(procedure))
        self.add_fields()
        for field in self.fields.values():
            field.show_hidden_initial = True

    def add_fields(self) -> None:
        """Add the fields that depend on the coast."""

    def values(self, procedure: Procedure) -> dict[str, Any]:
        return {name: getattr(procedure, name) for name in self.base_fields}

    def updated(self, procedure: Procedure, changes: dict[str, Any]) -> Procedure:
        return procedure.model_copy(update=changes)

    def apply(self, latest: Procedure) -> Procedure:
        """Return the latest version with this editor's changes. Raises EditConflict if one meets another's."""
        now = self.values(latest)
        changes = {name: self.cleaned_data[name] for name in self.changed_data if self.cleaned_data[name] != now[name]}
        seen = {name: self.data.get(self.add_initial_prefix(name), "") for name in changes}
        if clashes := {name: now[name] for name in changes if self.fields[name].has_changed(now[name], seen[name])}:
            raise EditConflict(
                _("Not saved: somebody changed the same thing. Save again to replace theirs."), current=clashes
            )
        return self.updated(latest, changes) if changes else latest

    def show_clashes(self, clashes: dict[str, Any]) -> None:
        """Say what the other editor saved, and let the next save replace it."""
        self.data = data = {name: self.data[name] for name in self.data}
        for name, theirs in clashes.items():
            data[self.add_initial_prefix(name)] = "" if theirs is None else str(theirs)
            shown = _("Nothing") if theirs is None else getattr(theirs, "label", theirs)
            self.add_error(name, _("They saved: %(value)s.") % {"value": shown})


class OtherwiseForm(MergingForm):
    otherwise = forms.TypedChoiceField(
        label=gettext_lazy("If no rule applies"),
        choices=Expected.choices,
        coerce=Expected,
        help_text=gettext_lazy("It holds once shaking is felt or a message has come."),
    )


def _minutes(label: Any, *, required: bool = False, **more: Any) -> forms.IntegerField:
    return forms.IntegerField(label=label, min_value=1, max_value=MAX_MINUTES, required=required, **more)


class TimesForm(MergingForm):
    issue_within_minutes = _minutes(gettext_lazy("Issue within this many minutes of receiving a message"))
    update_every_minutes = _minutes(gettext_lazy("Update at least every this many minutes"))
    all_clear_wait_minutes = _minutes(gettext_lazy("Wait this many minutes from a cancellation to the all clear"))
    usual_evacuation_minutes = _minutes(gettext_lazy("Usual time to evacuate a zone, in minutes"), required=True)

    ZONE = "zone-"

    def add_fields(self) -> None:
        for zone in self.coast if len(self.coast) > 1 or any(map(self.initial.get, self._zone_names)) else ():
            self.fields[self.ZONE + zone.key] = _minutes(zone.name)

    @property
    def _zone_names(self) -> list[str]:
        return [self.ZONE + zone.key for zone in self.coast]

    @property
    def zone_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith(self.ZONE)]

    def values(self, procedure: Procedure) -> dict[str, Any]:
        return super().values(procedure) | {self.ZONE + zone.key: procedure.own_minutes(zone) for zone in self.coast}

    def clean(self) -> None:
        gone = (name for name in self.data if name.startswith(self.ZONE) and name not in self.fields)
        if any(self.data[name] != self.data.get(self.add_initial_prefix(name), "") for name in gone):
            raise forms.ValidationError(
                _("Not saved: the zones have changed meanwhile. Check their times, and save again.")
            )

    def updated(self, procedure: Procedure, changes: dict[str, Any]) -> Procedure:
        targets = {name: value for name, value in changes.items() if name in self.base_fields}
        if len(targets) < len(changes):
            minutes = self.values(procedure) | changes
            procedure = with_zone_times(procedure, {zone: minutes[self.ZONE + zone.key] for zone in self.coast})
        return super().updated(procedure, targets)


class UploadForm(forms.Form):
    upload = forms.FileField(label=gettext_lazy("A procedure’s file, to replace this one"))

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["upload"].widget.attrs |= file_input_attrs(MAX_FILE_BYTES, accept=".json,application/json")

    def clean_upload(self) -> ProcedureFile:
        with as_validation_error():
            return read_procedure_file(content_of(self.cleaned_data["upload"], MAX_FILE_BYTES))


class PrintForm(forms.Form):
    language = forms.ChoiceField(label=gettext_lazy("Language"), choices=settings.LANGUAGES)
    paper = forms.ChoiceField(label=gettext_lazy("Paper"), choices=Paper.choices, initial=Paper.A4)
