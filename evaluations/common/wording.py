"""Phrases that every part of the evaluation writes alike."""

import re
from collections.abc import Iterable
from datetime import timedelta

from django.utils.translation import gettext as _
from django.utils.translation import ngettext, pgettext

from injects.common.formatting import duration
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


def listed(things: Iterable[object], most: int | None = None) -> str:
    """Join things as a sentence does: "A, B and C". Those beyond `most` are counted."""
    every = list(map(str, things))
    if len(every) < 2 or (most is not None and len(every) > most + 1):
        return names(every, most)
    text = _("%(some)s and %(last)s")
    if re.match(r"(?i)h?[ií](?![aeou])", every[-1]):
        text = pgettext("before the sound i, where Spanish says e", "%(some)s and %(last)s")
    return text % {"some": ", ".join(every[:-1]), "last": every[-1]}


def spelled(count: int) -> str:
    """Return a count as a sentence has it: in words from two to nine. One has a gender, so it needs its own text."""
    words = [_("two"), _("three"), _("four"), _("five"), _("six"), _("seven"), _("eight"), _("nine")]
    return words[count - 2] if 2 <= count <= 9 else format_count(count)


def share(count: int, total: int) -> str:
    """Return so many of the groups, as the subject of a sentence. None needs a sentence of its own."""
    if total == 1:
        return _("the only group")
    if count == total:
        return _("both groups") if total == 2 else _("all %(total)s groups") % {"total": spelled(total)}
    text = ngettext("one of the %(total)s groups", "%(count)s of the %(total)s groups", count)
    return text % {"count": spelled(count), "total": spelled(total)}


def plain_duration(span: timedelta) -> str:
    """Format a duration for a sentence, where whole minutes need no "00 s"."""
    minutes, seconds = divmod(round(span.total_seconds()), 60)
    return _("%(minutes)s min") % {"minutes": minutes} if 0 < minutes < 60 and not seconds else duration(span)
