from typing import Any
from uuid import UUID

from django import forms
from django.utils.translation import gettext_lazy as _

from evaluations.models.survey import Choice, SurveyEntry
from evaluations.survey.items import Questionnaire
from exercises.forms.entries import GroupForm, StringListField, long_text

LONGEST_WORDING = 500


class EntryForm(GroupForm):
    """One answer, as static/js/survey.js posts it.

    An item that was removed or reworded meanwhile still takes its answer.
    """

    item = forms.CharField()
    wording = forms.IntegerField(min_value=0)
    part = forms.ChoiceField(choices=SurveyEntry.Part.choices)
    value = long_text(required=False, strip=False)
    replaces = StringListField(required=False)

    def clean_value(self) -> str:
        # Not stripped: it is saved between two keystrokes, and shown again on the group's other devices.
        value: str = self.cleaned_data["value"].replace("\r\n", "\n")
        return value if value.strip() else ""

    def clean_replaces(self) -> list[UUID]:
        return [forms.UUIDField().clean(uid) for uid in self.cleaned_data["replaces"]]

    def clean(self) -> None:
        if self.errors:
            return
        typed = self.cleaned_data
        item = Questionnaire(self.group.exercise).find(typed["item"])
        if item is None or typed["wording"] >= len(item.wordings):
            raise forms.ValidationError(_("The survey has no such question."))
        if typed["part"] == SurveyEntry.Part.CHOICE and (item.is_open or typed["value"] not in ("", *Choice.values)):
            raise forms.ValidationError(_("That is not one of this question's answers."))


class WordingForm(forms.Form):
    text = forms.CharField(
        label=_("Wording"),
        widget=forms.Textarea({"rows": 2}),
        help_text=_("Word a statement so that Yes is the good answer."),
        error_messages={"required": _("Write the statement or question first.")},
    )
    volcanic = forms.BooleanField(label=_("Ask only groups that play a volcanic scenario"), required=False)

    def clean_text(self) -> str:
        text = " ".join(self.cleaned_data["text"].split())
        if len(text) > LONGEST_WORDING:
            raise forms.ValidationError(
                _("Not saved: shorten this to %(most)d characters.") % {"most": LONGEST_WORDING}
            )
        return text


class AddForm(WordingForm):
    is_open = forms.TypedChoiceField(
        label=_("Answered with"),
        choices=[("no", _("Yes, no or not applicable")), ("yes", _("Free text"))],
        coerce=lambda value: value == "yes",
        initial="no",
        widget=forms.RadioSelect,
    )
    field_order = ["text", "is_open", "volcanic"]


class RewordForm(WordingForm):
    seen = forms.IntegerField(widget=forms.HiddenInput)

    def has_now_seen(self, wording: int) -> None:
        """Record that the editor has seen this wording, so that saving again goes through."""
        data: Any = self.data
        self.data = data.dict() | {"seen": wording}
