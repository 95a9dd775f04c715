from typing import Any
from uuid import uuid4

from django import forms
from django.db import transaction
from django.http import QueryDict
from django.utils.formats import date_format
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from evaluations.models.organisations import Organisation
from evaluations.models.planning import Milestone, Timeline
from evaluations.organisations.access import exercises_of, lock_organisation
from evaluations.programme.planning import editing
from evaluations.programme.planning.checklist import from_exercise
from injects.common.fields import DayField

MAX_DAYS = 1100
TOO_FAR = _("A milestone must be within three years of the exercise.")


class SharedForm(forms.Form):
    """A form that saves only what this person changed, and shows an error if somebody else changed that too."""

    uid = forms.UUIDField(widget=forms.HiddenInput)
    seen = forms.JSONField(widget=forms.HiddenInput, required=False)  # The values as the page first showed them.

    def clean_seen(self) -> dict[str, Any]:
        seen = self.cleaned_data["seen"]
        return seen if isinstance(seen, dict) else {}

    def was_changed(self, name: str, value: object) -> bool:
        return bool(str(value) != self.cleaned_data.get("seen", {}).get(name))

    def changes(self, typed: dict[str, Any], stored: dict[str, Any], shown: dict[str, Any]) -> dict[str, Any] | None:
        """Return the values that this person changed, or add errors and return None after a clash.

        `shown` gives the wording of those stored values that are not text.
        """
        mine = {name: value for name, value in typed.items() if self.was_changed(name, value)}
        clashes = [name for name in mine if stored[name] != mine[name] and self.was_changed(name, stored[name])]
        if not clashes:
            return mine
        self.data = {name: self.data.get(name) for name in self.data}
        seen = self.cleaned_data["seen"] | as_seen({name: stored[name] for name in clashes})
        self.data["seen"] = self.fields["seen"].prepare_value(seen)
        for name in clashes:
            problem = _("Somebody else has changed this to “%(theirs)s”. Save again to replace it with yours.")
            self.add_error(name, problem % {"theirs": shown.get(name, stored[name])})
        return None


def as_seen(values: dict[str, Any]) -> dict[str, str]:
    return {name: str(value) for name, value in values.items()}


class TimelineForm(SharedForm):
    name = forms.CharField(label=_("Name"), max_length=120, help_text=_("Such as CARIBE WAVE and the year."))
    day = DayField(label=_("Date of the exercise"))
    exercise = forms.ChoiceField(
        label=_("Exercise in CaribeWave"), required=False, help_text=_("You can choose it later, once it exists.")
    )
    tests_sirens = forms.BooleanField(
        label=_("The sirens have their annual test in this exercise"),
        required=False,
        help_text=_("This puts the test in the test calendar."),
    )

    def __init__(self, organisation: Organisation, timeline: Timeline | None, data: QueryDict | None) -> None:
        self.organisation, self.timeline = organisation, timeline
        exercises = exercises_of(organisation).order_by("-created_at").values_list("pk", "name")
        self.exercises = {"": _("Not chosen yet"), **{str(pk): name for pk, name in exercises}}
        stored = self._stored(timeline) if timeline else {}
        super().__init__(data, initial=stored | {"uid": uuid4(), "seen": as_seen(stored)})
        exercise = self.fields["exercise"]
        assert isinstance(exercise, forms.ChoiceField)
        exercise.choices = list(self.exercises.items())
        if timeline:
            self.fields["day"].help_text = _("Milestones that are not done move with it.")

    def _stored(self, timeline: Timeline) -> dict[str, Any]:
        exercise = str(timeline.exercise_id) if str(timeline.exercise_id) in self.exercises else ""
        return {"name": timeline.name, "day": timeline.day, "exercise": exercise, "tests_sirens": timeline.tests_sirens}

    @transaction.atomic
    def save(self) -> Timeline | None:
        if not self.is_valid():
            return None
        typed = {name: self.cleaned_data[name] for name in ("name", "day", "exercise", "tests_sirens")}
        if self.timeline is None:
            return editing.start_timeline(self.organisation, self.cleaned_data["uid"], **_for_row(typed))
        lock_organisation(self.organisation.pk)
        self.timeline.refresh_from_db()
        stored = self._stored(self.timeline)
        shown = {"day": date_format(stored["day"], "DATE_FORMAT"), "exercise": self.exercises[stored["exercise"]]}
        if (changes := self.changes(typed, stored, shown)) is None:
            return None
        editing.change_timeline(self.timeline, **_for_row(changes))
        return self.timeline


def _for_row(typed: dict[str, Any]) -> dict[str, Any]:
    row = dict(typed)
    if "exercise" in row:
        row["exercise_id"] = row.pop("exercise") or None
    return row


class MilestoneForm(SharedForm):
    """A form for a milestone, whose day can be given as a date or as a count of days. Whichever was changed decides."""

    name = forms.CharField(label=_("Milestone"), max_length=120)
    owner = forms.CharField(
        label=_("Owner"), max_length=120, required=False, help_text=_("A person, a post or an office, if you wish.")
    )
    day = DayField(label=_("Date"), required=False)
    days = forms.IntegerField(
        label=_("Or a number of days"),
        required=False,
        min_value=0,
        max_value=MAX_DAYS,
        error_messages={"max_value": TOO_FAR, "min_value": _("Leave out the sign, and choose before or after.")},
    )
    side = forms.ChoiceField(
        label=pgettext_lazy("days before or after", "Counted"),
        choices=[("before", _("Before the exercise")), ("after", _("After the exercise"))],
        widget=forms.RadioSelect,
    )

    def __init__(self, timeline: Timeline, milestone: Milestone | None, data: QueryDict | None) -> None:
        self.timeline, self.milestone = timeline, milestone
        initial: dict[str, Any] = {"uid": uuid4(), "side": "before"}
        if milestone:
            # After a clash "days" is what the other person saved, while "count" stays what the box first held.
            stored = self._stored(milestone) | {"day": milestone.day, "count": milestone.offset}
            side = "after" if milestone.offset > 0 else "before"
            initial |= stored | {"seen": as_seen(stored), "days": abs(milestone.offset), "side": side}
        super().__init__(data, initial=initial)
        if milestone and milestone.is_the_exercise:
            for name in ("day", "days", "side"):
                del self.fields[name]

    def _stored(self, milestone: Milestone) -> dict[str, Any]:
        return {"name": milestone.name, "owner": milestone.owner, "days": milestone.offset}

    def _when(self) -> dict[str, int] | None:
        """Return the new offset under "days": an empty dict if neither box was changed, and None after an error."""
        typed, given = self.cleaned_data, set()
        if "day" not in self.fields:
            return {}
        if typed["day"] and self.was_changed("day", typed["day"]):
            given.add((typed["day"] - self.timeline.day).days)
        if typed["days"] is not None:
            days = typed["days"] * (-1 if typed["side"] == "before" else 1)
            given |= {days} if self.was_changed("count", days) else set()
        if not typed["day"] and typed["days"] is None:
            self.add_error("day", _("Give a date, or a number of days."))
        elif len(given) > 1:
            self.add_error("day", _("The date and the number of days disagree. Empty one of them."))
        elif any(abs(days) > MAX_DAYS for days in given):
            self.add_error("day", TOO_FAR)
        else:
            return {"days": given.pop()} if given else {}
        return None

    @transaction.atomic
    def save(self) -> Milestone | None:
        if not self.is_valid():
            return None
        lock_organisation(self.timeline.organisation_id)
        self.timeline.refresh_from_db()
        if self.milestone is None:
            self.cleaned_data["seen"] = {}
        if (when := self._when()) is None:
            return None
        typed: dict[str, Any] = {name: self.cleaned_data[name] for name in ("name", "owner")} | when
        if self.milestone is None:
            return editing.add_milestone(self.timeline, self.cleaned_data["uid"], **typed)
        self.milestone.refresh_from_db()
        stored, first_shown = self._stored(self.milestone), self.cleaned_data["seen"].get("name")
        if not self.milestone.typed_name and first_shown in editing.standard_names(self.milestone):
            stored["name"] = first_shown  # A change of language is not somebody else's change.
        if (changes := self.changes(typed, stored, {"days": from_exercise(stored["days"])})) is None:
            return None
        editing.change_milestone(self.milestone, **changes)
        return self.milestone
