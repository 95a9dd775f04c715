"""The forms with which a group issues a product, and a facilitator corrects its time."""

from datetime import UTC, datetime
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.forms.console import ScenarioTimeField
from exercises.forms.entries import ProductForm, StringListField
from exercises.forms.zones import picked_zones
from exercises.models import Group, Product
from exercises.product_text import arrivals_of, read_offer, wording_of
from exercises.record import Record
from exercises.responses.entries import Envelope
from exercises.responses.products import issue_product
from injects.common.formatting import utc
from injects.common.parsing.times import nearest
from injects.vocabulary import Channel, Recipient
from injects.wording.composing import Arrivals, Wording, compose


class IssueForm(ProductForm):
    """The form in templates/group/product_form.html."""

    zones = StringListField(required=False)
    # Without it, a page from before there were zones could not be told from one with none ticked.
    has_picker = forms.BooleanField(required=False, initial=True, widget=forms.HiddenInput)
    # What the text was made from, as `sign_offer` gave it.
    wording = forms.CharField(required=False, widget=forms.HiddenInput)
    arrivals = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, group: Group, *args: Any, **kwargs: Any) -> None:
        super().__init__(group, *args, **kwargs)
        # The least that reaches people, so that a group is credited with no more than it chose. The form shows both.
        self.fields["recipients"].initial = [Recipient.PUBLIC]
        self.fields["channels"].initial = [Channel.BROADCAST]
        self.fields["text"].label = _("Text of the alert")
        self.fields["text"].widget.attrs["placeholder"] = _("Choose a level, and the text is written for you.")

    def clean(self) -> None:
        typed = self.cleaned_data
        self.ticked = typed["zones"] if typed["zones"] or typed["has_picker"] else None
        try:
            typed["zones"] = None if self.ticked is None else picked_zones(self.group, self.ticked)
        except forms.ValidationError as problem:
            self.add_error("zones", problem)

    def issue(self, envelope: Envelope) -> Product:
        details = {name: self.cleaned_data[name] for name in (*ProductForm.base_fields, "zones")}
        return issue_product(self.group, envelope, must_be_complete=True, offered_text=self._offered(), **details)

    def _offered(self) -> str:
        """Compose the offered text again, from what the server itself gave the page or, failing that, would give."""
        group, typed = self.group, self.cleaned_data
        record = Record(group.exercise, only=[group.pk])
        wording = read_offer(group, Wording, typed["wording"]) or wording_of(record, group)
        arrivals = read_offer(group, Arrivals, typed["arrivals"]) or arrivals_of(record, group, computed=False)
        return compose(wording, arrivals, typed["level"], self.ticked)


class CorrectionForm(forms.Form):
    time = ScenarioTimeField(label=_("Issued at (scenario time, UTC)"))
    reason = forms.CharField(
        label=_("Why"), help_text=_("The report prints this, with the first time."), max_length=300
    )

    def __init__(self, product: Product, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.product = product

    def clean_time(self) -> datetime:
        anchors = self.product.group.exercise.anchors
        first, last = anchors.earliest("pk").scenario_time, anchors.latest("pk").clock.at(timezone.now()).scenario_time
        moment = nearest(self.cleaned_data["time"], UTC, self.product.scenario_time)
        if not first <= moment <= last:
            span = {"first": utc(first), "last": utc(last)}
            raise forms.ValidationError(_("Give a time from %(first)s to %(last)s.") % span)
        return moment
