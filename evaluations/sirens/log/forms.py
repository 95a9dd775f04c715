"""The forms for adding, correcting, striking out and filtering log entries."""

from datetime import datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.db.models import QuerySet
from django.http import QueryDict
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.common.typed_figures import format_start, read_start
from evaluations.models.organisations import Organisation
from evaluations.models.siren_log import Activation
from evaluations.sirens.log.fields import TYPED, ActivationForm, Register, as_fields
from evaluations.sirens.log.particulars import Particulars, as_text, particulars_of
from injects.common.errors import UserError
from injects.common.fields import DayField

Kind = Activation.Kind
# Watches differ.
AHEAD = timedelta(minutes=5)
NO_CAUSE = {"cause": "", "cause_at": None, "alerted_by": ""}


def _time(label: Any, **options: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=40, widget=forms.TextInput(TYPED), **options)


class EntryForm(ActivationForm):
    kind = forms.ChoiceField(
        label=_("What was done"),
        choices=Kind.choices,
        widget=forms.RadioSelect,
        error_messages={"required": _("Choose what was done.")},
    )
    day = DayField(label=_("Day"))
    time = _time(_("Time"), error_messages={"required": _("Type the time, like 10:00.")})
    cause = forms.ChoiceField(
        label=_("Cause"), choices=Activation.Cause.choices, widget=forms.RadioSelect, required=False
    )
    cause_time = _time(_("Time of the cause"), required=False)
    cause_day = DayField(label=_("Its day, if earlier"), required=False)
    alerted_by = forms.CharField(
        label=_("How the first alert arrived"),
        max_length=500,
        required=False,
        help_text=_("From whom and by what: radio, telephone, email…"),
    )

    def __init__(self, organisation: Organisation, *args: Any, initial: dict[str, Any]) -> None:
        super().__init__(
            Register.of(organisation, initial["day"]), *args, initial=initial, use_required_attribute=False
        )
        self.zone = organisation.zone

    def clean(self) -> None:
        super().clean()
        typed = self.cleaned_data
        if "day" in typed and "time" in typed:
            self._read_start()
        if typed.get("kind") == Kind.EXERCISE and typed.get("notice_first") is None:
            self.add_error("notice_first", self.fields["notice_first"].error_messages["required"])
        if typed.get("kind") == Kind.REAL:
            if not typed.get("cause"):
                self.add_error("cause", _("Choose a cause, or “Other or unknown”."))
            if typed.get("cause_time") and "at" in typed:
                self._read_cause()
            elif typed.get("cause_day") and typed.get("cause_time") == "":
                self.add_error("cause_time", _("Type its time too, or clear its day."))

    def _read_start(self) -> None:
        typed, now = self.cleaned_data, timezone.now()
        try:
            typed["at"] = read_start(typed["time"], typed["day"], self.zone)
        except UserError as problem:
            self.add_error("time", str(problem))
            return
        if typed["at"] > now + AHEAD:
            local = now.astimezone(self.zone)
            problem_text = _("That is still to come. It is now %(time)s on %(day)s.")
            facts = {"time": f"{local:%H:%M}", "day": date_format(local.date(), "DATE_FORMAT")}
            self.add_error("day" if typed["day"] > local.date() else "time", problem_text % facts)

    def _read_cause(self) -> None:
        typed = self.cleaned_data
        at, day = typed["at"], typed.get("cause_day")
        try:
            cause_at = read_start(typed["cause_time"], day or at.astimezone(self.zone).date(), self.zone)
            if not day and cause_at - at > timedelta(hours=12):  # Before midnight, and the sirens after it.
                eve = at.astimezone(self.zone).date() - timedelta(days=1)
                cause_at = read_start(typed["cause_time"], eve, self.zone)
        except UserError as problem:
            self.add_error("cause_time", str(problem))
            return
        if cause_at > at + AHEAD:
            self.add_error("cause_time", _("That is after the sirens sounded. Check both times, or give its day."))
        typed["cause_at"] = cause_at

    @property
    def particulars(self) -> Particulars:
        typed = self.cleaned_data
        cause = {"cause": typed["cause"], "cause_at": as_text(typed.get("cause_at")), "alerted_by": typed["alerted_by"]}
        return {
            "kind": typed["kind"],
            "at": as_text(typed["at"]),
            **super().particulars,
            **(cause if typed["kind"] == Kind.REAL else NO_CAUSE),
            "notice_first": typed["notice_first"] if typed["kind"] == Kind.EXERCISE else None,
        }

    def show_again(self, problem: str, **hidden: object) -> None:
        """Add an error and set hidden fields, leaving what was typed, so that saving again goes through."""
        self.add_error(None, problem)
        self.data = {**dict(self.data.items()), **hidden}


class NewEntryForm(EntryForm):
    uid = forms.UUIDField(widget=forms.HiddenInput)


class CorrectionForm(EntryForm):
    # How many corrections the entry had when the form was rendered, and when it was last shown again.
    seen = forms.IntegerField(min_value=0, widget=forms.HiddenInput)
    warned = forms.IntegerField(min_value=0, widget=forms.HiddenInput)
    reason = forms.CharField(label=_("Why it is corrected"), max_length=500, required=False)

    def __init__(self, activation: Activation, *args: Any) -> None:
        zone, version = activation.organisation.zone, len(activation.history)
        initial = as_fields(particulars_of(activation)) | {"seen": version, "warned": version}
        initial["day"], initial["time"] = _day_and_time(activation.at, zone)
        if activation.cause_at:
            day, initial["cause_time"] = _day_and_time(activation.cause_at, zone)
            initial["cause_day"] = day if day != initial["day"] else None
        super().__init__(activation.organisation, *args, initial=initial)


def _day_and_time(time: datetime, zone: ZoneInfo) -> tuple[object, str]:
    return time.astimezone(zone).date(), format_start(time, zone)


class StrikeForm(forms.Form):
    struck_out = forms.BooleanField(required=False)
    why = forms.CharField(label=_("Why"), max_length=500, required=False)


class FilterForm(forms.Form):
    first = DayField(label=pgettext_lazy("date", "From"), required=False)
    last = DayField(label=pgettext_lazy("date", "To"), required=False)
    of = forms.ChoiceField(label=_("Kind"), choices=[("", _("All kinds")), *Kind.choices], required=False)

    def __init__(self, organisation: Organisation, register: Register, query: QueryDict) -> None:
        super().__init__(query, auto_id="filter-%s")
        self.organisation = organisation
        sirens = [("", _("All sirens")), *((str(siren.uid), siren.name) for siren in register.sirens)]
        self.fields["siren"] = forms.ChoiceField(label=_("Siren"), choices=sirens, required=False)

    def clean(self) -> None:
        first, last = self.cleaned_data.get("first"), self.cleaned_data.get("last")
        if first and last and last < first:
            self.add_error("last", _("This is before the first day."))

    def entries(self) -> QuerySet[Activation]:
        """Return the matching entries, newest first.

        A field that cannot be read shows its error and narrows nothing.
        """
        self.is_valid()
        chosen, zone = self.cleaned_data, self.organisation.zone
        entries = self.organisation.activations.order_by("-at", "-pk")
        if first := chosen.get("first"):
            entries = entries.filter(at__gte=datetime.combine(first, datetime.min.time(), zone))
        if last := chosen.get("last"):
            entries = entries.filter(at__lt=datetime.combine(last + timedelta(days=1), datetime.min.time(), zone))
        if kind := chosen.get("of"):
            entries = entries.filter(kind=kind)
        if siren := chosen.get("siren"):
            entries = entries.filter(outcomes__siren__uid=siren)
        return entries
