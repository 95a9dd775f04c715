"""The 48 states and territories of the Caribbean tsunami warning system."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from injects.common.text import strip_accents


@dataclass(frozen=True)
class Territory:
    key: str  # ISO 3166-1, or 3166-2 for the three islands that share BQ.
    name: StrOrPromise
    time_zone: str  # That of its Caribbean or Atlantic coast, where it has several.
    regions: tuple[str, ...]  # As bulletins print it. Matched whole: DOMINICA is not DOMINICAN REP.


_ROWS = (
    ("AI", _("Anguilla"), "America/Anguilla", "ANGUILLA"),
    ("AG", _("Antigua and Barbuda"), "America/Antigua", "ANTIGUA|BARBUDA"),
    ("AW", _("Aruba"), "America/Aruba", "ARUBA"),
    ("BS", _("Bahamas"), "America/Nassau", "BAHAMAS"),
    ("BB", _("Barbados"), "America/Barbados", "BARBADOS"),
    ("BZ", _("Belize"), "America/Belize", "BELIZE"),
    ("BM", _("Bermuda"), "Atlantic/Bermuda", "BERMUDA"),
    ("BQ-BO", _("Bonaire"), "America/Kralendijk", "BONAIRE"),
    ("BR", _("Brazil"), "America/Belem", "BRAZIL"),
    ("VG", _("British Virgin Islands"), "America/Tortola", "BR VIRGIN IS"),
    ("KY", _("Cayman Islands"), "America/Cayman", "CAYMAN ISLANDS"),
    ("CO", _("Colombia"), "America/Bogota", "COLOMBIA|SAN ANDRES PROVID"),
    ("CR", _("Costa Rica"), "America/Costa_Rica", "COSTA RICA"),
    ("CU", _("Cuba"), "America/Havana", "CUBA"),
    ("CW", _("Curaçao"), "America/Curacao", "CURACAO"),
    ("DM", _("Dominica"), "America/Dominica", "DOMINICA"),
    ("DO", _("Dominican Republic"), "America/Santo_Domingo", "DOMINICAN REP"),
    ("FR", _("France"), "Europe/Paris", "FRANCE"),
    ("GF", _("French Guiana"), "America/Cayenne", "FRENCH GUIANA"),
    ("GD", _("Grenada"), "America/Grenada", "GRENADA"),
    ("GP", _("Guadeloupe"), "America/Guadeloupe", "GUADELOUPE"),
    ("GT", _("Guatemala"), "America/Guatemala", "GUATEMALA"),
    ("GY", _("Guyana"), "America/Guyana", "GUYANA"),
    ("HT", _("Haiti"), "America/Port-au-Prince", "HAITI"),
    ("HN", _("Honduras"), "America/Tegucigalpa", "HONDURAS"),
    ("JM", _("Jamaica"), "America/Jamaica", "JAMAICA"),
    ("MQ", _("Martinique"), "America/Martinique", "MARTINIQUE"),
    ("MX", _("Mexico"), "America/Cancun", "MEXICO"),
    ("MS", _("Montserrat"), "America/Montserrat", "MONTSERRAT"),
    ("NL", _("Netherlands"), "Europe/Amsterdam", "NETHERLANDS"),
    ("NI", _("Nicaragua"), "America/Managua", "NICARAGUA"),
    ("PA", _("Panama"), "America/Panama", "PANAMA"),
    ("PR", _("Puerto Rico"), "America/Puerto_Rico", "PUERTO RICO"),
    ("BQ-SA", _("Saba"), "America/Kralendijk", "SABA"),
    ("BL", _("Saint Barthélemy"), "America/St_Barthelemy", "SAINT BARTHELEMY"),
    ("KN", _("Saint Kitts and Nevis"), "America/St_Kitts", "SAINT KITTS"),
    ("LC", _("Saint Lucia"), "America/St_Lucia", "SAINT LUCIA"),
    ("MF", _("Saint Martin"), "America/Marigot", "SAINT MARTIN"),
    ("VC", _("Saint Vincent and the Grenadines"), "America/St_Vincent", "SAINT VINCENT"),
    ("BQ-SE", _("Sint Eustatius"), "America/Kralendijk", "SINT EUSTATIUS"),
    ("SX", _("Sint Maarten"), "America/Lower_Princes", "SINT MAARTEN"),
    ("SR", _("Suriname"), "America/Paramaribo", "SURINAME"),
    ("TT", _("Trinidad and Tobago"), "America/Port_of_Spain", "TRINIDAD TOBAGO"),
    ("TC", _("Turks and Caicos Islands"), "America/Grand_Turk", "TURKS N CAICOS"),
    ("GB", _("United Kingdom"), "Europe/London", "UNITED KINGDOM"),
    ("US", _("United States"), "America/New_York", "UNITED STATES"),
    ("VI", _("US Virgin Islands"), "America/St_Thomas", "US VIRGIN IS"),
    ("VE", _("Venezuela"), "America/Caracas", "VENEZUELA"),
)

TERRITORIES = {key: Territory(key, name, zone, tuple(regions.split("|"))) for key, name, zone, regions in _ROWS}


def alphabetical(name: object) -> str:
    """Return a key to sort names by: Îles Caïmans comes before Jamaïque, and Saint-Martin before Sainte-Lucie."""
    return strip_accents(str(name).casefold().replace("-", " "))


def by_name(territories: Iterable[Territory]) -> list[Territory]:
    """Sort territories by their names in the reader's language."""
    return sorted(territories, key=lambda territory: alphabetical(territory.name))


def territory_choices() -> list[tuple[str, StrOrPromise]]:
    return [(territory.key, territory.name) for territory in by_name(TERRITORIES.values())]
