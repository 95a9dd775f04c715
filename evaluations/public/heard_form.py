"""The form on which a registrant says what they heard."""

from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.http import QueryDict
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from evaluations.models.public import PublicChannel, Registration
from evaluations.public.forms import QuickSelect
from evaluations.public.hearing import Reply, heard_moment, reply_of
from evaluations.public.messages import Sendings
from injects.common.errors import UserError
from injects.common.parsing.times import read_time
from injects.geography.time_zone_field import TimeZoneField

MAIN_CHANNELS = 4
ANSWERS = [("", _("No answer")), ("yes", _("Heard")), ("no", _("Not heard"))]


class HeardForm(forms.Form):
    seen = forms.IntegerField(widget=forms.HiddenInput)
    nothing = forms.BooleanField(label=_("I heard nothing at all"), required=False)
    time_zone = TimeZoneField(label=_("Your time zone"), blank=_("Choose…"), required=False)

    def __init__(self, registration: Registration, sendings: Sendings, data: QueryDict | None) -> None:
        self.sendings, self.earlier = sendings, reply_of(registration)
        initial: dict[str, Any] = {
            "seen": registration.reply_revision,
            "nothing": registration.heard_nothing,
            "time_zone": registration.zone_name,
        }
        for channel, (heard, heard_at) in self.earlier.channels.items():
            initial[channel] = "yes" if heard else "no"
            initial[f"{channel}-time"] = f"{heard_at.astimezone(registration.zone):%H:%M}" if heard_at else ""
        super().__init__(data, initial=initial)
        for channel, label in PublicChannel.choices:
            self.fields[channel] = forms.ChoiceField(label=label, choices=ANSWERS, required=False, widget=QuickSelect)
            # A phone's own picker, which leaves no doubt between morning and afternoon.
            box = forms.TextInput({"type": "time", "aria-label": _("%(channel)s: time heard") % {"channel": label}})
            self.fields[f"{channel}-time"] = forms.CharField(widget=box, required=False)

    def _rows(self, channels: list[str]) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return [(self[channel], self[f"{channel}-time"]) for channel in channels]

    @property
    def main_rows(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return self._rows(PublicChannel.values[:MAIN_CHANNELS])

    @property
    def other_rows(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return self._rows(PublicChannel.values[MAIN_CHANNELS:])

    @property
    def uses_others(self) -> bool:
        return any(field.value() for row in self.other_rows for field in row)

    def clean(self) -> None:
        channels: dict[str, tuple[bool, datetime | None]] = {}
        for channel in PublicChannel.values:
            answer, text = self.cleaned_data.get(channel), self.cleaned_data.get(f"{channel}-time")
            try:
                if text and answer == "no":
                    raise UserError(_("You gave a time, but chose “Not heard”. Change one of them."))
                if answer or text:
                    channels[channel] = (answer != "no", self._moment(channel, text) if text else None)
            except UserError as problem:
                self.add_error(f"{channel}-time", str(problem))
        self.reply = Reply(channels, self.cleaned_data["nothing"], self.cleaned_data.get("time_zone", ""))
        if self.reply.heard_nothing and any(heard for heard, _time in channels.values()):
            self.add_error("nothing", _("You also said that you heard something. Untick this, or change that."))
        if self.reply.is_blank and self.earlier.is_blank and not self.errors:
            self.add_error(None, _("Answer for at least one channel, or tick “I heard nothing at all”."))

    def _moment(self, channel: str, text: str) -> datetime | None:
        zone, first = self.cleaned_data.get("time_zone"), self.sendings.first
        if not zone:
            if "time_zone" not in self.errors:
                self.add_error("time_zone", _("Choose the time zone of the clock that you read."))
            return None
        # A time that was left alone keeps its day, whichever message is counted from by now.
        if text == self.initial.get(f"{channel}-time") and zone == self.earlier.time_zone:
            return self.earlier.channels[channel][1]
        if first is None:
            raise UserError(_("The time of sending was not noted, so this cannot be timed. Leave the time blank."))
        start = self.sendings.start or first
        return heard_moment(read_time(text), ZoneInfo(zone), first=first, start=start, now=timezone.now())
