"""Producing a text in every language, since colleagues share texts and each may read a different one."""

from collections.abc import Callable
from typing import TypeVar

from django.conf import settings
from django.utils import translation

Worded = TypeVar("Worded")


def in_each_language(word: Callable[[], Worded]) -> dict[str, Worded]:
    """Call `word` with each language active, and return the results by language code."""
    worded = {}
    for code, _name in settings.LANGUAGES:
        with translation.override(code):
            worded[code] = word()
    return worded
