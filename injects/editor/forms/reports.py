"""The form for one local report."""

from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from injects.common.fields import ListField, TextField
from injects.geography.names import territories_named
from injects.graphics.wording import numeral
from injects.scenarios.computed import LocalReport


def _shown(name: str) -> str:
    return gettext(name) if territories_named(name) else name


class ReportForm(forms.Form):
    recipients = ListField(1, label=_("For these countries or groups, one on each line"))
    text = TextField(2, label=_("What they also read"), required=True)
    # The place of the report whose computed intensities it keeps. Only one that has them shows it.
    shaking = forms.IntegerField(min_value=0, required=False)

    def __init__(self, *args: Any, before: tuple[LocalReport, ...] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.before = before

    @staticmethod
    def showing(report: LocalReport, place: int | None = None) -> dict[str, Any]:
        """Return the initial data for a report, with countries named in the reader's language."""
        names = [_shown(name) for name in report.recipients]
        return {"recipients": names, "text": report.text, "shaking": place if report.intensity else None}

    @property
    def kept(self) -> LocalReport | None:
        """The report whose intensities it keeps, if any."""
        return {str(place): report for place, report in enumerate(self.before)}.get(str(self["shaking"].value()))

    @property
    def intensity(self) -> str:
        return numeral(self.kept.intensity) if self.kept else ""

    @property
    def readers(self) -> str:
        names = self["recipients"].value()
        return ", ".join(names.splitlines()) if names else ""

    def report(self) -> LocalReport:
        written = {_shown(name): name for report in self.before for name in report.recipients}
        recipients = tuple(written.get(name, name) for name in self.cleaned_data["recipients"])
        shaking = self.kept.model_dump(include={"intensity", "zone_intensities"}) if self.kept else {}
        return LocalReport(recipients=recipients, text=self.cleaned_data["text"], **shaking)
