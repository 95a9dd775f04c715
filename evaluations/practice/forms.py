"""The forms that start a practice, and that make an office's link."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from evaluations.practice.offices import Office
from evaluations.practice.surprises import countries
from injects.geography.names import fold
from injects.geography.territories import TERRITORIES


def _choices() -> list[tuple[str, str]]:
    named = sorted(((each.key, str(each.name)) for each in countries()), key=lambda choice: fold(choice[1]))
    return [("", str(_("Choose a country"))), *named]


class CountryForm(forms.Form):
    country = forms.TypedChoiceField(label=_("Country"), choices=_choices, coerce=TERRITORIES.__getitem__)


class NameForm(forms.Form):
    name = forms.CharField(label=_("Your name"), max_length=80, widget=forms.TextInput({"autocomplete": "name"}))


class LinkForm(CountryForm):
    def __init__(self, offices: list[Office], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.offices = {str(each.pk): each for each in offices}
        if len(offices) > 1:
            choices = [(key, str(each)) for key, each in self.offices.items()]
            self.fields["office"] = forms.ChoiceField(label=_("Organisation"), choices=choices)

    def office(self) -> Office:
        return self.offices[self.cleaned_data.get("office") or next(iter(self.offices))]
