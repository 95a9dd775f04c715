from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.models import Exercise
from injects.geography.names import fold
from injects.translations import spellings


class DeletionForm(forms.Form):
    """A confirmation by the exercise's name, not a tick, since the likely mistake is deleting the wrong one."""

    name = forms.CharField(
        label=_("To confirm, type the exercise's name"), widget=forms.TextInput({"autocomplete": "off"})
    )

    def __init__(self, exercise: Exercise, *args: Any) -> None:
        super().__init__(*args)
        self.exercise = exercise
        self.fields["name"].help_text = exercise.name

    def clean_name(self) -> str:
        typed: str = self.cleaned_data["name"]
        if fold(typed) not in map(fold, spellings(self.exercise.translations, vars(self.exercise)["name"])):
            raise forms.ValidationError(gettext("That is not this exercise's name. Nothing was deleted."))
        return typed
