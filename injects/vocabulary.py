"""The field's fixed lists. Their keys are stored, so they never change."""

import re

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from injects.heights import band_label

# The word with which a message must open, in any of the three languages.
EXERCISE_MARK = re.compile(r"\W*(?:EXERCISE|EJERCICIO|EXERCICE)\b")


class Level(TextChoices):
    # Translators: the highest level. In Spanish "Aviso", never "Advertencia"; in French "Alerte".
    WARNING = "warning", pgettext_lazy("alert level", "Warning")
    # Translators: in Spanish "Advertencia"; in French "Avis".
    ADVISORY = "advisory", pgettext_lazy("alert level", "Advisory")
    WATCH = "watch", pgettext_lazy("alert level", "Watch")
    INFORMATION = "information", pgettext_lazy("alert level", "Information statement")
    NONE = "none", pgettext_lazy("alert level", "No alert")
    CANCELLATION = "cancellation", pgettext_lazy("alert level", "Cancellation")
    ALL_CLEAR = "all-clear", pgettext_lazy("alert level", "All clear")


# The levels that tell people to move, and so have a lead time.
PROTECTIVE_LEVELS = (Level.WARNING, Level.ADVISORY)
RANKS: dict[str, int] = {Level.WARNING: 3, Level.ADVISORY: 2, Level.WATCH: 1}


def level_rank(level: str) -> int:
    """Return how high a level is. All those that ask nothing of people are zero."""
    return RANKS.get(level, 0)


class Band(TextChoices):
    """A band of forecast wave heights, highest first."""

    OVER_3M = "over-3m", band_label(_("Over 3 m"), _("Over 9.8 ft (3 m)"))
    FROM_1_TO_3M = "1-3m", band_label(_("1 to 3 m"), _("3.3 to 9.8 ft (1 to 3 m)"))
    FROM_03_TO_1M = "0.3-1m", band_label(_("0.3 to 1 m"), _("1 to 3.3 ft (0.3 to 1 m)"))
    UNDER_03M = "under-0.3m", band_label(_("Under 0.3 m"), _("Under 1 ft (0.3 m)"))
    POSSIBLE = "possible", _("Waves possible, no height given")


class Channel(TextChoices):
    APP = "app", _("This app")
    EMAIL = "email", _("Email")
    FAX = "fax", _("Fax")
    SMS = "sms", _("Text message (SMS)")
    PHONE = "phone", _("Telephone")
    SATELLITE_PHONE = "satellite-phone", _("Satellite phone")
    RADIO = "radio", _("Agency radio")
    WEB = "web", _("Website")
    SOCIAL = "social", _("Social media")
    SIREN = "siren", _("Siren")
    EAS = "eas", _("Emergency Alert System")
    NOAA_RADIO = "noaa-radio", _("NOAA Weather Radio")
    RSS = "rss", _("RSS feed")
    EMWIN = "emwin", _("EMWIN")
    GTS = "gts", _("GTS")
    NWWS = "nwws", _("NWWS")
    AISR = "aisr", _("AISR")
    GEONETCAST = "geonetcast", _("GEONETCast")
    BROADCAST = "broadcast", _("Public radio and television")
    LOUDSPEAKER = "loudspeaker", _("Loudspeakers")
    CELL_BROADCAST = "cell-broadcast", _("Cell broadcast")
    WHATSAPP = "whatsapp", _("WhatsApp")
    CAP = "cap", _("CAP alert")


# Those by which a country reaches its offices and its people, in the order in which they are offered.
PUBLIC_CHANNELS = (
    Channel.BROADCAST,
    Channel.SIREN,
    Channel.LOUDSPEAKER,
    Channel.CELL_BROADCAST,
    Channel.SMS,
    Channel.WHATSAPP,
    Channel.SOCIAL,
    Channel.CAP,
    Channel.WEB,
    Channel.PHONE,
    Channel.RADIO,
    Channel.EMAIL,
)
# Those that a timing form lists. An exercise that times another adds it as its own.
TIMED_CHANNELS = tuple(Channel)[: list(Channel).index(Channel.BROADCAST)]


def product_channels(territory_key: str) -> tuple[Channel, ...]:
    """Return the channels offered for a country's products. The United States and its islands have two more."""
    federal = (Channel.EAS, Channel.NOAA_RADIO) if territory_key in ("PR", "US", "VI") else ()
    return (*PUBLIC_CHANNELS, Channel.FAX, Channel.SATELLITE_PHONE, *federal)


def outside_channels() -> list[tuple[str, str]]:
    """Every channel but this app, as form choices."""
    return [(channel.value, str(channel.label)) for channel in Channel if channel != Channel.APP]


class Recipient(TextChoices):
    DISASTER_OFFICE = "disaster-office", _("National disaster office")
    LOCAL_AUTHORITIES = "local-authorities", _("Local authorities")
    RESPONDERS = "responders", _("Police, fire and health services")
    PORTS = "ports", _("Ports and coast guard")
    SCHOOLS = "schools", _("Schools")
    TOURISM = "tourism", _("Hotels and tourism")
    MEDIA = "media", _("Media")
    PUBLIC = "public", _("The public")
