"""The two errors whose messages are shown to the person who asked."""

from typing import Any


class UserError(ValueError):
    """Input that cannot be read, or a request that cannot be met just now. Its message says why."""


class EditConflict(UserError):
    """Somebody else saved the same thing after this page was loaded.

    `current` is what is stored now, for the form to show beside what was typed.
    """

    def __init__(self, *message: str, current: Any = None) -> None:
        super().__init__(*message)
        self.current = current
