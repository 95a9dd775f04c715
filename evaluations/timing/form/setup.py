"""The timing form's settings, which staff choose: its columns, and when it closes."""

from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from evaluations.models import TimingSetup
from evaluations.timing.channels import LONGEST_NAME, add_channel, stored_setup
from evaluations.timing.form.grid import outside_channels
from evaluations.timing.form.typed_times import day_and_time
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group
from exercises.responses.entries import Envelope, stamp
from injects.common.errors import UserError
from injects.common.fields import ClockField, DayField
from injects.geography.time_zone_field import TimeZoneField
from injects.vocabulary import Channel


def check_open(setup: TimingSetup, group: Group, envelope: Envelope) -> None:
    """Raise UserError if the form had closed. What counts is when the entry was made, not when it got through."""
    if setup.closes_at and stamp(group, envelope)["wall_time"] > setup.closes_at:
        refusal = gettext("The form closed on %(deadline)s. Ask an evaluator to enter this, or to extend the deadline.")
        raise UserError(refusal % {"deadline": day_and_time(setup.closes_at, group.zone)})


def _summary(setup: TimingSetup) -> str:
    return " ".join([*sorted(setup.channels), f"{setup.closes_at.timestamp():.0f}" if setup.closes_at else "open"])


class SetupForm(forms.Form):
    channels = forms.MultipleChoiceField(label=_("Columns"), widget=forms.CheckboxSelectMultiple, required=False)
    own = forms.CharField(
        label=_("Add a channel of your own"),
        help_text=_("Such as WhatsApp or amateur radio. It becomes a column when you save."),
        required=False,
        max_length=LONGEST_NAME,
    )
    day = DayField(label=_("Date"), required=False)
    time = ClockField(label=_("Time"), required=False)
    zone = TimeZoneField(label=_("Time zone"))
    seen = forms.CharField(widget=forms.HiddenInput, required=False)

    def __init__(self, exercise: Exercise, data: QueryDict | None) -> None:
        self.exercise, self.setup = exercise, stored_setup(exercise)
        initial: dict[str, Any] = {"channels": self.setup.channels, "zone": self.setup.closes_zone}
        if self.setup.closes_at:
            closes = self.setup.closes_at.astimezone(ZoneInfo(self.setup.closes_zone))
            initial |= {"day": closes.date(), "time": closes.time()}
        super().__init__(data and data.copy(), initial=initial | {"seen": _summary(self.setup)})
        channels = self.fields["channels"]
        assert isinstance(channels, forms.ChoiceField)
        channels.choices = [(key, channel.label) for key, channel in outside_channels(self.setup).items()]

    def clean(self) -> None:
        typed = self.cleaned_data
        typed["closes_at"] = None
        if self.errors:
            return
        if not (typed["channels"] or typed["own"]):
            self.add_error("channels", _("Tick at least one channel."))
        if typed["day"] and typed["time"] is not None:
            local = datetime.combine(typed["day"], typed["time"].replace(second=0), ZoneInfo(typed["zone"]))
            typed["closes_at"] = local.astimezone(UTC)
            if local.utcoffset() != local.replace(fold=1).utcoffset():
                self.add_error("time", _("The clocks change at that hour. Give the time in UTC."))
        elif typed["day"] or typed["time"] is not None:
            self.add_error("time" if typed["day"] else "day", _("Give both the date and the time, or neither."))

    def save(self) -> bool:
        """Save the settings. Return False, with the reason among the form's errors, if nothing was saved."""
        try:
            self._store()
        except UserError as refusal:
            self.add_error(None, str(refusal))
        return not self.errors

    @transaction.atomic
    def _store(self) -> None:
        lock_exercise(self.exercise.pk)
        typed, before = self.cleaned_data, stored_setup(self.exercise)
        added = [add_channel(self.exercise, typed["own"]).value] if typed["own"] else []
        if Channel.APP in added:
            raise UserError(gettext("This app times itself, so it needs no column."))
        setup = stored_setup(self.exercise)
        setup.channels = list(dict.fromkeys([*typed["channels"], *added]))
        setup.closes_at, setup.closes_zone = typed["closes_at"], typed["zone"]
        if _summary(before) not in (typed["seen"], _summary(setup)):
            self.data["seen"] = _summary(before)  # type: ignore[index]
            raise UserError(_changed_meanwhile(before))
        setup.save()
        announce(self.exercise.pk)


def _changed_meanwhile(setup: TimingSetup) -> str:
    facts = {
        "columns": ", ".join(
            str(channel.label) for key, channel in outside_channels(setup).items() if key in setup.channels
        ),
        "deadline": day_and_time(setup.closes_at, UTC) if setup.closes_at else gettext("none"),
    }
    text = gettext("Somebody else has just saved this. Columns: %(columns)s. Deadline: %(deadline)s.") % facts
    return text + " " + gettext("Save again to replace theirs.")
