"""The forms for linking groups to sirens, and those that a linked group posts."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from evaluations.models.organisations import Colleague
from evaluations.sirens.log.fields import TYPED, ActivationForm, Register, yes_or_no
from evaluations.sirens.log.particulars import Particulars
from exercises.forms.joining import CodeForm
from exercises.models import Group


class GroupCodeForm(CodeForm):
    def refusal(self, minutes: int) -> str:
        return ngettext(
            "Too many wrong codes. Try again in %(count)d minute.",
            "Too many wrong codes. Try again in %(count)d minutes.",
            minutes,
        ) % {"count": minutes}

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["code"].label = _("The group's join code")


class LinkForm(forms.Form):
    """A facilitator's form for linking a group. It offers only the organisations that they coordinate."""

    def __init__(self, groups: Sequence[Group], standings: Sequence[Colleague], *args: Any) -> None:
        super().__init__(*args)
        by_group = {str(group.pk): group for group in groups}
        by_organisation = {str(each.organisation_id): each for each in standings}
        self.fields["group"] = forms.TypedChoiceField(
            label=_("Group"), choices=[(key, str(group)) for key, group in by_group.items()], coerce=by_group.get
        )
        self.fields["organisation"] = forms.TypedChoiceField(
            label=_("Organisation"),
            choices=[(key, each.organisation.name) for key, each in by_organisation.items()],
            coerce=by_organisation.get,
        )


class SoundingForm(ActivationForm):
    for_real = yes_or_no(
        _("Did the sirens really sound?"),
        _("Say whether they really sounded."),
        _("Yes, in the street"),
        _("No, we only played it"),
    )
    time = forms.CharField(label=_("When they began"), max_length=40, required=False, widget=forms.TextInput(TYPED))
    # Text boxes, since resetting a form leaves hidden inputs as they are.
    corrects = forms.UUIDField(required=False, widget=forms.TextInput({"hidden": True}))
    seen = forms.IntegerField(required=False, min_value=0, widget=forms.TextInput({"hidden": True}))

    def __init__(self, register: Register, *args: Any) -> None:
        super().__init__(register, *args, auto_id="sounding-%s")
        self.fields["notice_first"].required = True

    @property
    def particulars(self) -> Particulars:
        return super().particulars | {"for_real": self.cleaned_data["for_real"]}


class WithdrawalForm(forms.Form):
    sounding = forms.UUIDField()
    struck_out = forms.BooleanField(required=False)
