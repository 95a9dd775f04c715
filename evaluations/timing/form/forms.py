from datetime import UTC, timedelta

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from evaluations.models import TimingEntry
from exercises.forms.entries import ReceiptForm, long_text
from exercises.templatetags.display import utc_and_local
from injects.typed import Unreadable, nearest, read_time
from injects.vocabulary import outside_channels

OUTCOMES = {
    "now": TimingEntry.Outcome.RECEIVED,
    "at": TimingEntry.Outcome.RECEIVED,
    "missed": TimingEntry.Outcome.MISSED,
    "removed": TimingEntry.Outcome.REMOVED,
}
# An office's wall clock is rarely exact.
CLOCK_SLACK = timedelta(minutes=2)


class TimingForm(ReceiptForm):
    channel = forms.ChoiceField(label=_("Channel"), choices=outside_channels)
    outcome = forms.ChoiceField(choices=[(key, key) for key in OUTCOMES])
    time = forms.CharField(
        label=_("Time received"),
        help_text=_("By the real clock, not the scenario's."),
        required=False,
        max_length=40,
        widget=forms.TextInput({"autocomplete": "off", "size": 10}),
    )
    zone = forms.ChoiceField(choices=[("local", "local"), ("utc", "utc")], required=False)
    comment = long_text(1, label=_("Comment"), required=False)

    def clean(self) -> None:
        typed = self.cleaned_data
        typed["received_at"] = None
        if self.errors or typed["outcome"] != "at":
            return
        sent = typed["release"].wall_time
        try:
            received = nearest(read_time(typed["time"]), UTC if typed["zone"] == "utc" else self.group.zone, sent)
        except Unreadable as problem:
            self.add_error("time", str(problem))
            return
        if received < sent.replace(second=0, microsecond=0):
            complaint = _("That is before the inject was sent, at %(sent)s. Check the time and its zone.")
        elif received > timezone.now() + CLOCK_SLACK:
            complaint = _("That is still to come. The inject was sent at %(sent)s by the real clock.")
        else:
            typed["received_at"] = received
            return
        self.add_error("time", complaint % {"sent": utc_and_local(sent, self.group.zone)})
