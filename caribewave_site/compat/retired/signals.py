"""The signal that the new-exercise page no longer needs. It is sent only once a program has asked for it."""

from typing import Any

from django.dispatch import Signal

from exercises.forms.extras import EXTRA_FORMS, ExtraForm

# exercise, by, chosen: somebody made it on the new-exercise page, which posted `chosen`.
created = Signal()


class _SendsCreated(ExtraForm):
    def save(self, exercise: Any) -> None:
        created.send(None, exercise=exercise, by=self.user, chosen=self.data)


EXTRA_FORMS.append(_SendsCreated)
