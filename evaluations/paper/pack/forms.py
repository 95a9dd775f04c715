"""Choosing what goes in a pack."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from evaluations.documents.forms import InLanguageForm
from evaluations.models import Paper
from evaluations.paper.envelopes import envelopes_of
from evaluations.paper.pack.order import Contents, Order
from evaluations.paper.sheet_forms import set_field_choices
from exercises.models import Exercise
from injects.common.errors import UserError

SIDES = [
    ("2", _("Both sides: adds empty backs, so it is safe on any printer")),
    ("1", _("One side: not safe to print on both")),
]


class PrintForm(InLanguageForm):
    script = forms.BooleanField(label=_("The facilitator's script"), required=False, initial=True)
    groups = forms.MultipleChoiceField(label=_("Groups"), required=False, widget=forms.CheckboxSelectMultiple)
    first = forms.TypedChoiceField(label=_("From envelope"), coerce=int)
    last = forms.TypedChoiceField(label=_("To envelope"), coerce=int)
    paper = forms.ChoiceField(label=_("Paper"), choices=Paper.choices, widget=forms.RadioSelect)
    sides = forms.ChoiceField(label=_("Printed on"), choices=SIDES, widget=forms.RadioSelect)

    def __init__(self, exercise: Exercise, data: Any = None) -> None:
        groups = [(str(group.pk), str(group)) for group in exercise.groups.all()]
        envelopes = [(place, each.number) for place, each in enumerate(envelopes_of(exercise))]
        # Always bound, so that the first view of the page has its estimate too.
        everything = {"script": "on", "groups": list(dict(groups)), "first": 0, "last": len(envelopes) - 1}
        everything |= self.readers_own()
        last = exercise.packs.values_list("order", flat=True).first() or {}
        super().__init__(everything | {"paper": last.get("paper", "A4"), "sides": "2"} if data is None else data)
        self.exercise = exercise
        set_field_choices(self, "groups", groups)
        set_field_choices(self, "first", envelopes)
        set_field_choices(self, "last", envelopes)

    def clean(self) -> None:
        if self.errors:
            return
        chosen = dict(self.cleaned_data)
        if not (chosen["script"] or chosen["groups"]):
            raise forms.ValidationError(_("Tick the script or at least one group."))
        if chosen["first"] > chosen["last"]:
            raise forms.ValidationError(_("The first envelope comes after the last. Change one of them."))
        two_sided = chosen.pop("sides") == "2"
        del chosen["language"], chosen["unit"]
        self.contents = Contents(self.exercise, Order(two_sided=two_sided, **chosen), self.tag)
        try:
            self.contents.check_size()
        except UserError as refusal:
            raise forms.ValidationError(str(refusal)) from None
