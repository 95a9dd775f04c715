from uuid import uuid4

from django import forms
from django.utils.translation import gettext_lazy as _

from injects.geography.time_zones import zone_choices


def _zones() -> list[tuple[str, str]]:
    return [("", str(_("Choose one"))), *zone_choices()]


class OrganisationForm(forms.Form):
    name = forms.CharField(label=_("Name of the organisation"), max_length=120)
    time_zone = forms.ChoiceField(
        label=_("Time zone"), help_text=_("Its siren tests, log and calendars keep this time."), choices=_zones
    )


class FoundingForm(OrganisationForm):
    uid = forms.UUIDField(widget=forms.HiddenInput, initial=uuid4)
