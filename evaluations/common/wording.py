"""Phrases that every part of the evaluation writes alike."""

from collections.abc import Iterable

from django.utils.translation import gettext as _
from django.utils.translation import ngettext, pgettext

from injects.common.preferences import number

MAX_NAMES = 8


def yes_no(fact: object) -> str:
    return _("Yes") if fact else _("No")


def labelled(name: object, text: str) -> str:
    """Return "name: text", punctuated for the language: French sets a space before a colon."""
    return str(name) + pgettext("after a name", ":") + " " + text


def join_with_semicolons(pieces: Iterable[str]) -> str:
    """Join the pieces with semicolons, before which French sets a space."""
    return (pgettext("in a list", ";") + " ").join(pieces)


def format_count(count: int) -> str:
    """Format a count with thousands separators."""
    return number(count, grouped=True)


def names(things: Iterable[object], most: int | None = MAX_NAMES) -> str:
    """Join up to `most` names with commas, and count the rest.

    One more than `most` is named too, since “and 1 other” saves nothing.
    """
    every = list(map(str, things))
    if most is None or len(every) <= most + 1:
        return ", ".join(every)
    rest = len(every) - most
    text = ngettext("%(names)s and %(count)d other", "%(names)s and %(count)d others", rest)
    return text % {"names": ", ".join(every[:most]), "count": rest}
