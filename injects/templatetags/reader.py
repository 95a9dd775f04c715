"""The template tag for the reader's choice of language and unit."""

from typing import Any

from django import template
from django.conf import settings

from injects.common.preferences import reader_language, reads_feet, tag_for

register = template.Library()


@register.simple_tag
def reader_choices() -> dict[str, Any]:
    """Return the reader's language and unit, and the tag for each choice.

    Each choice changes the language or the unit, and keeps the other.
    """
    language, feet = reader_language(), reads_feet()
    return {
        "name": dict(settings.LANGUAGES)[language],
        "language": language,
        "languages": [(code, name, tag_for(code, feet=feet)) for code, name in settings.LANGUAGES],
        "feet": feet,
        "in_metres": tag_for(language),
        "in_feet": tag_for(language, feet=True),
    }
