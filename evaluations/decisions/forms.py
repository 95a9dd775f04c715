from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from evaluations.decisions.reference import USUAL, Expected, Reference
from injects.vocabulary import Band

LONGEST_TIME_TO_ACT = 120


class ReferenceForm(forms.Form):
    minutes_to_act = forms.IntegerField(
        label=_("Time to act, in minutes"),
        min_value=1,
        max_value=LONGEST_TIME_TO_ACT,
        help_text=_("A shorter difference is not flagged. Where rounds are run by hand, a group has the whole round."),
    )
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, reference: Reference, data: Mapping[str, Any] | None = None) -> None:
        super().__init__(data, initial={"minutes_to_act": reference.minutes_to_act, "seen": reference.signature})
        for band in Band:
            self.fields[band.value] = forms.ChoiceField(
                label=band.label,
                choices=Expected.choices,
                initial=reference.levels[band].value,
                help_text=_("Usually: %(level)s") % {"level": USUAL.levels[band].label},
            )
        self.order_fields(Band.values)

    def reference(self) -> Reference:
        typed = self.cleaned_data
        return Reference({band: Expected(typed[band]) for band in Band}, typed["minutes_to_act"])
