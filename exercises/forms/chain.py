"""Forms for setting up a chain of offices, and for passing a message down it."""

from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from exercises.chain.outline import Office, read_outline
from exercises.forms.entries import GroupForm, ReceiptForm
from exercises.models import Group, Product
from injects.common.errors import UserError
from injects.geography.territories import territory_choices

EXAMPLE = format_lazy("{}\n- {}\n-- {}", _("National office"), _("Regional office"), _("Town hall"))


class OutlineForm(forms.Form):
    outline = forms.CharField(
        label=_("Offices"),
        help_text=_("One on each line, with a dash for each step down. A new name becomes a new group."),
        widget=forms.Textarea({"rows": 14, "class": "outline", "spellcheck": "false", "placeholder": EXAMPLE}),
        required=False,
        strip=False,
    )
    country = forms.ChoiceField(
        label=_("The country that new offices are in"),
        choices=lambda: [("", _("That of the office above")), *territory_choices()],
        required=False,
    )

    def clean_outline(self) -> list[Office]:
        try:
            return read_outline(self.cleaned_data["outline"])
        except UserError as refusal:
            raise forms.ValidationError(str(refusal)) from None


class PassForm(ReceiptForm):
    to = forms.ModelMultipleChoiceField(
        Group.objects.none(), error_messages={"required": _("Tick at least one office.")}
    )

    def __init__(self, group: Group, *args: Any) -> None:
        super().__init__(group, *args)
        self.fields["to"].queryset = group.below.all()  # type: ignore[attr-defined]


class ProductHopForm(GroupForm):
    """What an office does with a product that has reached it."""

    product = forms.UUIDField()
    step = forms.ChoiceField(choices=[("acknowledge", "acknowledge"), ("pass", "pass")])

    def clean_product(self) -> Product:
        if product := Product.objects.filter(uid=self.cleaned_data["product"], hops__group=self.group).first():
            return product
        raise forms.ValidationError(_("This product has not been sent to your group."))
