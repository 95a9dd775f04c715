from typing import Any
from uuid import UUID, uuid4, uuid5

from django import forms
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.models import Member
from exercises.setup.texts import LONGEST_EXERCISE_NAME
from injects.common.fields import DayField
from injects.common.formatting import utc


class CopyForm(forms.Form):
    name = forms.CharField(label=_("Name of the exercise"), max_length=LONGEST_EXERCISE_NAME)
    day = DayField(label=_("Date"))
    uid = forms.UUIDField(widget=forms.HiddenInput, initial=uuid4)

    def __init__(self, member: Member, data: Any) -> None:
        origin, pattern = member.exercise.written.origin_time, gettext("%(name)s (copy)")
        name = Truncator(member.exercise.name).chars(LONGEST_EXERCISE_NAME - len(pattern % {"name": ""}))
        super().__init__(data, initial={"name": pattern % {"name": name}, "day": max(origin, timezone.now()).date()})
        self.member = member
        hint = gettext("The script moves to this day in UTC. The origin time stays at %(time)s.")
        self.fields["day"].help_text = hint % {"time": utc(origin)}

    def copy_id(self) -> UUID:
        """Return the new exercise's id. Sending the same form twice gives the same one, and nobody can choose it."""
        typed = self.cleaned_data
        return uuid5(typed["uid"], f"{self.member.pk} {typed['day']} {typed['name']}")
