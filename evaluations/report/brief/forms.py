from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.findings.edits import fingerprint
from evaluations.findings.forms import RowForm
from evaluations.findings.ratings import summary_of
from evaluations.report.brief.verdict import computed_verdict
from exercises.record import Record
from injects.common.fields import TextField

LONGEST_VERDICT = 400


class VerdictForm(RowForm):
    """Offers the computed verdict for editing. Left as it was offered, it goes on following the figures."""

    verdict = TextField(
        3,
        label=pgettext_lazy("of the brief", "Verdict"),
        help_text=_("The sentence that opens the brief. It follows the figures until you reword it."),
        max_length=LONGEST_VERDICT,
    )

    def __init__(self, record: Record, data: QueryDict | None = None, **options: Any) -> None:
        summary = summary_of(record)
        super().__init__(record, summary, data, **options)
        self.computed, self.is_typed = computed_verdict(record), bool(summary.verdict)
        self.initial.update({"verdict": summary.verdict or self.computed, "offered": fingerprint(self.computed)})
        self.fields["offered"] = forms.CharField(widget=forms.HiddenInput, required=False)
        # With maxlength a browser cuts pasted text short and says nothing.
        del self.fields["verdict"].widget.attrs["maxlength"]

    def clean(self) -> None:
        typed = self.cleaned_data.get("verdict", "")
        is_offered = fingerprint(typed) in (self.cleaned_data.get("offered"), fingerprint(self.computed))
        if "verdict" in self.cleaned_data:
            self.cleaned_data["verdict"] = "" if is_offered else " ".join(typed.split())
