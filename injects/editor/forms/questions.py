"""The form for one question."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from injects.common.fields import ListField, TextField
from injects.scenarios.question_sets import keyed_choices
from injects.scenarios.questions import KIND_SETTLED, AskedIf, Kind, Question, Settles

KINDS = {
    Kind.TEXT: _("Free text"),
    Kind.YES_NO: _("Yes or no"),
    Kind.ONE_CHOICE: _("One choice"),
    Kind.MANY_CHOICES: _("Several choices"),
    Kind.TIME: _("A time"),
    Kind.NUMBER: _("A number"),
    Kind.ALERT_LEVEL: _("An alert level"),
}
KEYS = {
    Settles.FIRST_ARRIVAL: _("The time of the first wave"),
    Settles.BAND: _("The forecast height"),
    Settles.TIME_LEFT: _("Minutes left to the first wave"),
    Settles.ARRIVED: _("Whether the first wave was due"),
    Settles.IN_TIME: _("Whether they alerted in time"),
}
ASKED_IF = {
    "": _("Always"),
    AskedIf.SAID_YES: _("Not after “No” to the yes-or-no question above"),
    AskedIf.CHOSE_LEVEL: _("Not after “No alert” to the question on the level above"),
    AskedIf.THREATENED: _("Not if the group knows that its coast is under no threat"),
    AskedIf.WAVE_TO_COME: _("Not if the group knows that its first wave has come, or that none will"),
    AskedIf.ALERTED: _("Not if the group has no alert in force"),
}
MARKED = "marked-"


def kind_choices() -> list[tuple[Any, list[tuple[str, Any]]]]:
    """List the kinds of answer, both open and checked against a key.

    A key settles its question's kind, so both are chosen from one list and cannot disagree.
    """
    return [
        (_("Open answer"), [(kind.value, label) for kind, label in KINDS.items()]),
        (_("Checked against each country's figures"), [(MARKED + key, label) for key, label in KEYS.items()]),
    ]


class QuestionForm(forms.Form):
    text = TextField(1, label=_("Question"), required=True)
    kind = forms.ChoiceField(label=_("Answer"), choices=kind_choices, initial=Kind.TEXT.value)
    choices = ListField(3, label=_("Choices, one on each line"))
    unit = forms.CharField(label=_("Unit"), max_length=40, required=False)
    not_applicable = forms.CharField(label=_("Tick box for “does not apply” (optional)"), required=False)
    asked_if = forms.ChoiceField(label=_("When to ask it"), choices=list(ASKED_IF.items()), required=False)
    was = forms.IntegerField(widget=forms.HiddenInput, min_value=0, required=False)

    def __init__(self, *args: Any, before: Sequence[Question] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.before = before

    @staticmethod
    def showing(index: int, question: Question) -> dict[str, Any]:
        """Return the initial data for a question."""
        kind = MARKED + question.key if question.key else question.kind.value
        return dict(question) | {"kind": kind, "choices": list(question.choices.values()), "was": index}

    def clean(self) -> None:
        typed = self.cleaned_data
        if typed.get("kind") in (Kind.ONE_CHOICE, Kind.MANY_CHOICES) and not typed.get("choices"):
            self.add_error("choices", _("Give the choices, one on each line."))

    def question(self) -> Question:
        typed = self.cleaned_data
        key = Settles(typed["kind"].removeprefix(MARKED)) if typed["kind"].startswith(MARKED) else None
        kind = KIND_SETTLED[key] if key else Kind(typed["kind"])
        old = self.before[typed["was"]] if typed["was"] in range(len(self.before)) else None
        if kind not in (Kind.ONE_CHOICE, Kind.MANY_CHOICES):
            choices: dict[str, str] = {}
        elif key:
            choices = old.choices if old and old.key == key else keyed_choices(key)
        else:
            choices = _valued(typed["choices"], old.choices if old else {})
        unit = typed["unit"] if kind == Kind.NUMBER else ""
        question = Question(
            text=typed["text"],
            kind=kind,
            key=key,
            choices=choices,
            unit=(unit or "min") if key == Settles.TIME_LEFT else unit,
            not_applicable=typed["not_applicable"] if kind in (Kind.TIME, Kind.NUMBER) else "",
            asked_if=typed["asked_if"] or None,
        )
        # What simulated groups say survives while it is still a possible answer.
        if (
            old
            and old.examples
            and old.kind == kind
            and all(question.accepts(list(each)) for _who, each in old.examples)
        ):
            return question.model_copy(update={"examples": old.examples})
        return question


def _valued(labels: Sequence[str], old: dict[str, str]) -> dict[str, str]:
    """Give each choice a value to store.

    An unchanged choice keeps its stored value, which the product form and rehearsals go by.
    """
    known = {label: value for value, label in old.items()}
    choices: dict[str, str] = {}
    for number, label in enumerate(labels, 1):
        value = known.get(label) or slugify(label)[:40] or str(number)
        while label not in known and (value in choices or value in old):
            value += f"-{number}"
        choices[value] = label
    return choices
