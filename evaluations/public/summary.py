"""What the messages say of one country's coast, in plain words for its public."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from zoneinfo import ZoneInfo

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Assessment, Bulletin
from injects.bulletins.outlook import (
    THREAT_LEVELS,
    Outlook,
    concerning,
    outlook,
    with_figures,
)
from injects.common.formatting import hhmm, utc_offset
from injects.geography.names import refers_to
from injects.geography.territories import Territory
from injects.vocabulary import Band, Level


@dataclass(frozen=True)
class Facts:
    """What the public is told as of one message. A blank one is left out."""

    threat: str
    level: Level | None = None
    height: str = ""
    highest: str = ""  # Where a domestic bulletin forecasts each place's height.
    first_wave: str = ""
    place: str = ""  # Of the first wave.

    @property
    def level_name(self) -> str:
        return str(self.level.label) if self.level else ""


@dataclass(frozen=True)
class Summary:
    """A country's facts as of the latest message that concerns it, and as of the one before."""

    now: Facts
    before: Facts | None = None
    outlook: Outlook | None = None  # None if every message is for other areas.

    @property
    def is_wave_past(self) -> bool:
        """Whether the first wave was due by the time of the latest message."""
        wave = self.outlook and self.outlook.first_wave
        return bool(self.outlook and wave and wave.eta <= self.outlook.as_of)

    @property
    def changes(self) -> list[str]:
        """What the latest message changed, a sentence for each fact."""
        now, before = self.now, self.before
        if before is None:
            return []
        found = []
        if now.threat != before.threat:
            found.append(_("Before the latest message, this said: “%(words)s”") % {"words": before.threat})
        for new, old, changed, given in (
            (now.level_name, before.level_name, _("The level was “%(old)s”."), _("A level is now given.")),
            (now.height, before.height, _("The height was “%(old)s”."), _("A height is now given.")),
            (now.first_wave, before.first_wave, _("The first wave was due at %(old)s."), _("A time is now given.")),
        ):
            if new and new != old:
                found.append(changed % {"old": old} if old else given)
        return found


def summarise(territory: Territory, bulletins: Sequence[Bulletin], zone: ZoneInfo) -> Summary | None:
    """Return the summary of bulletins given in any order, or None while there are none but dummy messages."""
    issued = sorted(with_figures(bulletins), key=lambda each: (each.issued_at, each.number or 0))
    if not issued:
        return None
    own = concerning(territory, issued)
    if not own:
        return Summary(Facts(_("The messages are for other areas. They say nothing of your coast.")))
    latest, earlier = outlook(territory, own), concerning(territory, own[:-1])
    before = _facts(territory, earlier, outlook(territory, earlier), zone) if earlier else None
    return Summary(_facts(territory, own, latest, zone), before, latest)


def _facts(territory: Territory, bulletins: Sequence[Bulletin], seen: Outlook, zone: ZoneInfo) -> Facts:
    if seen.final:
        return Facts(_final_words(seen), seen.level)
    level = seen.level
    is_timed = any(refers_to(row.region, territory) for row in bulletins[-1].arrivals)
    if seen.band == Band.UNDER_03M and level not in THREAT_LEVELS:
        threat = _("Only small waves are forecast for your coast.")
    elif seen.band or level in THREAT_LEVELS or (is_timed and not (seen.has_heights or level)):
        threat = _("Tsunami waves may reach your coast.")
    elif bulletins[-1].assessment == Assessment.PENDING:
        return Facts(_("It is not yet known whether there is a tsunami threat."), level)
    elif seen.has_heights or level or seen.was_no_threat:
        return Facts(_("No threat is forecast for your coast."), level)
    else:
        return Facts(_("Your coast is not named as under threat."))
    facts = Facts(threat, level)
    if seen.band and seen.band != Band.POSSIBLE:
        facts = replace(facts, height=str(seen.band.label), highest=seen.highest_forecast)
    if not (wave := seen.first_wave):
        return facts
    # With its day if the waves come after midnight, and with the offset since a country may have several zones.
    eta = wave.eta.astimezone(zone)
    is_same_day = eta.date() == bulletins[0].issued_at.astimezone(zone).date() == seen.as_of.astimezone(zone).date()
    time = hhmm(eta, zone) if is_same_day else date_format(eta, "MONTH_DAY_TIME_FORMAT")
    return replace(facts, first_wave=f"{time} ({utc_offset(eta, zone)})", place=wave.name)


def _final_words(seen: Outlook) -> str:
    if seen.was_no_threat:
        return _("No threat is forecast for your coast.")
    if seen.was_named:
        return _("The threat has passed.")
    return _("The messages have ended. None of them named your coast.")
