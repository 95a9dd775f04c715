"""The forms that the console posts."""

from datetime import UTC, datetime, time
from typing import Any

from django import forms
from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.forms.entries import long_text
from exercises.models import Exercise, Group, GroupQuestion, ReadingAid
from injects.common.errors import UserError
from injects.common.parsing.times import nearest, read_time
from injects.scenarios.questions import Question
from injects.scenarios.scenario import InjectContent
from injects.translations import LANGUAGES, Translation

TRANSLATED = ("title", "text", "question")


class MessageForm(forms.Form):
    kind = forms.ChoiceField(
        label=_("What are you sending?"),
        choices=[("note", _("A note from the facilitator")), ("inject", _("An inject: an event in the scenario"))],
        initial="note",
        widget=forms.RadioSelect,
    )
    title = forms.CharField(label=_("Title"), max_length=120, required=False)
    text = long_text(4, label=_("Message"), error_messages={"required": _("Write the message first.")})
    question = long_text(1, label=_("A question for them to answer (optional)"), required=False)
    audience = forms.ChoiceField(
        label=_("Send to"),
        choices=[("all", _("All groups")), ("some", _("Some groups"))],
        initial="all",
        widget=forms.RadioSelect,
    )
    groups = forms.ModelMultipleChoiceField(Group.objects.none(), required=False)

    def __init__(self, exercise: Exercise, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["groups"].queryset = exercise.groups.all()  # type: ignore[attr-defined]
        # All three, since a facilitator may write in a language other than the console's.
        for language, label in settings.LANGUAGES:
            boxes = {
                "title": forms.CharField(label=label, max_length=120, required=False),
                "text": long_text(2, label=label, required=False),
                "question": long_text(1, label=label, required=False),
            }
            for name, box in boxes.items():
                box.widget.attrs["lang"] = language
                self.fields[f"{name}_{language}"] = box

    @property
    def other_languages(self) -> dict[str, list[forms.BoundField]]:
        return {name: [self[f"{name}_{language}"] for language in LANGUAGES] for name in TRANSLATED}

    def translations(self) -> list[Translation]:
        typed = self.cleaned_data
        return [
            Translation(text=typed[name], **{language: typed[f"{name}_{language}"] for language in LANGUAGES})
            for name in (TRANSLATED if typed["kind"] == "inject" else ["text"])
            if typed[name]
        ]

    def clean(self) -> None:
        typed = self.cleaned_data
        if typed.get("kind") == "inject" and typed.get("title") == "":
            self.add_error("title", _("Give the inject a short title."))
        asked = any(typed.get(f"question_{language}") for language in LANGUAGES)
        if typed.get("kind") == "inject" and asked and typed.get("question") == "":
            self.add_error("question", _("Write the question here too, or clear its translations."))
        if typed.get("audience") == "all":
            typed["groups"] = []
        elif not typed.get("groups"):
            self.add_error("audience", _("Tick at least one group, or send it to all."))

    def inject(self) -> InjectContent:
        typed = self.cleaned_data
        questions = (Question(text=typed["question"]),) if typed["question"] else ()
        return InjectContent(title=typed["title"], body=typed["text"], questions=questions)


class ReplyForm(forms.Form):
    reply_to = forms.ModelChoiceField(GroupQuestion.objects.none(), widget=forms.HiddenInput)
    text = long_text(3, label=_("Your answer"), error_messages={"required": _("Write your answer first.")})
    to_everyone = forms.BooleanField(label=_("Show the question and answer to all groups"), required=False)

    def __init__(self, exercise: Exercise, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["reply_to"].queryset = GroupQuestion.objects.filter(group__exercise=exercise)  # type: ignore[attr-defined]


class ScenarioTimeField(forms.Field):
    widget = forms.TextInput({"autocomplete": "off", "size": 8})

    def to_python(self, value: Any) -> time:
        try:
            return read_time(value or "")
        except UserError as problem:
            raise forms.ValidationError(str(problem)) from None


class AdvanceForm(forms.Form):
    to = ScenarioTimeField(
        label=_("Move scenario time forward to (UTC)"),
        help_text=_("As far as the next inject. It cannot be moved back."),
    )

    def __init__(self, exercise: Exercise, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.exercise = exercise

    def clean_to(self) -> datetime:
        now = self.exercise.anchors.latest("pk").clock.at(timezone.now()).scenario_time
        return nearest(self.cleaned_data["to"], UTC, now)


class DisplayForm(forms.Form):
    reading_aid = forms.ChoiceField(label=_("Groups see the reading aid"), choices=ReadingAid.choices, required=False)
    projector_shows = forms.ChoiceField(
        label=_("The projector shows"), choices=Exercise.Projector.choices, required=False
    )

    def __init__(self, *args: Any, scheduled: bool = False, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if scheduled:  # It has no report-backs.
            labels = dict(ReadingAid.choices) | {ReadingAid.AT_REPORT_BACK.value: _("After the end")}
            self.fields["reading_aid"].choices = labels.items()  # type: ignore[attr-defined]
