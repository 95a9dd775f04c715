"""The language of somebody who is not at the screen: a contact, a group on paper, a report's reader."""

from django.conf import settings
from django.utils.translation import gettext as _

from injects.common.errors import UserError
from injects.common.preferences import IN_FEET, reader_language, tag_for
from injects.geography.names import fold

_SPANISH = ("CO", "CR", "CU", "DO", "GT", "HN", "MX", "NI", "PA", "PR", "VE")
_FRENCH = ("BL", "FR", "GF", "GP", "HT", "MF", "MQ")
_USUAL = dict.fromkeys(_SPANISH, "es") | dict.fromkeys(_FRENCH, "fr")
_ALSO = {"PR": ("en",)}
_FEET = {"en": "feet", "es": "pies", "fr": "pieds"}
_CALLED = {
    "en": "en eng english ingles anglais",
    "es": "es spa esp spanish espanol castellano espagnol",
    "fr": "fr fra fre french frances francais",
}

# Each in its own language, so that whoever needs it can find it.
TAG_NAMES = dict(settings.LANGUAGES) | {
    tag_for(code, feet=True): f"{name}, {_FEET[code]}" for code, name in settings.LANGUAGES
}


def usual_language(territory_key: str) -> str:
    """Return a country's language, or English if that is not one of ours. With no country, return the reader's."""
    return _USUAL.get(territory_key, "en") if territory_key else reader_language()


def usual_languages(territory_key: str) -> tuple[str, ...]:
    """Return the languages in which a country usually writes to its people, the main one first."""
    return (usual_language(territory_key), *_ALSO.get(territory_key, ()))


def tag_in(territory_key: str, tag: str) -> str:
    """Return `tag` with the country's usual language, where there is a country."""
    return tag_for(usual_language(territory_key), feet=tag.endswith(IN_FEET)) if territory_key else tag


def read_tag(text: str) -> str:
    """Parse a language's code or name, such as es-DO, Spanish or “Español, pies”. An empty text gives ""."""
    if not text.strip():
        return ""
    words = fold(text.replace(IN_FEET, " ft").replace("-", " ").replace("_", " ")).split()
    for code, names in _CALLED.items():
        if words and words[0] in names.split():
            return tag_for(code, feet=bool({"ft", *_FEET.values()} & set(words)))
    raise UserError(_("“%(text)s” is not one of the languages. Write en, es or fr.") % {"text": text[:40]})
