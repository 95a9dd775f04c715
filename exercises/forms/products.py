"""The form with which a facilitator corrects a product's time."""

from datetime import UTC, datetime
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.forms.console import ScenarioTimeField
from exercises.models import Product
from injects.common.formatting import utc
from injects.common.parsing.times import nearest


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
