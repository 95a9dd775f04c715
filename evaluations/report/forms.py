from collections.abc import Sequence
from typing import Any
from uuid import uuid4

from django import forms
from django.utils.translation import gettext_lazy as _

from evaluations.documents.forms import InLanguageForm
from evaluations.models import Paper, Report
from evaluations.report.annexes import ANNEXES, DEFAULT, Annex
from exercises.models import Exercise, Group

WHOLE, EACH = "whole", "each"
ANNEX_CHOICES = [(annex.name, annex.title) for annex in ANNEXES]


class ReportForm(InLanguageForm):
    """A form to ask for a report. Left blank, it asks for a draft on the whole exercise, with every annex."""

    # The button that was pressed, if it is one for the whole exercise. It overrides the next two.
    whole = forms.ChoiceField(choices=Report.Kind.choices, required=False)
    kind = forms.ChoiceField(label=_("Document"), choices=Report.Kind.choices, widget=forms.RadioSelect, required=False)
    covers = forms.ChoiceField(label=_("Report on"), required=False)
    annexes = forms.MultipleChoiceField(choices=ANNEX_CHOICES, required=False)
    # The annexes that had a box on the page.
    listed = forms.MultipleChoiceField(choices=ANNEX_CHOICES, required=False)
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
        super().__init__(data, initial=usual | {"kind": Report.Kind.FULL} | self.readers_own())
        self.fields["language"].help_text = _("What people typed stays as they wrote it.")
        chosen = exercise.reports.filter(annexes__isnull=False).order_by("pk").values_list("annexes", flat=True).last()
        self.usual_annexes: Sequence[str] = DEFAULT if chosen is None else chosen
        self.groups = list(exercise.groups.all())
        choices: list[Any] = [(EACH, _("Each group, in a report of its own"))]
        choices.append((_("One group"), [(str(group.pk), str(group)) for group in self.groups]))
        covers = self.fields["covers"]
        assert isinstance(covers, forms.ChoiceField)
        covers.choices = [(WHOLE, _("The whole exercise")), *choices]
        covers.widget.choices = choices  # The whole exercise has buttons of its own.

    def boxes(self, used: Sequence[Annex]) -> list[tuple[Annex, bool]]:
        """Return each annex that can be chosen, with whether it is ticked."""
        ticked = self["annexes"].value() if self["listed"].value() else self.usual_annexes
        return [(annex, annex.name in ticked) for annex in used]

    def order(self) -> dict[str, Any]:
        """Return the choices as keyword arguments for `request_report`."""
        typed = self.cleaned_data
        covers = WHOLE if typed["whole"] else typed["covers"]
        groups: list[Group] = [group for group in self.groups if covers in (EACH, str(group.pk))]
        final = typed["standing"] == "final"
        order = {"groups": groups, "final": final, "paper": typed["paper"] or Paper.A4, "uid": typed["uid"]}
        order |= {"kind": typed["whole"] or typed["kind"] or Report.Kind.FULL, "annexes": self._annexes()}
        return order | {"language": self.tag, "by_country": typed["by_country"]}

    def _annexes(self) -> list[str] | None:
        """Return the annexes chosen. One that had no box keeps its setting, for when it has something in it."""
        listed, ticked = self.cleaned_data["listed"], self.cleaned_data["annexes"]
        if not (listed or ticked):
            return None
        unasked = set(self.usual_annexes) - set(listed) if listed else set()
        return [annex.name for annex in ANNEXES if annex.name in ticked or annex.name in unasked]
