"""Colleagues share texts, and each may read in a different language."""

from collections.abc import Callable
from typing import TypeVar

from django.conf import settings
from django.utils import translation

Worded = TypeVar("Worded")


def in_each_language(word: Callable[[], Worded]) -> dict[str, Worded]:
    """What `word` gives a reader of each language, by its code."""
    worded = {}
    for code, _name in settings.LANGUAGES:
        with translation.override(code):
            worded[code] = word()
    return worded
