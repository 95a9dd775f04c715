"""Fields that apps higher up add to the new-exercise page."""

from typing import TYPE_CHECKING, Any

from django import forms
from django.http import QueryDict

if TYPE_CHECKING:
    from django.contrib.auth.models import User

    from exercises.models import Exercise


class ExtraForm(forms.Form):
    """An optional part of the new-exercise form, rendered by its `template_name`.

    It never holds up the exercise: a choice that no longer stands is dropped, and can be made again later.
    """

    def __init__(self, user: "User", data: QueryDict | None, **kwargs: Any) -> None:
        super().__init__(data, **kwargs)
        self.user = user

    def save(self, exercise: "Exercise") -> None:
        """Apply the choice to the exercise that has just been created. It may raise UserError."""
        raise NotImplementedError


# Filled in `AppConfig.ready`.
EXTRA_FORMS: list[type[ExtraForm]] = []
