"""What a reader has chosen: a language, and metres or feet.

Both travel as one language tag, `es` or `es-x-ft`, so whatever is rendered, cached or queued per language follows both.
"""

from decimal import Decimal

from django.conf import settings
from django.utils import numberformat, translation

IN_FEET = "-x-ft"  # A private-use subtag, which browsers and gettext pass over.
DECIMAL_COMMA = ("es", "fr")


def tag_for(language: str, *, feet: bool = False) -> str:
    return language + IN_FEET if feet else language


def is_tag(text: str) -> bool:
    return text.removesuffix(IN_FEET) in dict(settings.LANGUAGES)


def reader_tag() -> str:
    return translation.get_language() or settings.LANGUAGE_CODE


def language_of(tag: str) -> str:
    return tag.partition("-")[0]


def reader_language() -> str:
    return language_of(reader_tag())


def reads_feet() -> bool:
    return reader_tag().endswith(IN_FEET)


def number(value: float | Decimal, places: int | None = None, *, grouped: bool = False) -> str:
    """Format a number in the reader's language, with `places` decimals, or else up to six and no trailing zero."""
    text = f"{value:.6f}".rstrip("0").rstrip(".") if places is None else f"{value:.{places}f}"
    # A space between thousands, because a point there would be read as a decimal in half of the region.
    decimals, thousands = (",", "\N{NO-BREAK SPACE}") if reader_language() in DECIMAL_COMMA else (".", ",")
    return numberformat.format(text, decimals, None, 3 if grouped else 0, thousands, grouped, use_l10n=False)
