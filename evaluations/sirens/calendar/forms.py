from datetime import date, timedelta
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.models import Paper
from evaluations.models.organisations import Colleague
from evaluations.sirens.calendar.printed_log import log_begins
from evaluations.sirens.recurring import month_end
from injects.common.fields import DayField

PERIODS = {
    "this-month": _("This month"),
    "last-month": _("Last month"),
    "this-year": _("This year"),
    "last-year": _("Last year"),
    "all": _("The whole log"),
    "dates": _("Other dates"),
}


class PeriodForm(forms.Form):
    period = forms.ChoiceField(label=_("Period"), choices=list(PERIODS.items()), widget=forms.RadioSelect)
    first = DayField(label=pgettext_lazy("date", "From"), required=False)
    last = DayField(label=_("To, inclusive"), required=False)
    paper = forms.ChoiceField(label=_("Paper"), choices=Paper.choices, widget=forms.RadioSelect)

    def __init__(self, colleague: Colleague, data: QueryDict | None) -> None:
        paper = colleague.printouts.values_list("paper", flat=True).first() or Paper.A4
        super().__init__(data, initial={"period": "this-month", "paper": paper})
        self.organisation = colleague.organisation

    def clean(self) -> dict[str, Any]:
        typed = self.cleaned_data
        if typed.get("period") != "dates":
            # The date boxes are out of sight, and so would their errors be.
            for name in ("first", "last"):
                self.errors.pop(name, None)
            if "period" in typed:
                typed["first"], typed["last"] = self._span(typed["period"])
            return typed
        for name in ("first", "last"):
            if name in typed and not typed[name]:
                self.add_error(name, _("Give a date."))
        if typed.get("first") and typed.get("last") and typed["last"] < typed["first"]:
            self.add_error("last", _("The period cannot end before it begins."))
        return typed

    def _span(self, period: str) -> tuple[date, date]:
        today = self.organisation.today
        if period == "all":
            return log_begins(self.organisation), today
        if period.endswith("year"):
            year = today.year - (period == "last-year")
            return date(year, 1, 1), date(year, 12, 31)
        day = today if period == "this-month" else today.replace(day=1) - timedelta(days=1)
        return day.replace(day=1), month_end(day)
