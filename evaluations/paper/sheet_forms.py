"""Forms that mirror a group's paper sheets. Each one's `save` returns a message saying what it stored."""

from datetime import datetime
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext

from evaluations.paper import transcription
from evaluations.paper.tally import paper_problem
from evaluations.paper.written_time import sheet_window
from exercises.forms.entries import GroupForm, ProductForm, long_text
from exercises.forms.zones import picked_zones
from exercises.models import Group, Inject, LogEntry, Product
from exercises.record import Record
from exercises.responses.answers import Version
from injects.common.errors import EditConflict, UserError
from injects.common.formatting import utc_offset
from injects.scenarios.questions import NOT_APPLICABLE, Kind, Question

LOG_ROWS = 15
PRODUCT_DETAILS = tuple(ProductForm.base_fields)


def time_field(label: Any, **options: Any) -> forms.CharField:
    return forms.CharField(label=label, required=False, widget=forms.TextInput({"size": 10}), max_length=40, **options)


def set_field_choices(form: forms.Form, name: str, choices: list[tuple[Any, str]]) -> None:
    """Set the choices of a form's field."""
    field = form.fields[name]
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices


def _text(typed: str) -> str:
    # Browsers post a line break as two characters, and show it as one.
    return typed.replace("\r\n", "\n")


class SheetForm(GroupForm):
    """Base for a sheet's form, with the time written on it and its zone.

    The zone has no default: a guess would move every time by hours.
    """

    zone = forms.ChoiceField(label=gettext_lazy("The sheet gives it in"), widget=forms.RadioSelect, required=False)
    time = time_field(gettext_lazy("Scenario time on the sheet"))

    def __init__(self, group: Group, data: Any = None, inject: Inject | None = None) -> None:
        super().__init__(group, data)
        self.record = Record(group.exercise, only=[group.pk])
        self.window = window = sheet_window(self.record, group.zone, inject)
        local = _("Local time in %(group)s (%(offset)s)") % {
            "group": group,
            "offset": utc_offset(window.first, group.zone),
        }
        set_field_choices(self, "zone", [("utc", "UTC"), ("local", local)])
        if group.time_zone == "UTC":
            self.initial["zone"] = "utc"

    def show_time(self, moment: datetime) -> None:
        self.initial.update(time=self.window.written(moment), zone="utc")

    def moment(self, name: str = "time") -> datetime | None:
        """Return the scenario time typed in a field, or None once the reason is among the form's errors."""
        text, zone = self.cleaned_data.get(name), self.cleaned_data.get("zone")
        if not zone and "zone" not in self.errors:
            self.add_error("zone", _("Choose UTC or local time."))
        if text == "":
            self.add_error(name, _("Type the scenario time at which this was written."))
        elif text and zone:
            try:
                return self.window.read(text, local=zone == "local")
            except UserError as problem:
                self.add_error(name, str(problem))
        return None


class AnswerSheetForm(SheetForm):
    seen = forms.IntegerField(widget=forms.HiddenInput)

    def __init__(self, group: Group, inject: Inject, data: Any = None) -> None:
        super().__init__(group, data, inject)
        self.inject, self.changed_meanwhile = inject, False
        self.questions = dict(enumerate(inject.content.questions, 1))
        self.sheet = transcription.typed_sheet(group, inject)
        self.initial["seen"] = transcription.sheet_version(self.sheet)
        for number, question in self.questions.items():
            self._add_question(number, question)
            if (typed := self.sheet.get(number)) and not typed.is_blank:
                self.show_time(typed.scenario_time)
                none = typed.values == [NOT_APPLICABLE] and f"none-{number}" in self.fields
                value = typed.values if question.kind == Kind.MANY_CHOICES else "".join(typed.values)
                self.initial.update({f"answer-{number}": "" if none else value, f"none-{number}": none})
                self.initial[f"comment-{number}"] = typed.comment

    def _add_question(self, number: int, question: Question) -> None:
        label, choices = f"{number}. {question.text}", list(question.options.items())
        field: forms.Field
        if question.kind == Kind.MANY_CHOICES:
            field = forms.MultipleChoiceField(choices=choices, widget=forms.CheckboxSelectMultiple)
        elif choices:
            field = forms.ChoiceField(choices=[*choices, ("", _("Left blank"))], widget=forms.RadioSelect, initial="")
        elif question.kind == Kind.TEXT:
            field = long_text()
        else:
            field = time_field(
                label,
                help_text=_("As written. Add “local” after a local time.")
                if question.kind == Kind.TIME
                else question.unit,
            )
            if question.not_applicable:
                self.fields[f"none-{number}"] = forms.BooleanField(label=question.not_applicable, required=False)
        field.label, field.required = label, False
        self.fields[f"answer-{number}"] = field
        if question.kind != Kind.TEXT:
            self.fields[f"comment-{number}"] = long_text(1, label=_("Comment"), required=False)

    @property
    def rows(self) -> list[dict[str, Any]]:
        rows = []
        for answer in self.record.answers(self.group, self.inject):
            names = {part: f"{part}-{answer.number}" for part in ("answer", "none", "comment")}
            row: dict[str, Any] = {part: self[name] for part, name in names.items() if name in self.fields}
            row["on_devices"] = [version for version in answer.versions if not version.revision.from_paper]
            if self.changed_meanwhile and (saved := self.sheet.get(answer.number)) and not saved.is_blank:
                row["saved"] = Version(saved, answer.question, self.group.zone)
            if not self.is_bound:
                row["problem"] = paper_problem(answer, self.group)
            rows.append(row)
        return rows

    def clean(self) -> None:
        typed, self.answers = self.cleaned_data, {}
        for number in self.questions:
            value = typed.get(f"answer-{number}") or []
            values = [_text(value)] if isinstance(value, str) else value
            if typed.get(f"none-{number}"):
                if values:
                    self.add_error(f"answer-{number}", _("Keep this or the tick, and put the other in the comment."))
                values = [NOT_APPLICABLE]
            self.answers[number] = (values, _text(typed.get(f"comment-{number}", "")))
        self.count = sum(map(any, self.answers.values()))
        self.at = self.moment() if self.count else None
        if not (self.count or self.sheet or self.errors):
            raise forms.ValidationError(_("Nothing is typed yet."))

    def save(self, by: User) -> str:
        try:
            transcription.save_paper_answers(
                self.group, self.inject, self.answers, self.at, by=by, seen=self.cleaned_data["seen"]
            )
        except EditConflict:
            self.sheet, self.changed_meanwhile = transcription.typed_sheet(self.group, self.inject), True
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data["seen"] = transcription.sheet_version(self.sheet)
            raise
        if self.at is None:
            return _("Saved: the sheet is now empty.")
        saved = ngettext("Saved %(count)d answer, at %(time)s.", "Saved %(count)d answers, at %(time)s.", self.count)
        return saved % {"count": self.count, "time": self.window.spelled(self.at)}


class LineForm(SheetForm):
    """A form for one product or log entry: a new one, or `line` corrected."""

    model: type[Any]
    details: tuple[str, ...]

    def __init__(self, group: Group, line: Product | LogEntry | None, data: Any = None) -> None:
        super().__init__(group, data)
        self.line: Any = line
        if line:
            self.initial.update({name: getattr(line, name) for name in self.details})
            self.show_time(line.scenario_time)

    def clean(self) -> None:
        self.at = self.moment()

    def save(self, by: User) -> str:
        assert self.at
        typed = ((name, self.cleaned_data[name]) for name in self.details)
        details = {name: _text(value) if isinstance(value, str) else value for name, value in typed}
        if self.line:
            transcription.update_paper_line(self.line, self.at, details, by=by)
        else:
            transcription.save_paper_lines(self.model, self.group, [(self.at, details)], by=by)
        return _("Saved, at %(time)s.") % {"time": self.window.spelled(self.at)}


class ProductSheetForm(LineForm, ProductForm):
    model, details = Product, (*PRODUCT_DETAILS, "zones")
    field_order = ["level", "zones"]
    zones = forms.MultipleChoiceField(
        label=gettext_lazy("Zones"),
        help_text=gettext_lazy("Tick those that the sheet names. With none ticked, it counts for the whole coast."),
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )

    def __init__(self, group: Group, line: Product | None, data: Any = None) -> None:
        super().__init__(group, line, data)
        self.offer_channels(*(line.channels if line else ()))
        set_field_choices(self, "zones", [(zone.key, zone.name) for zone in group.coast])
        if len(group.coast) == 1:
            del self.fields["zones"]

    def clean(self) -> None:
        super().clean()
        self.cleaned_data["zones"] = picked_zones(self.group, self.cleaned_data.get("zones", [])) or None


class LogLineForm(LineForm):
    model, details = LogEntry, ("text",)
    text = long_text(2, label=gettext_lazy("What was done"))


class LogSheetForm(SheetForm):
    """A form for a sheet of the action log.

    It takes new lines only, so that choosing a zone cannot move the ones already stored.
    """

    def __init__(self, group: Group, data: Any = None) -> None:
        super().__init__(group, data)
        del self.fields["time"]
        self.fields["zone"].label = _("The sheet gives its times in")
        for row in range(1, LOG_ROWS + 1):
            self.fields[f"time-{row}"] = time_field(_("Time, line %(number)d") % {"number": row})
            label = _("What was done, line %(number)d") % {"number": row}
            self.fields[f"text-{row}"] = long_text(1, label=label, required=False)

    @property
    def rows(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return [(self[f"time-{row}"], self[f"text-{row}"]) for row in range(1, LOG_ROWS + 1)]

    def clean(self) -> None:
        self.lines = []
        for row in range(1, LOG_ROWS + 1):
            if text := self.cleaned_data.get(f"text-{row}"):
                if at := self.moment(f"time-{row}"):
                    self.lines.append((at, {"text": _text(text)}))
            elif text == "" and self.cleaned_data.get(f"time-{row}"):
                self.add_error(f"text-{row}", _("Type what was done, or empty the time."))
        if not (self.lines or self.errors):
            raise forms.ValidationError(_("Nothing is typed yet."))

    def save(self, by: User) -> str:
        transcription.save_paper_lines(LogEntry, self.group, self.lines, by=by)
        count = len(self.lines)
        return ngettext("Saved %(count)d line of the log.", "Saved %(count)d lines of the log.", count) % {
            "count": count
        }
