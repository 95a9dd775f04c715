from datetime import date, datetime, timedelta
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from evaluations.common import typed_figures
from evaluations.models.drills import DrillEntry
from exercises.forms.entries import GroupForm, long_text
from exercises.models import Event, Group
from injects.common.errors import UserError
from injects.common.fields import as_validation_error

LONGEST_SITE = 200
FAST_WATCH = timedelta(minutes=5)
LONG_AGO = timedelta(days=366)


def _figure(label: Any, keyboard: str = "text", **options: Any) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": "off", "inputmode": keyboard})
    return forms.CharField(label=label, required=False, widget=widget, **options)


class DrillForm(GroupForm):
    # Set when correcting: the version that was on the screen. Not of type hidden, which a form's reset passes over.
    replaces = forms.UUIDField(required=False, widget=forms.TextInput({"hidden": True}))
    site = forms.CharField(
        label=_("Site"),
        # static/js/forms.js names a waiting entry after the element called "text".
        widget=forms.TextInput({"id": "text", "autocomplete": "off"}),
        help_text=_("The school, office, hotel or neighbourhood."),
        error_messages={"required": _("Name the site first.")},
    )
    people = _figure(_("People"), "numeric")
    with_disabilities = _figure(_("Of them, with disabilities"), "numeric")
    day = forms.DateField(label=_("Date"), required=False, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))
    start = _figure(_("Start, local time"))
    took = _figure(_("Time to the safe area"), help_text=_("Until the last person arrived: 7, 7:30 or 7 min 30."))
    problems = long_text(2, label=_("Problems"), required=False)

    def clean_site(self) -> str:
        site = " ".join(self.cleaned_data["site"].split())
        if len(site) > LONGEST_SITE:
            raise forms.ValidationError(_("Not saved: shorten this to %(most)d characters.") % {"most": LONGEST_SITE})
        return site

    def _count(self, name: str) -> int | None:
        with as_validation_error():
            return typed_figures.read_count(self.cleaned_data[name]) if self.cleaned_data[name] else None

    def clean_people(self) -> int | None:
        if (people := self._count("people")) == 0:
            raise forms.ValidationError(_("A drill needs somebody in it. Leave this blank if nobody counted."))
        return people

    def clean_with_disabilities(self) -> int | None:
        count, people = self._count("with_disabilities"), self.cleaned_data.get("people")
        if count and people and count > people:
            raise forms.ValidationError(_("This cannot be more than the number of people, which includes them."))
        return count

    def clean_day(self) -> date | None:
        day: date | None = self.cleaned_data["day"]
        if day and self.data.get("start", "").strip():
            if day > timezone.localdate(timezone=self.group.zone):
                raise forms.ValidationError(_("That day has not come yet."))
            if day < (self.group.exercise.created_at - LONG_AGO).date():
                raise forms.ValidationError(_("That is over a year before this exercise. Check the year."))
        return day

    def clean_start(self) -> datetime | None:
        text, day, zone = self.cleaned_data["start"], self.cleaned_data.get("day"), self.group.zone
        if not text or "day" in self.errors:
            return None
        if not day:
            raise forms.ValidationError(_("Give the date too."))
        with as_validation_error():
            start = typed_figures.read_start(text, day, zone)
        if start > timezone.now() + FAST_WATCH:
            problem = _("That is still to come: the real local time is %(now)s. For UTC, type it like 14:05 UTC.")
            raise forms.ValidationError(problem % {"now": f"{timezone.localtime(timezone=zone):%H:%M}"})
        return start

    def clean_took(self) -> timedelta | None:
        text, start = self.cleaned_data["took"], self.cleaned_data.get("start")
        if not text:
            return None
        with as_validation_error():
            if start:
                typed_figures.refuse_arrival_time(text, start, self.group.zone)
            took = typed_figures.read_duration(text)
            if start and start + took > timezone.now() + FAST_WATCH:
                raise UserError(_("They would not have arrived yet. Check the start and the time it took."))
        return took

    def figures(self) -> dict[str, Any]:
        given = self.cleaned_data
        return {
            **{name: given[name] for name in ("site", "people", "with_disabilities")},
            "started_at": given["start"],
            "seconds": given["took"] and round(given["took"].total_seconds()),
            "problems": given["problems"].replace("\r\n", "\n"),
        }


class RemovalForm(forms.Form):
    drill = forms.UUIDField()
    removed = forms.BooleanField(required=False)


def usual_day(group: Group) -> date:
    """Return the form's default date: the day the exercise started, since forms are often typed in later."""
    started = Event.objects.filter(exercise_id=group.exercise_id, kind=Event.Kind.START).first()
    return timezone.localdate(started.wall_time if started else None, group.zone)


def as_typed(drill: DrillEntry, group: Group) -> dict[str, str]:
    """Return the values that fill the form to correct a drill."""
    start, took = drill.started_at, drill.took
    fields = {
        "replaces": drill.uid,
        "site": drill.site,
        "people": drill.people,
        "with_disabilities": drill.with_disabilities,
        "day": start and start.astimezone(group.zone).date(),
        "start": start and typed_figures.format_start(start, group.zone),
        "took": took and typed_figures.format_duration(took),
        "problems": drill.problems,
    }
    return {name: str(value) for name, value in fields.items() if value is not None}
