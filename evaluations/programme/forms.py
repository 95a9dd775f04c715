from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.http import QueryDict

from evaluations.models.organisations import Organisation
from evaluations.programme import hosting
from exercises.forms.extras import ExtraForm
from exercises.models import Exercise


class HostForm(ExtraForm):
    """A form that asks which organisation's programme an exercise is in."""

    template_name = "programme/host_field.html"
    organisation = forms.CharField(required=False)

    def __init__(self, user: User, data: QueryDict | None, host: Organisation | None = None, **kwargs: Any) -> None:
        super().__init__(user, data, **kwargs)
        self.host = host
        self.offered = list(hosting.organisations_of(user))
        if len(self.offered) == 1:
            self.initial.setdefault("organisation", str(self.offered[0].pk))

    def save(self, exercise: Exercise) -> None:
        hosting.set_host(exercise, self.cleaned_data["organisation"], self.user)
