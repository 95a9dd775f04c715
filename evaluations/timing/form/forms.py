"""The forms that the grid posts through the outbox. The posted `outcome` says which one applies."""

from datetime import datetime
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from evaluations.models import TimingEntry
from evaluations.models.timing import GroupChannel
from evaluations.timing.channels import stored_setup
from evaluations.timing.form.cells import Cell, Change, change_cell, undo_change
from evaluations.timing.form.grid import outside_channels
from evaluations.timing.form.passing import pass_on, remove_passing
from evaluations.timing.form.setup import check_open
from evaluations.timing.form.typed_times import typed_moment
from evaluations.timing.sheet import sent_at
from exercises.forms.entries import ReceiptForm, StringListField, long_text
from exercises.models import Group, Release, Status
from exercises.responses.entries import Envelope, store
from injects.common.errors import UserError
from injects.common.fields import DayField

OUTCOMES = {
    "now": TimingEntry.Outcome.RECEIVED,
    "at": TimingEntry.Outcome.RECEIVED,
    "missed": TimingEntry.Outcome.MISSED,
    "removed": TimingEntry.Outcome.REMOVED,
    "comment": None,
}


class GridForm(ReceiptForm):
    def __init__(self, group: Group, data: QueryDict, by: User | None) -> None:
        super().__init__(group, data)
        self.by, self.setup = by, stored_setup(group.exercise)
        if "channel" in self.fields:
            self.fields["channel"] = forms.ChoiceField(choices=[(key, key) for key in outside_channels(self.setup)])

    def clean_release(self) -> Release:
        # A message that is stuck above the group in the app may have come another way.
        exercise = self.group.exercise
        sent = Release.objects.filter(inject__exercise=exercise, pk=self.cleaned_data["release"]).first()
        if sent and (self.by or (exercise.status == Status.ENDED and sent.inject.is_for(self.group))):
            return sent
        return super().clean_release()

    def typed_time(self) -> datetime | None:
        typed = self.cleaned_data
        if sent := sent_at(typed["release"]):
            in_utc, zone = typed["zone"] == "utc", self.group.zone
            try:
                return typed_moment(
                    typed["time"], typed["day"], in_utc=in_utc, zone=zone, sent=sent, now=timezone.now()
                )
            except UserError as problem:
                self.add_error("time", str(problem))
        return None

    def text(self, name: str) -> str | None:
        """Return a text field's value, or None if it was not sent, which leaves the stored text alone."""
        return self.cleaned_data[name].replace("\r\n", "\n") if name in self.data else None

    @property
    def cell(self) -> Cell:
        return Cell(self.group, self.cleaned_data["release"], self.cleaned_data["channel"])

    def save(self, envelope: Envelope) -> None:
        if self.by is None:
            check_open(self.setup, self.group, envelope)
        self.record(envelope)

    def record(self, envelope: Envelope) -> None:
        raise NotImplementedError


class TimedForm(GridForm):
    time = forms.CharField(required=False, max_length=40)
    zone = forms.ChoiceField(choices=[("local", "local"), ("utc", "utc")], required=False)
    day = DayField(required=False)


class CellForm(TimedForm):
    channel = forms.ChoiceField()
    outcome = forms.ChoiceField(choices=[(key, key) for key in OUTCOMES])
    comment = long_text(required=False)
    seen = forms.CharField(required=False)

    def clean(self) -> None:
        if not self.errors:
            self.typed = self.typed_time() if self.cleaned_data["outcome"] == "at" else None

    def record(self, envelope: Envelope) -> None:
        change = Change(OUTCOMES[self.cleaned_data["outcome"]], self.typed, self.text("comment"), self.text("seen"))
        change_cell(self.cell, envelope, change, self.by)


class UndoForm(GridForm):
    channel = forms.ChoiceField()
    entry = forms.UUIDField()

    def record(self, envelope: Envelope) -> None:
        undo_change(self.cell, envelope, self.cleaned_data["entry"], self.by)


class ColumnForm(GridForm):
    release = forms.IntegerField(min_value=1, max_value=10**15, required=False)  # The row it was said from.
    channel = forms.ChoiceField()
    outcome = forms.ChoiceField(choices=GroupChannel.State.choices)
    comment = long_text(required=False)

    def clean_release(self) -> Any:
        return self.cleaned_data["release"] and super().clean_release()

    def record(self, envelope: Envelope) -> None:
        said = {"channel": self.cleaned_data["channel"], "state": self.cleaned_data["outcome"]}
        store(GroupChannel, self.group, envelope, comment=self.text("comment") or "", **said)


class PassingForm(TimedForm):
    to = StringListField(required=False)
    to_name = forms.CharField(required=False, max_length=300)

    def clean_to(self) -> list[Group]:
        others = {str(each.pk): each for each in self.group.exercise.groups.exclude(pk=self.group.pk)}
        if not set(self.cleaned_data["to"]) <= set(others):
            raise forms.ValidationError(_("That group is no longer in the exercise. Type its name instead."))
        return [others[key] for key in dict.fromkeys(self.cleaned_data["to"])]

    def clean(self) -> None:
        typed = self.cleaned_data
        if not self.errors:
            self.recipients = [*typed["to"], *filter(None, [" ".join(typed["to_name"].split())])]
            self.typed = self.typed_time() if typed["time"] or typed["day"] else None
            if not self.recipients:
                self.add_error("to_name", _("Tick or type who you passed it on to."))

    def record(self, envelope: Envelope) -> None:
        pass_on(self.group, envelope, self.cleaned_data["release"], self.recipients, self.typed)


class UnpassingForm(GridForm):
    """A request to remove a passing on."""

    entry = forms.UUIDField()

    def record(self, envelope: Envelope) -> None:
        remove_passing(self.group, self.cleaned_data["entry"])


FORMS: dict[str, type[GridForm]] = {
    "undo": UndoForm,
    "passed": PassingForm,
    "unpassed": UnpassingForm,
    **dict.fromkeys(GroupChannel.State.values, ColumnForm),
}


def form_for(group: Group, data: QueryDict, by: User | None) -> GridForm:
    return FORMS.get(data.get("outcome", ""), CellForm)(group, data, by)
