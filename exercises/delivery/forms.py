from typing import Any
from uuid import uuid4

from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.common.languages import TAG_NAMES
from exercises.delivery.addresses import read_address, read_addresses
from exercises.delivery.contacts import LONGEST_NAME
from exercises.models import Exercise, Group
from injects.common.fields import as_validation_error

ADDRESS_BOX = {"inputmode": "email", "autocapitalize": "none", "spellcheck": "false"}


class ContactForm(forms.Form):
    group = forms.ModelChoiceField(Group.objects.none(), label=_("Group"), empty_label=_("Choose a group"))
    email = forms.CharField(
        label=_("Email"), help_text=_("One address, or several with commas."), widget=forms.TextInput(ADDRESS_BOX)
    )
    name = forms.CharField(label=_("Name or post"), help_text=_("Optional."), max_length=LONGEST_NAME, required=False)
    language = forms.ChoiceField(
        label=_("Language"), choices=[("", _("The country's")), *TAG_NAMES.items()], required=False
    )

    def __init__(self, exercise: Exercise, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["group"].queryset = exercise.groups.all()  # type: ignore[attr-defined]

    def clean_email(self) -> list[tuple[str, str]]:
        with as_validation_error():
            return read_addresses(self.cleaned_data["email"]) or [(read_address(self.cleaned_data["email"]), "")]


class TrialForm(forms.Form):
    address = forms.CharField(label=_("Send a test mail to"), widget=forms.TextInput(ADDRESS_BOX))

    def clean_address(self) -> str:
        with as_validation_error():
            return read_address(self.cleaned_data["address"])


class DummyForm(forms.Form):
    uid = forms.UUIDField(initial=uuid4, widget=forms.HiddenInput)
