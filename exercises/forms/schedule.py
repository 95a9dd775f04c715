from datetime import UTC, datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from exercises.control.schedule import FASTEST
from exercises.models import Exercise, ExerciseType, Status
from injects.common.fields import ClockField, DayField, FigureField
from injects.geography.time_zone_field import TimeZoneField

SET_TIME = "set-time"


def speed_field(required: bool = True) -> FigureField:
    return FigureField(
        label=_("Speed"),
        help_text=_("1 is real time. At 10, ten minutes pass in one."),
        min_value=1,
        max_value=FASTEST,
        required=required,
    )


class ScheduleForm(forms.Form):
    name = forms.CharField(label=_("Name of the exercise"), max_length=120, required=False)
    type = forms.ChoiceField(label=_("Type of exercise"), choices=ExerciseType.choices, widget=forms.RadioSelect)
    scheduled = forms.TypedChoiceField(
        label=_("Injects go out"),
        choices=[("False", _("By hand, in rounds with report-backs")), ("True", _("By the clock"))],
        coerce=lambda value: value == "True",
        widget=forms.RadioSelect,
    )
    speed = speed_field(required=False)
    start = forms.ChoiceField(
        label=_("It starts"),
        choices=[("button", _("When I press Start")), (SET_TIME, _("By itself, at a set time"))],
        widget=forms.RadioSelect,
    )
    day = DayField(label=_("Date"), required=False)
    time = ClockField(label=_("Time"), required=False)
    zone = TimeZoneField(label=_("Time zone"))
    match_clock = forms.BooleanField(
        label=_("Move the scenario's date and times, so that its clock starts then too"), required=False
    )

    def __init__(self, exercise: Exercise, data: Any) -> None:
        first = exercise.scenario.first_time
        starts_at = exercise.starts_at or (first if first > timezone.now() else None)
        initial = {
            "name": exercise.name,
            "type": exercise.type,
            "scheduled": str(exercise.scheduled),
            "speed": f"{exercise.anchors.latest('pk').speed:g}",
            "start": SET_TIME if exercise.starts_at else "button",
            "day": starts_at and starts_at.date(),
            "time": (starts_at or first).time(),
            "zone": "UTC",
            "match_clock": exercise.starts_at in (None, first),
        }
        super().__init__(data, initial=initial)
        if exercise.status != Status.DRAFT:
            self.fields = {name: self.fields[name] for name in ("name", "type")}

    def clean(self) -> None:
        typed = self.cleaned_data
        typed["starts_at"] = None
        if self.errors or not typed.get("scheduled") or typed["start"] != SET_TIME:
            return
        for name in ("day", "time"):
            if typed[name] is None:
                self.add_error(name, _("Give the date and time of the start."))
        if self.errors:
            return
        local = datetime.combine(typed["day"], typed["time"].replace(second=0), ZoneInfo(typed["zone"]))
        typed["starts_at"] = local.astimezone(UTC)
        if local.utcoffset() != local.replace(fold=1).utcoffset():
            self.add_error("time", _("The clocks change at that hour. Give the time in UTC."))
        elif typed["starts_at"] <= timezone.now():
            self.add_error(
                "time", _("That has passed: it is now %(time)s UTC.") % {"time": f"{timezone.now():%Y-%m-%d %H:%M}"}
            )
