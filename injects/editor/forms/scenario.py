"""Forms for a scenario as a whole: its description, its date, and one country's wave."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from injects.bulletins.outlook import highest_band, regions_elsewhere
from injects.common.fields import ListField, MomentField, TextField
from injects.editor.forms.origin import DateForm
from injects.geography.territories import TERRITORIES, Territory, by_name
from injects.scenarios.adjusting import TYPICAL_HEIGHTS, WaveChange, first_wave, moved_to
from injects.scenarios.editing import slug_of, with_fields
from injects.scenarios.scenario import FARTHEST_OFFSET, Scenario
from injects.scenarios.translating import after_edits, with_language
from injects.translations import texts_in
from injects.vocabulary import Band


class DetailsForm(DateForm):
    title = forms.CharField(label=_("Title"), max_length=120)
    summary = TextField(2, label=_("Summary"))
    objectives = ListField(3, label=_("Objectives"), help_text=_("One on each line."))
    length_minutes = forms.IntegerField(label=_("Time to play it (min)"), min_value=1, max_value=FARTHEST_OFFSET)
    credit = TextField(2, label=_("Where the figures come from"), help_text=_("Printed in the report."))
    method = TextField(1, label=_("How any made-up figures were made"))
    language = forms.ChoiceField(label=_("Written in"), choices=settings.LANGUAGES, required=False)

    def __init__(self, scenario: Scenario, data: Any) -> None:
        super().__init__(data, initial=dict(scenario) | self.showing(scenario.origin_time))

    def applied_to(self, scenario: Scenario) -> Scenario:
        texts = {name: value for name, value in self.cleaned_data.items() if name not in DateForm.base_fields}
        scenario = with_language(scenario, texts.pop("language") or scenario.language)
        edited = with_fields(moved_to(scenario, self.origin_time()), slug=slug_of(texts["title"]), **texts)
        return after_edits(edited, [(texts_in(scenario.details_reworded), texts_in(edited.details_reworded))])


class WaveForm(forms.Form):
    country = forms.ChoiceField(label=_("Country"))
    first_wave = MomentField(label=_("First wave at (UTC)"), help_text=_("Empty keeps its time."), required=False)
    band = forms.TypedChoiceField(
        label=_("Height"),
        choices=[("", _("Keep its height")), *((band.value, band.label) for band in TYPICAL_HEIGHTS)],
        coerce=Band,
        empty_value=None,
        required=False,
    )

    def __init__(self, scenario: Scenario, data: Any, parts: Mapping[str, int] | None = None) -> None:
        """List the countries, each with its present wave. `parts` says which track each country plays."""
        super().__init__(data)
        self.territories, self.parts = territories_of(scenario), parts or {}
        own = [scenario.only_part(part) for part in range(len(scenario.parts) or 1)]
        played = {key: own[self.parts.get(key, 0)] for key in self.territories}
        waves = {key: first_wave(played[key], territory) for key, territory in self.territories.items()}
        reached, others = [], []
        for key, territory in self.territories.items():
            if wave := waves[key]:
                band = highest_band(territory, played[key].bulletins)
                facts = [str(territory.name), f"{wave.eta:%H:%M} UTC", *([str(band.label)] if band else [])]
                reached.append((key, " · ".join(facts)))
            else:
                others.append((key, str(territory.name)))
        choices = [("", "—"), (_("With a wave now"), reached), (_("With none"), others)]
        self.fields["country"].choices = choices  # type: ignore[attr-defined]
        chosen = waves.get(self["country"].value())
        self.fields["first_wave"].around = chosen.eta if chosen else scenario.origin_time  # type: ignore[attr-defined]

    def clean(self) -> None:
        if not self.errors and not (self.cleaned_data["first_wave"] or self.cleaned_data["band"]):
            self.add_error("first_wave", _("Give a new time, a new height, or both."))

    def change(self) -> WaveChange:
        typed = self.cleaned_data
        return WaveChange(
            self.territories[typed["country"]], typed["first_wave"], typed["band"], self.parts.get(typed["country"], 0)
        )


def territories_of(scenario: Scenario) -> dict[str, Territory]:
    """Return the 48 territories, and the regions elsewhere that the scenario's messages name."""
    elsewhere = {name: Territory("", name.title(), "UTC", (name,)) for name in regions_elsewhere(scenario.bulletins)}
    return dict(sorted(elsewhere.items())) | {each.key: each for each in by_name(TERRITORIES.values())}
