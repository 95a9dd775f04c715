"""Warnings about figures that are well formed but probably a slip.

They are pointed out, never refused: real messages have some.
"""

from collections.abc import Iterator
from difflib import get_close_matches

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Bulletin
from injects.bulletins.outlook import regions_elsewhere
from injects.geography.projection import wrap_longitude
from injects.geography.territories import TERRITORIES

FAR = 60  # Degrees.


def warnings_for(bulletin: Bulletin) -> list[str]:
    return [*_on_times(bulletin), *_on_regions(bulletin), *_on_position(bulletin)]


def _names(names: list[str]) -> dict[str, str]:
    return {"names": ", ".join(names[:4]) + ("…" if names[4:] else "")}


def _on_times(bulletin: Bulletin) -> Iterator[str]:
    if ahead := [row.gauge for row in bulletin.observations if row.measured_at > bulletin.issued_at]:
        yield _("Measured after this message is issued: %(names)s.") % _names(ahead)
    if bulletin.source and (origin := bulletin.source.origin_time):
        if origin > bulletin.issued_at:
            yield _("This message is issued before its origin time.")
        origin = origin.replace(second=0)
        early = [row.place for row in bulletin.arrivals if row.eta < origin]
        early += [row.gauge for row in bulletin.observations if row.measured_at < origin]
        if early:
            yield _("Earlier than the origin time, so perhaps not UTC: %(names)s.") % _names(early)


def _on_regions(bulletin: Bulletin) -> Iterator[str]:
    known = [name for each in TERRITORIES.values() for name in (*each.regions, str(each.name).upper())]
    for name in regions_elsewhere([bulletin])[:200]:
        if close := get_close_matches(name.upper(), known, n=1, cutoff=0.85):
            yield _("No country is called “%(name)s”. Is it %(close)s?") % {"name": name, "close": close[0]}


def _on_position(bulletin: Bulletin) -> Iterator[str]:
    source = bulletin.source
    places = [(row.latitude, row.longitude) for row in bulletin.arrivals]
    if source and source.latitude is not None and source.longitude is not None:
        gaps = [
            max(abs(latitude - source.latitude), abs(wrap_longitude(longitude - source.longitude)))
            for latitude, longitude in places
            if latitude is not None and longitude is not None
        ]
        # Late messages list only distant places, so the test is whether the other sign would fit.
        mirrored = [abs(wrap_longitude(longitude + source.longitude)) for _latitude, longitude in places if longitude]
        if gaps and min(gaps) > FAR and min(mirrored, default=FAR) < FAR / 6:
            yield _("The source is far from every place named. West is negative.")
