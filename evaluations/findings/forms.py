from collections.abc import Callable, Sequence
from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth.models import User
from django.db import transaction
from django.http import QueryDict
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from evaluations.common.results import Verdict
from evaluations.findings import sequels
from evaluations.findings.edits import fingerprint, save_typed
from evaluations.findings.objectives import objectives
from evaluations.findings.observations import CURRENT
from evaluations.models.findings import Action, Finding, Observation, Rating, Written
from exercises.common.labels import inject_name
from exercises.forms.entries import LONGEST_TEXT
from exercises.forms.extras import ExtraForm
from exercises.models import Exercise
from exercises.record import Record
from injects.common.errors import EditConflict
from injects.common.fields import DayField, TextField
from injects.geography.names import fold

LONGEST_OBJECTIVE = 500
LONGEST_NAME = 200
Choices = list[tuple[Any, StrOrPromise]]


def _text(label: StrOrPromise, rows: int = 3, needed: StrOrPromise = "", most: int = LONGEST_TEXT, **more: Any) -> Any:
    field = TextField(rows, bool(needed), label=label, max_length=most, error_messages={"required": needed}, **more)
    # With maxlength a browser cuts pasted text short and says nothing.
    del field.widget.attrs["maxlength"]
    return field


def _optional_choice(label: StrOrPromise, kind: Callable[[Any], Any] = UUID, **more: Any) -> Any:
    gone = {"invalid_choice": _("That is no longer in this exercise. Choose again.")}
    return forms.TypedChoiceField(
        label=label, coerce=kind, empty_value=None, required=False, error_messages=gone, **more
    )


def objective_choices(record: Record) -> Choices:
    return [(each.uid, f"{each.number}. {Truncator(each.text).chars(90)}") for each in objectives(record)]


def _inject_choices(record: Record) -> Choices:
    """List the injects as choices, with those still to come, since the page stays open through the run."""
    sent = [release.inject for release in record.all_releases if not release.inject.is_reaction]
    # A reaction is listed once, however many groups met it.
    if causes := {cause for release in record.all_releases if (cause := release.inject.cause_id)}:
        sent += record.exercise.injects.filter(pk__in=causes)
    injects = {each.pk: each for each in (*sent, *(round.inject for round in record.nearby_rounds))}
    return [(pk, Truncator(inject_name(inject)).chars(90)) for pk, inject in injects.items()]


class TiedForm(forms.Form):
    """A form whose choices are the exercise's own objectives, groups and injects."""

    def __init__(self, record: Record, data: QueryDict | None, **options: Any) -> None:
        super().__init__(data, **options)
        choices = {
            "objective": lambda: objective_choices(record),
            "group_id": lambda: [
                (group.pk, str(group)) for group in sorted(record.groups.values(), key=lambda each: fold(str(each)))
            ],
            "inject_id": lambda: _inject_choices(record),
        }
        for name, field in self.fields.items():
            if name in choices and isinstance(field, forms.ChoiceField):
                field.choices = [*field.choices, *choices[name]()]  # type: ignore[misc, no-untyped-call]


class RowForm(TiedForm):
    """A form that edits one row.

    Beside each field it posts what the page showed, so that nobody overwrites unawares.
    """

    def __init__(self, record: Record, row: Written, data: QueryDict | None, **options: Any) -> None:
        super().__init__(record, data.copy() if data is not None else None, **options)
        self.row = row
        self.typed = [name for name in self.fields if self.edits(name)]
        self.fields = {name: self.fields[name] for name in self.typed}
        for name in self.typed:
            self.initial.update({name: getattr(row, name), f"{name}_seen": fingerprint(getattr(row, name))})
            self.fields[f"{name}_seen"] = forms.CharField(widget=forms.HiddenInput, required=False)

    def edits(self, name: str) -> bool:
        """Return whether the form includes this field."""
        return True

    @property
    def seen(self) -> dict[str, str]:
        return {name: self.cleaned_data.get(f"{name}_seen") or fingerprint("") for name in self.typed}

    @property
    def is_touched(self) -> bool:
        return any(fingerprint(self.cleaned_data[name]) != seen for name, seen in self.seen.items())

    def save(self, **changes: Any) -> bool:
        """Save the row.

        Return False if the form is invalid or clashes with somebody else's edit; its errors then say which.
        """
        if not self.is_valid():
            return False
        try:
            self.row = save_typed(
                self.row, {name: self.cleaned_data[name] for name in self.typed}, self.seen, **changes
            )
        except EditConflict as conflict:
            for name, theirs in conflict.current.items():
                self._show_theirs(name, theirs)
            return False
        return True

    def _show_theirs(self, name: str, theirs: Any) -> None:
        labels = dict(getattr(self.fields[name], "choices", ()))
        text = _("Not saved: somebody else has changed this to “%(theirs)s”. Add what you need, then save again.")
        self.add_error(name, text % {"theirs": labels.get(theirs) or theirs or ""})
        self.data[self.add_prefix(f"{name}_seen")] = fingerprint(theirs)  # type: ignore[index]


@transaction.atomic
def save_together(sent: Sequence[RowForm]) -> bool:
    """Save all of the forms or none, and return whether they were saved. Unchanged ones store nothing."""
    saved = [form.is_valid() and (not form.is_touched or form.save()) for form in sent]
    if not all(saved):
        transaction.set_rollback(True)
    return all(saved)


class ObservationFields(forms.Form):
    text = _text(_("What did you see?"), needed=_("Write what you saw first."))
    kind = forms.ChoiceField(
        label=_("Kind"), choices=Observation.Kind.choices, initial=Observation.Kind.NOTE, widget=forms.RadioSelect
    )
    group_id = _optional_choice(_("Group"), choices=[("", _("No particular group"))])
    objective = _optional_choice(_("Objective"), choices=[("", _("No objective"))])
    inject_id = _optional_choice(_("Inject"), int, choices=[("", _("No inject"))])


class NewObservationForm(TiedForm, ObservationFields):
    inject_id = _optional_choice(
        _("Inject"), int, choices=[(CURRENT, _("The current inject")), ("", _("No inject"))], initial=CURRENT
    )


class ObservationForm(RowForm, ObservationFields):
    pass


class ObservationFilter(TiedForm):
    kind = forms.ChoiceField(label=_("Kind"), choices=[("", _("Any")), *Observation.Kind.choices], required=False)
    group_id = _optional_choice(_("Group"), choices=[("", _("Any"))])
    objective = _optional_choice(_("Objective"), choices=[("", _("Any"))])
    inject_id = _optional_choice(_("Inject"), int, choices=[("", _("Any"))])
    text__icontains = forms.CharField(label=_("Containing"), required=False)
    removed = forms.BooleanField(label=_("Removed ones"), required=False)

    @property
    def chosen(self) -> dict[str, Any]:
        self.is_valid()
        return {name: value for name, value in self.cleaned_data.items() if value}


class FindingForm(RowForm):
    text = _text(_("Finding"), needed=_("Write the finding first."))
    verdict = forms.ChoiceField(
        label=_("Kind"),
        choices=Verdict.choices,
        widget=forms.RadioSelect,
        error_messages={"required": _("Choose strength or area for improvement.")},
    )
    evidence = _text(_("Evidence"), help_text=_("What shows it. One piece on each line."))
    objective = _optional_choice(_("Objective"), choices=[("", _("No objective"))])
    group_id = _optional_choice(
        _("Group"),
        choices=[("", _("No particular group"))],
        help_text=_("It then also goes in that group's own report."),
    )

    def edits(self, name: str) -> bool:
        """Leave out a proposal's evidence and group, which come from the figures and not from a person."""
        assert isinstance(self.row, Finding)
        return not (self.row.figures and name in ("evidence", "group_id"))


class ObjectiveForm(RowForm):
    text = _text(_("Objective"), 2, _("Write the objective first."), LONGEST_OBJECTIVE)


class RatingForm(RowForm):
    letter = forms.ChoiceField(
        label=_("Rating"),
        choices=[*Rating.Letter.choices, ("", _("Not rated"))],
        widget=forms.RadioSelect,
        required=False,
    )
    analysis = _text(_("Analysis"), 4, help_text=_("What was expected, what happened, and why."))


class SummaryForm(RowForm):
    text = _text(_("Summary"), 6, help_text=_("A few paragraphs on how the day went, for the full report."))
    strengths = _text(_("Strengths"), help_text=_("One on each line."))
    improvements = _text(_("Areas for improvement"), help_text=_("One on each line."))


class ActionForm(RowForm):
    issue = _text(_("Issue"), needed=_("Write what needs to improve first."))
    remedy = _text(_("Corrective action"))
    owner = _text(_("Responsible organisation"), 1, most=LONGEST_NAME)
    contact = _text(_("Contact"), 1, most=LONGEST_NAME, help_text=_("A person or post, and how to reach them."))
    starts_on = DayField(label=_("Start date"), required=False)
    due_on = DayField(label=_("Completion date"), required=False)
    objective = _optional_choice(_("Objective"), choices=[("", _("No objective"))])
    group_id = _optional_choice(
        _("Group"),
        choices=[("", _("No particular group"))],
        help_text=_("It then also goes in that group's own report."),
    )
    status = forms.ChoiceField(label=_("Status"), choices=Action.Status.choices, widget=forms.RadioSelect)
    progress = _text(_("Progress"), 2, help_text=_("What has been done so far, or why it was dropped."))

    def clean(self) -> None:
        start, end = self.cleaned_data.get("starts_on"), self.cleaned_data.get("due_on")
        if start and end and end < start:
            self.add_error("due_on", _("The completion date is before the start date."))


class FollowsForm(ExtraForm):
    """The field of the new-exercise form that asks which earlier exercise it follows."""

    template_name = "findings/follows_field.html"
    follows = forms.CharField(required=False)

    def __init__(self, user: User, data: QueryDict | None) -> None:
        super().__init__(user, data)
        self.offered = sequels.candidates(user)
        if suggested := sequels.suggested(self.offered):
            self.initial["follows"] = str(suggested.pk)

    def save(self, exercise: Exercise) -> None:
        sequels.follow(exercise, self.cleaned_data["follows"], self.user)
