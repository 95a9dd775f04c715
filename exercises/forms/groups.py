"""Forms for choosing a scenario and the groups that play it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from exercises.forms.countries import Countries
from exercises.models import Group
from exercises.setup.naming import keys_of, name_keys
from exercises.setup.preparation import LONGEST_NAME, MAX_GROUPS, GroupPlan
from exercises.setup.recipients import stands_for
from exercises.setup.texts import Wording
from injects.bulletins.outlook import regions_elsewhere
from injects.common.errors import UserError
from injects.editor.forms.origin import DateForm
from injects.geography.names import fold, territories_named
from injects.geography.territories import TERRITORIES, territory_choices
from injects.geography.time_zone_field import TimeZoneField
from injects.scenarios.adjusting import moved_to
from injects.scenarios.scenario import Scenario
from injects.storage.scenario_store import StoredScenario

TAKEN = _("There is already a group called “%(name)s”.")


class GroupsForm(forms.Form):
    countries = forms.MultipleChoiceField(label=_("Countries"), choices=territory_choices, required=False)
    named = forms.MultipleChoiceField(
        label=_("Other regions and recipients in this scenario"), widget=forms.CheckboxSelectMultiple, required=False
    )
    others = forms.CharField(
        label=_("Other groups"),
        help_text=_("One name on each line: an agency, a town, a table of observers."),
        widget=forms.Textarea({"rows": 3}),
        required=False,
    )
    others_country = forms.ChoiceField(
        label=_("The country they are in"),
        help_text=_("Gives them its first wave and a lead time."),
        choices=lambda: [("", _("None")), *territory_choices()],
        required=False,
    )
    time_zone = TimeZoneField(label=_("Their time zone"), blank=_("That country's, or else UTC"), required=False)

    def __init__(self, scenario: Scenario, *args: Any, existing: Sequence[Group] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.played, self.existing = scenario, existing
        names = [*scenario.recipients, *(region.title() for region in regions_elsewhere(scenario.bulletins))]
        unplayed = {
            fold(name): name
            for name in names
            if len(name) <= LONGEST_NAME
            and not territories_named(name)
            and not any(stands_for(group, name) for group in existing)
        }
        if scenario.parts and existing:
            self.fields["part"] = forms.TypedChoiceField(
                label=_("The scenario that they play"),
                choices=[("", _("The one that concerns each")), *enumerate(each.title for each in scenario.parts)],
                coerce=int,
                empty_value=None,
                required=False,
            )
        shown = scenario.recipient_names
        self.fields["named"].choices = [(name, shown.get(name, name)) for name in unplayed.values()]  # type: ignore[attr-defined]

    @cached_property
    def countries_offered(self) -> Countries:
        taken = {group.territory_key for group in self.existing if not group.name}
        return Countries(self.played, taken, self.fields["named"].choices)  # type: ignore[attr-defined]

    @cached_property
    def ticked(self) -> set[str]:
        return {*(self["countries"].value() or ()), *(self["named"].value() or ())}

    @property
    def uses_others(self) -> bool:
        """Whether the fold for other groups holds anything, and so must be open."""
        return any(self[name].value() or self[name].errors for name in ("others", "others_country", "time_zone"))

    def clean_others(self) -> list[str]:
        names = [" ".join(line.split()) for line in self.cleaned_data["others"].splitlines() if line.strip()]
        if too_long := next((name for name in names if len(name) > LONGEST_NAME), None):
            facts = {"name": too_long[:30], "most": LONGEST_NAME}
            raise forms.ValidationError(_("Shorten “%(name)s…” to %(most)d characters.") % facts)
        return names

    def clean(self) -> None:
        if {"countries", "named", "others"} & self.errors.keys():
            return
        self.cleaned_data["others"][:0] = self.cleaned_data["named"]
        count = len(self.cleaned_data["countries"]) + len(self.cleaned_data["others"])
        if not count:
            self.add_error("countries", _("Tick at least one country, or name another group."))
        elif count + len(self.existing) > MAX_GROUPS:
            self.add_error("others", _("An exercise takes up to %(most)d groups.") % {"most": MAX_GROUPS})
        elif not self.errors:
            self._refuse_namesakes()

    def _refuse_namesakes(self) -> None:
        taken = {key: str(group) for group in self.existing for key in keys_of(group)}
        ticked, wording = [""] * len(set(self.cleaned_data["countries"])), Wording(self.played)
        for typed, plan in zip([*ticked, *self.cleaned_data["others"]], self.plans(), strict=True):
            group = Group(name=plan.name, territory_key=plan.territory_key, translations=wording.of_group(plan.name))
            keys = keys_of(group)
            if namesake := next((taken[key] for key in keys if key in taken), None):
                name = typed if typed.casefold() == namesake.casefold() else namesake
                self.add_error("others" if typed else "countries", TAKEN % {"name": name})
            taken |= dict.fromkeys(keys, str(group))

    def plans(self) -> list[GroupPlan]:
        typed = self.cleaned_data
        # A country typed by name rather than ticked still needs its arrival times.
        elsewhere = set(map(fold, regions_elsewhere(self.played.bulletins)))
        plans = [GroupPlan(key) for key in TERRITORIES if key in typed["countries"]]
        for name in typed["others"]:
            if fold(name) in elsewhere:
                plans.append(GroupPlan(name=name, time_zone=typed["time_zone"]))
            elif len(meant := territories_named(name)) == 1:
                plans.append(GroupPlan(meant[0].key, "" if name.casefold() == str(meant[0].name).casefold() else name))
            else:
                plans.append(GroupPlan(typed["others_country"], name, typed["time_zone"]))
        return [replace(plan, part=typed.get("part")) for plan in plans]


class ExerciseForm(GroupsForm, DateForm):
    scenario = forms.ChoiceField(label=_("Scenario"))
    name = forms.CharField(
        label=_("Name of the exercise"),
        help_text=_("Shown on every screen and in the report. Leave it empty to use the scenario's."),
        max_length=120,
        required=False,
    )

    def __init__(self, offered: Sequence[StoredScenario], data: QueryDict | None, initial: QueryDict) -> None:
        lists = ("countries", "named")
        typed = {name: initial.getlist(name) if name in lists else initial[name] for name in initial}
        key = (data or initial).get("scenario")
        self.offered = offered
        self.stored = next((each for each in offered if each.key == key), offered[0])
        super().__init__(self.stored.written, data, initial=typed)
        self.fields["scenario"].choices = [(each.key, each.key) for each in offered]  # type: ignore[attr-defined]
        self.fall_back_on(self.played.origin_time)

    @property
    def uses_details(self) -> bool:
        """Whether the fold for the name and date holds anything, and so must be open."""
        return any(self[name].value() for name in ("name", "day", "origin")) or "origin_zone" in self.errors

    def clean(self) -> None:
        GroupsForm.clean(self)
        DateForm.clean(self)
        if self.errors:
            return
        try:
            self.cleaned_data["scenario"] = moved_to(self.played, self.origin_time())
        except UserError as problem:
            self.add_error("day", str(problem))


class GroupDetailsForm(forms.ModelForm[Group]):
    territory_key = forms.ChoiceField(
        label=_("Country it plays"),
        help_text=_("Sets its threat band, first wave and lead time."),
        choices=lambda: [("", _("No country")), *territory_choices()],
        required=False,
    )
    time_zone = TimeZoneField(label=_("Time zone"), help_text=_("Left as it is, it follows a change of country."))

    class Meta:
        model = Group
        fields = ["name", "territory_key", "time_zone"]
        labels = {"name": _("Name")}
        help_texts = {"name": _("Leave it empty to use the country's.")}

    def clean(self) -> None:
        super().clean()
        if self.errors:
            return
        name, key = self.cleaned_data["name"], self.cleaned_data["territory_key"]
        if not (name or key):
            raise forms.ValidationError({"name": _("Give the group a name, or choose its country.")})
        # Only the keys that it gains: a namesake from before must not keep a zone from being corrected.
        keys = name_keys(name, key) - keys_of(self.instance)
        others = self.instance.exercise.groups.exclude(pk=self.instance.pk)
        if namesake := next((group for group in others if keys & keys_of(group)), None):
            self.add_error("name", TAKEN % {"name": namesake})
