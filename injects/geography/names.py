"""Find which country a printed or typed name means."""

import re
from functools import cache, lru_cache

from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext, gettext_noop, pgettext_lazy

from injects.common.text import strip_accents
from injects.geography.territories import TERRITORIES, Territory

# Beside each territory's own name in our three languages, and those that bulletins print.
OTHER_NAMES = {
    "AI": "Anguila",
    "AG": "Antigua y Barbuda",
    "BB": "Barbade",
    "BZ": "Belice",
    "BM": "Bermudas|Bermudes",
    "BR": "Brasil|Brésil",
    "VG": "BVI|BR Virgin Islands|Islas Vírgenes Británicas|Îles Vierges britanniques|Virgin Islands",
    "KY": "Cayman|Islas Caimán|Îles Caïmans",
    "CO": "Colombie|San Andres Provi|San Andrés y Providencia",
    "CW": "Curazao",
    "DM": "Dominique",
    "DO": "República Dominicana|République dominicaine|Rep Dominicana",
    "FR": "Francia",
    "GF": "Guayana Francesa|Guyane|Guyane française",
    "GD": "Granada|Grenade",
    "GP": "Guadalupe",
    "JM": "Jamaïque",
    "MQ": "Martinica",
    "MX": "Mexique",
    "NL": "Países Bajos|Pays-Bas",
    "PR": "PR|Porto Rico",
    "BL": "San Bartolomé|Saint Barths|Saint Barts",
    "KN": "San Cristóbal y Nieves|Saint-Christophe-et-Niévès|Nevis",
    "LC": "Santa Lucía|Sainte-Lucie",
    "VC": "San Vicente y las Granadinas|Saint-Vincent-et-les-Grenadines",
    "BQ-SE": "San Eustaquio|Saint-Eustache|Saint Eustatius|Statia",
    "SX": "Saint Maarten",
    "SR": "Surinam",
    "TT": "Trinidad|Tobago|Trinité-et-Tobago",
    "TC": "Islas Turcas y Caicos|Îles Turques-et-Caïques|Turks and Caicos",
    "GB": "UK|Reino Unido|Royaume-Uni",
    "US": "US|USA|Estados Unidos|États-Unis",
    "VI": "USVI|United States Virgin Islands|Islas Vírgenes de los Estados Unidos|Îles Vierges américaines"
    "|Islas Vírgenes de EE. UU.|Islas Vírgenes de EEUU|Islas Vírgenes Americanas|Îles Vierges des États-Unis"
    "|Virgin Islands",
}
# For a domestic bulletin's table, where the whole name would not fit a phone.
SHORT_NAMES = {
    # Translators: a region in a table. Capitals, twelve letters if you can, and no full stop.
    "VG": pgettext_lazy("short name", "BR VIRGIN IS"),
    "DO": pgettext_lazy("short name", "DOMINICAN REP"),
    "KN": pgettext_lazy("short name", "SAINT KITTS"),
    "VC": pgettext_lazy("short name", "SAINT VINCENT"),
    "TT": pgettext_lazy("short name", "TRINIDAD TOBAGO"),
    "TC": pgettext_lazy("short name", "TURKS N CAICOS"),
    "VI": pgettext_lazy("short name", "US VIRGIN IS"),
}
# Where the library's sources are. Any other is as its author wrote it.
SOURCE_PLACES = (
    gettext_noop("NORTH OF HONDURAS"),
    gettext_noop("NORTH OF VENEZUELA"),
    gettext_noop("CUBA REGION"),
    gettext_noop("MOUNT PELEE VOLCANO... MARTINIQUE"),
    gettext_noop("201 KM SE OF CHARLESTON SOUTH CAROLINA"),
)
PARTS = {
    "antigua",
    "barbuda",
    "nevis",
    "san andres provi",
    "san andres provid",
    "san andres providencia",
    "tobago",
    "trinidad",
}
SHORTEST_CUT = 15  # Tables cut a region's name to 15 or 16 letters.
JOINING_WORDS = {"and", "n", "y", "et", "the", "las", "les", "la", "le"}


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """Normalise a name by removing what people and bulletins vary: case, accents, punctuation, "St." and "and"."""
    plain = strip_accents(name)
    words = re.findall(r"[^\W_]+", plain.casefold().replace("u.s.", "us ").replace("u.s ", "us "))
    return " ".join("saint" if word == "st" else word for word in words if word not in JOINING_WORDS) or name


@cache
def names_of(key: str) -> frozenset[str]:
    """Return every name that one of the 48 territories goes by."""
    territory = TERRITORIES[key]
    names = {*territory.regions, *filter(None, OTHER_NAMES.get(key, "").split("|"))}
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            names |= {str(territory.name), str(SHORT_NAMES.get(key, territory.name))}
    return frozenset(names)


@cache
def _by_name() -> dict[str, tuple[Territory, ...]]:
    found: dict[str, tuple[Territory, ...]] = {}
    for key, territory in TERRITORIES.items():
        for name in set(map(fold, names_of(key))):
            found[name] = (*found.get(name, ()), territory)
    return found


def territories_named(name: str | None) -> tuple[Territory, ...]:
    """Return the territories that a name means, matched whole. Only "Virgin Islands" means two."""
    return _by_name().get(fold(name or ""), ())


def territory_printed(name: str) -> Territory | None:
    """Return the territory that a region is the whole of.

    BARBUDA and SAN ANDRES PROVID are parts of one, and keep their names.
    """
    named = territories_named(name)
    return named[0] if len(named) == 1 and fold(name) not in PARTS else None


def source_place(printed: str) -> str:
    """Translate a source's location, if it is one of the library's."""
    return gettext(printed) if printed in SOURCE_PLACES else printed


def refers_to(name: str | None, territory: Territory) -> bool:
    """Return whether a name refers to the territory. One outside the 48 is known by its printed name alone."""
    if territory.key:
        return territory.key in _keys_named(name)
    return region_key(name or "") in map(region_key, territory.regions)


@lru_cache(maxsize=4096)
def _keys_named(name: str | None) -> frozenset[str]:
    return frozenset(each.key for each in territories_named(name))


@lru_cache(maxsize=4096)
def region_key(name: str) -> str:
    """Return one key for every way that a region outside the 48 is printed.

    It matches WALLIS AND FUTU with the full name, and PITCAIRN with PITCAIRN ISLANDS.
    """
    short = re.sub(r" (islands?|is|atoll)$", "", " ".join(name.casefold().split())).replace("northwestern", "nw")
    return fold(short[:SHORTEST_CUT])
