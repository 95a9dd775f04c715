from uuid import uuid4

from django import forms
from django.utils.translation import gettext_lazy as _

from injects.geography.time_zone_field import TimeZoneField


class OrganisationForm(forms.Form):
    name = forms.CharField(label=_("Name of the organisation"), max_length=120)
    time_zone = TimeZoneField(
        label=_("Time zone"), help_text=_("Its siren tests, log and calendars keep this time."), blank=_("Choose one")
    )


class FoundingForm(OrganisationForm):
    uid = forms.UUIDField(widget=forms.HiddenInput, initial=uuid4)
