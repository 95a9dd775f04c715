"""What reading a message gives back."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Message

MAX_QUOTED = 200


@dataclass(frozen=True)
class Problem:
    """A warning about something that could not be read, or should be checked."""

    line: int | None
    text: str  # The line as given.
    cause: str

    def __str__(self) -> str:
        # A message pasted without its line ends is one very long line.
        quoted = " ".join(self.text[: 4 * MAX_QUOTED].split())
        quoted = quoted if len(quoted) <= MAX_QUOTED else f"{quoted[:MAX_QUOTED]}…"
        told = f"{self.cause}: {quoted}" if quoted else self.cause
        return told if self.line is None else _("Line %(line)d: %(problem)s") % {"line": self.line, "problem": told}


@dataclass(frozen=True)
class ReadMessage:
    """A parsed message, with its original text and any warnings."""

    message: Message
    exercise: bool
    original: str
    line: int  # Where it starts.
    warnings: tuple[Problem, ...]


def in_order(problems: list[Problem]) -> tuple[Problem, ...]:
    """Sort problems by line, without repeats."""
    return tuple(sorted(dict.fromkeys(problems), key=lambda problem: problem.line or 0))
