from typing import Any
from uuid import uuid4

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from evaluations.models import Paper, Report
from exercises.models import Exercise, Group
from injects.reader import reader_language, reads_feet, tag_for

WHOLE, EACH = "whole", "each"


class InLanguageForm(forms.Form):
    """Asks for a document's language and unit. Left blank, they are the reader's."""

    language = forms.ChoiceField(
        label=_("Language"), choices=settings.LANGUAGES, widget=forms.RadioSelect, required=False
    )
    unit = forms.ChoiceField(
        label=_("Heights in"), choices=[("m", _("Metres")), ("ft", _("Feet"))], widget=forms.RadioSelect, required=False
    )
    by_country = forms.BooleanField(
        label=_("Give each group its country's language instead"),
        help_text=_("Spanish for Cuba, French for Haiti, English for Jamaica."),
        required=False,
    )

    @staticmethod
    def readers_own() -> dict[str, str]:
        return {"language": reader_language(), "unit": "ft" if reads_feet() else "m"}

    @property
    def tag(self) -> str:
        language, unit = (self.cleaned_data[name] or own for name, own in self.readers_own().items())
        return tag_for(language, feet=unit == "ft")


class ReportForm(InLanguageForm):
    """Left blank, it asks for a draft on the whole exercise."""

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
        typed = self.cleaned_data
        groups: list[Group] = [group for group in self.groups if typed["covers"] in (EACH, str(group.pk))]
        final = typed["standing"] == "final"
        order = {"groups": groups, "final": final, "paper": typed["paper"] or Paper.A4, "uid": typed["uid"]}
        return order | {"language": self.tag, "by_country": typed["by_country"]}
