"""Situation reports: what each country feels and sees on its own coast, and never before it happens."""

from collections import defaultdict
from collections.abc import Callable

from django.utils.translation import gettext as _

from injects.geography.names import territories_named
from injects.making.event import THREAT_M, Event, Region, Stretch
from injects.making.texts.wording import NUMERALS, listed, paragraphs, place, roughly, sentences
from injects.scenarios.computed import NOT_FELT, LocalReport

Reports = tuple[LocalReport, ...]

# Modified Mercalli intensities.
WEAK, LIGHT, MODERATE, STRONG, DAMAGING, SEVERE = 3, 4, 5, 6, 7, 8
SHORT_SHAKING, LONG_SHAKING = 6.5, 7.1  # Magnitudes.
FLOODING_M, DESTRUCTIVE_M = 1, 3
NEAR_MINUTES = 60
MAX_OTHER_PLACES = 3


def felt(event: Event, country: Region) -> int:
    """Return a country's highest intensity as a whole number, or 0."""
    return int(event.intensity(country) + 0.5)


def _for_each(event: Event, text_for: Callable[[Region], str], default: str) -> Reports:
    """Return one report for all the countries that have the same text, and the default for those with none."""
    recipients = defaultdict(list)
    for country in event.countries:
        if text := text_for(country):
            recipients[text].append(country.recipient)
    named = [LocalReport(recipients=tuple(names), text=text) for text, names in recipients.items()]
    return (*named, LocalReport(text=default)) if default else tuple(named)


def on_shaking(event: Event) -> Reports:
    """Report each country's shaking, with its intensity there and in each of its zones."""
    alike = defaultdict(list)
    for country in event.countries:
        if text := _shaking(event, country):
            alike[text, felt(event, country)].append(country.recipient)
    named = [
        LocalReport(recipients=tuple(names), text=text, intensity=most, zone_intensities=_by_zone(event, names, most))
        for (text, most), names in alike.items()
    ]
    return (*named, LocalReport(text=_("No shaking has been reported in your country."), intensity=NOT_FELT))


def _by_zone(event: Event, countries: list[str], most: int) -> dict[str, int]:
    """Return the intensity in each built-in zone of these countries, for the offices that have only some of them."""
    keys = {territory.key for name in countries for territory in territories_named(name)}
    zones = (zone.key for zone in event.waves.summary.zones if zone.territory in keys)
    found = {key: min(most, int(event.zone_intensity(key) + 0.5)) for key in zones}
    return {key: intensity if intensity >= WEAK else NOT_FELT for key, intensity in found.items()}


def _shaking(event: Event, country: Region) -> str:
    intensity = felt(event, country)
    if intensity < WEAK:
        return ""
    if intensity == WEAK:
        return _("A few people on upper floors noticed a slow swaying. Most felt nothing.")
    if intensity == LIGHT:
        return _(
            "Light shaking was felt indoors in parts of your country. Windows rattled, and a few people have called."
        )
    if not country.shaken:
        text = _("The coast nearest the earthquake was shaken hard, and people ran outside.")
    elif intensity == MODERATE:
        text = _("Nearly everyone in %(town)s felt the shaking. Small objects fell, and calls are coming in.")
    elif intensity == STRONG:
        text = _("Shaking was strong in %(town)s. Goods fell from shelves, plaster cracked, and people ran outside.")
    elif intensity == DAMAGING:
        text = _(
            "Shaking was so strong in %(town)s that it was hard to stand. Walls have cracked, and the power is out."
        )
    else:
        text = _(
            "Violent shaking threw people to the ground in %(town)s. "
            "Dust is rising over the town, and the power is out."
        )
    magnitude = event.source.magnitude or 0
    return sentences(
        text % {"town": country.shaken and country.shaken.name},
        _("It seemed to go on for a minute or more.") * (magnitude >= LONG_SHAKING),
        _("It was over in seconds.") * (magnitude < SHORT_SHAKING),
    )


def on_first_message(event: Event) -> Reports:
    def text_for(country: Region) -> str:
        if felt(event, country) >= STRONG:
            return _(
                "Telephone lines are jammed. Some people are leaving the shore without waiting to be told; "
                "others are standing in the streets."
            )
        is_felt = felt(event, country) >= LIGHT
        return _("Radio stations are asking whether there will be a tsunami.") if is_felt else ""

    return _for_each(event, text_for, "")


def on_coasts(event: Event, minute: int, *, since: int | None = None, damage: bool = False) -> Reports:
    """Report the waves so far, and with `damage`, what the shaking did.

    With `since`, a country that was told much the same at that minute gets no report of its own.
    """

    def text_for(country: Region) -> str:
        is_news = since is None or _stage(event, country, since) != _stage(event, country, minute)
        return paragraphs(_damage(event, country) if damage else "", _waves(event, country, minute) if is_news else "")

    quiet = _("Nothing unusual has been reported from your coast.")
    return _for_each(event, text_for, quiet if since is None else _("Nothing new has been reported from your coast."))


def on_damage(event: Event, waves_until: int) -> Reports:
    """Report the damage, and the local waves that an earthquake too small for a threat message may still raise."""
    return _for_each(
        event,
        lambda country: paragraphs(_damage(event, country), _waves(event, country, waves_until)),
        _("No damage is reported in your country."),
    )


def _damage(event: Event, country: Region) -> str:
    intensity = felt(event, country)
    if intensity < STRONG or not country.shaken:
        return ""
    if intensity == STRONG:
        text = _("Shaking reached intensity %(intensity)s in %(town)s. Damage is slight, and the roads are open.")
    elif intensity == DAMAGING:
        text = _(
            "Shaking reached intensity %(intensity)s in %(town)s. Older buildings are damaged, rubble narrows some "
            "streets, and mobile service comes and goes."
        )
    else:
        text = _(
            "Shaking reached intensity %(intensity)s in %(town)s. Buildings have collapsed, landslides block roads, "
            "and power and mobile service have failed there."
        )
    return text % {"intensity": NUMERALS[intensity - 1], "town": country.shaken.name}


def _seen(event: Event, country: Region, minute: int) -> list[tuple[float, Stretch]]:
    """List the threatened stretches that the wave has reached, each after its height so far, highest first."""
    # Word of a wave waits for the country's first listed arrival, from which its keys and lead time count.
    if not country.points or minute <= country.points[0].minutes:
        return []
    reached = [each for each in country.stretches if each.height_m >= THREAT_M and each.town_minutes < minute]
    seen = [(event.height_so_far(each, minute), each) for each in reached]
    return sorted(seen, key=lambda pair: -pair[0])


def _stage(event: Event, country: Region, minute: int) -> int:
    """Return a number that rises when there is something worse to report."""
    if not event.has_heights:
        return bool(country.points) and minute > country.points[0].minutes
    seen = _seen(event, country, minute)
    return sum(seen[0][0] >= floor for floor in (0, THREAT_M, FLOODING_M, DESTRUCTIVE_M)) if seen else 0


def _waves(event: Event, country: Region, minute: int) -> str:
    if not (seen := _seen(event, country, minute)):
        return ""
    (metres, worst), *others = seen
    facts = {"place": place(worst), "height": roughly(metres)}
    if metres < THREAT_M:
        return (
            _("The sea has begun to move oddly near %(place)s, with currents that the tide does not explain.") % facts
        )
    if metres < FLOODING_M:
        text = _(
            "Near %(place)s the sea is surging up to %(height)s above the tide. "
            "Currents are strong, but streets are dry."
        )
        return text % facts
    if metres < DESTRUCTIVE_M:
        text = _(
            "Waves of about %(height)s have flooded the beach and the waterfront near %(place)s. "
            "Boats have broken loose, and debris blocks the shore road."
        )
    else:
        text = _(
            "Waves of about %(height)s have come ashore near %(place)s. Water has run far up the streets, "
            "seafront buildings are wrecked, and the coast road is cut."
        )
    flooded = [place(each) for height_m, each in others if height_m >= FLOODING_M]
    return sentences(text % facts, _also(_("Flooding is also reported near %(places)s."), flooded, facts["place"]))


def _also(text: str, places: list[str], named: str) -> str:
    others = [each for each in dict.fromkeys(places) if each != named][:MAX_OTHER_PLACES]
    return text % {"places": listed(others)} if others else ""


def on_unmeasured_waves(event: Event, named: list[Region], minute: int, *, since: int | None = None) -> Reports:
    """Report that the wave has come to the countries named, where the model gives no heights."""
    recipients = {each.recipient for each in named}

    def text_for(country: Region) -> str:
        reached = [each for each in country.stretches if each.town_minutes < minute]
        was_told = since is not None and _stage(event, country, since)
        if country.recipient not in recipients or was_told or not (reached and _stage(event, country, minute)):
            return ""
        if country.minutes > NEAR_MINUTES:
            return _("Harbour staff have noticed small currents that the tide does not explain.")
        text = _("The sea has been rising and falling near %(place)s, with strong currents. Nobody has measured it.")
        return text % {"place": place(min(reached, key=lambda each: each.town_minutes))}

    quiet = _("Nothing unusual has been reported from your coast.")
    return _for_each(event, text_for, quiet if since is None else _("Nothing new has been reported from your coast."))


def on_aftermath(event: Event, minute: int) -> Reports:
    def text_for(country: Region) -> str:
        hit = [each for each in country.stretches if each.height_m >= THREAT_M and each.minutes < minute]
        hit.sort(key=lambda each: -each.reported_m)
        if not hit:
            return ""
        if hit[0].reported_m < FLOODING_M:
            return _("Nothing was flooded. Some boats and moorings are damaged, and currents persist in the harbours.")
        if hit[0].reported_m < DESTRUCTIVE_M:
            text = _("Near %(place)s the waterfront is strewn with boats and debris, and the harbour is not yet safe.")
        else:
            text = _(
                "Near %(place)s the water has left wreckage and mud far from the shore. "
                "Some streets cannot be reached, and the harbour is blocked."
            )
        flooded = [place(each) for each in hit if each.reported_m >= FLOODING_M]
        others = _also(_("Teams are also asked for near %(places)s."), flooded, flooded[0])
        return sentences(text % {"place": flooded[0]}, others)

    return _for_each(event, text_for, _("No damage from the sea is reported on your coast."))
