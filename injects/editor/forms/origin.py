"""The form for an origin time, given in UTC or in any time zone."""

from datetime import UTC, datetime, time
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _

from injects.common.fields import ClockField, DayField, as_validation_error
from injects.common.parsing.times import moments_on, read_time
from injects.geography.time_zone_field import TimeZoneField
from injects.geography.time_zones import zone_name


class OriginField(ClockField):
    """A time of day. One typed as "14:00 UTC" keeps its zone, whichever is chosen beside it."""

    def to_python(self, value: Any) -> time | None:
        with as_validation_error():
            return read_time(value).replace(second=0) if (value or "").strip() else None


class DateForm(forms.Form):
    """A date, a time and a zone, for templates/scenario/origin_fields.html."""

    day = DayField(label=_("Date"))
    origin = OriginField(label=_("Origin time"))
    origin_zone = TimeZoneField(label=_("Time zone"), initial="UTC", required=False)

    own_origin: datetime | None = None

    @staticmethod
    def showing(origin_time: datetime) -> dict[str, Any]:
        """Return the initial data for an origin time."""
        return {"day": origin_time.date(), "origin": origin_time.time()}

    def fall_back_on(self, own_origin: datetime) -> None:
        """Let the date or the time be left empty, to keep that of the scenario's own origin."""
        self.own_origin = own_origin
        self.fields["day"].required = self.fields["origin"].required = False

    def clean(self) -> None:
        if self.errors.keys() & DateForm.base_fields.keys():
            return
        day, clock = self.cleaned_data["day"], self.cleaned_data["origin"]
        zone = ZoneInfo(self.cleaned_data["origin_zone"] or "UTC")
        if self.own_origin:
            if day is None and clock is None:
                self._origin_time = self.own_origin
                return
            own = self.own_origin.astimezone((clock and clock.tzinfo) or zone)
            day, clock = day or own.date(), own.time() if clock is None else clock
        moments = moments_on([day], clock, zone)
        facts = {"time": f"{clock:%H:%M}", "zone": zone_name(zone)}
        if not moments:
            text = _("%(zone)s has no %(time)s on that day, because the clocks go forward. Give another time.")
            self.add_error("origin", text % facts)
        elif len(moments) > 1:
            text = _(
                "%(zone)s has %(time)s twice on that day, because the clocks go back. "
                "Choose UTC as the time zone, and give %(first)s or %(second)s."
            )
            first, second = (f"{each:%H:%M}" if each.date() == day else in_utc(each) for each in moments)
            self.add_error("origin", text % (facts | {"first": first, "second": second}))
        else:
            # Before standard time, a zone's offset had seconds.
            self._origin_time = moments[0].replace(second=0)
            try:
                self.fields["day"].validate(self._origin_time.date())
            except forms.ValidationError as error:
                self.add_error("day", error)

    def origin_time(self) -> datetime:
        """Return the origin time of a valid form, in UTC."""
        return self._origin_time


def in_utc(moment: datetime) -> str:
    moment = moment.astimezone(UTC)
    return f"{date_format(moment, 'DATE_FORMAT')}, {moment:%H:%M} UTC"
