"""Answer keys: each country's right answer to a question that the figures settle."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from decimal import Decimal

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Assessment, Bulletin
from injects.bulletins.outlook import Outlook, concerning, highest_band
from injects.geography.territories import Territory
from injects.scenarios.questions import NOT_APPLICABLE, Reading, Settles
from injects.vocabulary import Band

NO_THREAT = "no-threat"


@dataclass(frozen=True)
class Key:
    """The right answer in words, and the values that count as right."""

    text: str
    right: tuple[time | Decimal | str, ...]

    def agrees_with(self, reading: Reading) -> bool | None:
        """Return whether an answer is right, or None where there is no readable answer to compare."""
        return None if reading.value is None else reading.value in self.right


def is_spared(territory: Territory, bulletins: Sequence[Bulletin]) -> bool:
    """Return whether these messages show that no dangerous wave comes to a country.

    To be left out of one that gives no heights shows nothing, and "waves possible" stands until a forecast drops it.
    """
    spared = False
    for each in concerning(territory, bulletins):
        band = highest_band(territory, [each])
        if band == Band.POSSIBLE:
            spared = False
        elif band not in (None, Band.UNDER_03M):
            return False
        elif each.assessment == Assessment.NO_THREAT or any(threat.band != Band.POSSIBLE for threat in each.threat):
            spared = True
    return spared


def answer_key(settles: Settles, outlook: Outlook, alerted_at: datetime | None = None) -> Key:
    """Return a country's key to a question.

    It uses only what the group had been told by then, counted from the time of that message.
    """
    if settles == Settles.BAND:
        return Key(outlook.threat, (outlook.band.value if outlook.band else NO_THREAT,))
    wave = outlook.first_wave
    if wave is None:
        text = _("No arrival time for this country up to message %(number)d") % {"number": outlook.message}
        return Key(text, ({Settles.ARRIVED: "no", Settles.IN_TIME: "no-wave"}.get(settles, NOT_APPLICABLE),))

    minutes = (wave.eta - outlook.as_of) // timedelta(minutes=1)
    facts = {"time": f"{wave.eta:%H:%M} UTC", "place": wave.name, "minutes": minutes}
    if settles == Settles.FIRST_ARRIVAL:
        return Key(_("%(time)s at %(place)s") % facts, (wave.eta.time(),))
    if settles == Settles.IN_TIME:
        if alerted_at is None:
            text = _("No warning or advisory reached %(place)s; first wave at %(time)s") % facts
            return Key(text, ("no-alert",))
        text = _("Alert at %(alert)s UTC, first wave at %(time)s") % (facts | {"alert": f"{alerted_at:%H:%M}"})
        return Key(text, ("before" if alerted_at < wave.eta else "after",))
    if settles == Settles.ARRIVED:
        if minutes > 0:
            return Key(_("No: due at %(place)s at %(time)s") % facts, ("no",))
        return Key(_("Yes: due at %(place)s at %(time)s") % facts, ("yes",))
    if minutes > 0:
        return Key(_("%(minutes)d min, until %(time)s at %(place)s") % facts, (Decimal(minutes),))
    return Key(_("None left: due at %(place)s at %(time)s") % facts, (NOT_APPLICABLE, Decimal(0), Decimal(minutes)))
