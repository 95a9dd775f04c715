from typing import Any
from uuid import uuid4

from django import forms
from django.utils.translation import gettext_lazy as _

from evaluations.documents.forms import InLanguageForm
from evaluations.models import Paper, Report
from exercises.models import Exercise, Group

WHOLE, EACH = "whole", "each"


class ReportForm(InLanguageForm):
    """A form to ask for a report. Left blank, it asks for a draft on the whole exercise."""

    covers = forms.ChoiceField(label=_("Report on"), required=False)
    standing = forms.ChoiceField(
        label=_("Version"),
        choices=[("draft", _("Draft")), ("final", _("Final"))],
        widget=forms.RadioSelect,
        required=False,
    )
    paper = forms.ChoiceField(label=_("Paper"), choices=Paper.choices, widget=forms.RadioSelect, required=False)
    uid = forms.UUIDField(widget=forms.HiddenInput, required=False)

    def __init__(self, exercise: Exercise, data: Any, last: Report | None) -> None:
        usual = {"standing": "draft", "paper": last.paper if last else Paper.A4, "uid": uuid4()}
        super().__init__(data, initial=usual | self.readers_own())
        self.fields["language"].help_text = _("What people typed stays as they wrote it.")
        self.groups = list(exercise.groups.all())
        choices: list[Any] = [(WHOLE, _("The whole exercise"))]
        if self.groups:
            choices.append((EACH, _("Each group, in a report of its own")))
            choices.append((_("One group"), [(str(group.pk), str(group)) for group in self.groups]))
        covers = self.fields["covers"]
        assert isinstance(covers, forms.ChoiceField)
        covers.choices = choices

    def order(self) -> dict[str, Any]:
        """Return the choices as keyword arguments for `request_report`."""
        typed = self.cleaned_data
        groups: list[Group] = [group for group in self.groups if typed["covers"] in (EACH, str(group.pk))]
        final = typed["standing"] == "final"
        order = {"groups": groups, "final": final, "paper": typed["paper"] or Paper.A4, "uid": typed["uid"]}
        return order | {"language": self.tag, "by_country": typed["by_country"]}
