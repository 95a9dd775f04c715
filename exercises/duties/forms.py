from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.duties.standard import STANDARD
from exercises.forms.entries import StringListField
from exercises.models.duties import DutyChange

LONGEST = 500


class DutyChangeForm(forms.Form):
    # The browser names a duty that it adds, so that it can be planned and ticked while offline.
    duty = forms.RegexField(rf"\A(?:{'|'.join(STANDARD)}|own-[0-9a-f]{{16}})\Z")
    action = forms.ChoiceField(choices=DutyChange.Action.choices)
    text = forms.CharField(
        max_length=LONGEST,
        required=False,
        error_messages={"max_length": _("Not saved: shorten this to %(limit_value)d characters.")},
    )
    replaces = StringListField(required=False)

    def clean_replaces(self) -> list[str]:
        """Drop values that could never have been stored, and so cannot be replaced."""
        return [text.strip() for text in self.cleaned_data["replaces"] if len(text) <= LONGEST and "\0" not in text]
