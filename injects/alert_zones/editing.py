"""Rename, merge and divide a coast's zones, and carry a choice of them over such a change."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from hashlib import sha256
from itertools import groupby

from django.utils.text import Truncator
from django.utils.translation import gettext as _

from injects.alert_zones.coast import LONGEST_NAME, CoastZone, spots_in
from injects.alert_zones.shore import Spot, spots_of
from injects.common.errors import UserError
from injects.common.text import plain

Coast = tuple[CoastZone, ...]


def zone_from(spots: Collection[Spot], name: str, *, is_rest: bool = False) -> CoastZone:
    """Return a zone of these points. Its key is made from them, so that one key never means two coasts."""
    name, ordered = Truncator(name).chars(LONGEST_NAME), sorted(spots)
    parts = tuple(dict.fromkeys(spot.part for spot in ordered))
    cut = {part for part in parts if any(spot not in spots for spot in spots_of(part))}
    cuts = []
    # Along a run, a point's number and its place in the list rise together.
    for (part, _offset), run in groupby(enumerate(ordered), lambda each: (each[1].part, each[1].number - each[0])):
        if part in cut:
            numbers = [spot.number for _place, spot in run]
            cuts.append((part, numbers[0], numbers[-1]))
    key = sha256(repr((parts, cuts, name)).encode()).hexdigest()[:12]
    return CoastZone(key=f"own-{key}", written=name, parts=parts, cuts=tuple(cuts), is_rest=is_rest)


def version(coast: Iterable[CoastZone]) -> str:
    """Return a short text that changes whenever the zones or their names do."""
    return sha256(repr([(zone.key, zone.written, zone.is_rest) for zone in coast]).encode()).hexdigest()[:12]


def renamed(coast: Coast, names: Mapping[str, str]) -> Coast:
    """Return the zones with these names, by key. A name as the reader already sees it is no change."""
    return tuple(
        zone
        if names.get(zone.key, zone.name) == zone.name
        else zone.model_copy(update={"written": names[zone.key], "is_rest": False})
        for zone in coast
    )


def merged(coast: Coast, keys: Collection[str], name: str = "") -> Coast:
    """Return the zones with these made one, in the place of the first. With no name it joins theirs."""
    chosen = [zone for zone in coast if zone.key in keys]
    if len(chosen) < 2:
        raise UserError(_("Tick at least two zones to merge."))
    one = zone_from(spots_in(chosen), name or " + ".join(zone.name for zone in chosen))
    return tuple(one if zone == chosen[0] else zone for zone in coast if zone not in chosen[1:])


def can_split(zone: CoastZone) -> bool:
    return len(zone.parts) > 1 and not zone.cuts


def split(coast: Coast, key: str, built_in: Coast) -> Coast:
    """Return the zones with a merged one replaced by the built-in ones that it is made of."""
    zones: list[CoastZone] = []
    for zone in coast:
        is_it = zone.key == key and can_split(zone)
        zones += [each for each in built_in if each.key in zone.parts] if is_it else [zone]
    return tuple(dict.fromkeys(zones))


def check_names(coast: Coast) -> None:
    """Raise UserError if two zones have one name, since a message could not tell them apart."""
    seen = set()
    for zone in coast:
        if plain(zone.name) in seen:
            raise UserError(_("Two zones would be called %(name)s. Give each its own name.") % {"name": zone.name})
        seen.add(plain(zone.name))


def sources(zone: CoastZone, before: Sequence[CoastZone], after: Sequence[CoastZone]) -> list[CoastZone]:
    """Return the zones from before a change whose coast one of those after it has."""
    kept = {each.key for each in after}
    same = [each for each in before if each.key == zone.key]
    # Two small zones may share a point, so one that is still there has given nothing away.
    return same or [each for each in before if each.key not in kept and each.overlaps(zone)]


def carried(keys: Collection[str], before: Coast, after: Coast) -> list[str] | None:
    """Return the keys of the zones after a change that make up just the same coast, or None if none do."""
    picked = [zone for zone in before if zone.key in keys]
    touched = [zone for zone in after if any(each in picked for each in sources(zone, before, after))]
    takes_more = any(each not in picked for zone in touched for each in sources(zone, before, after))
    return None if takes_more or spots_in(touched) != spots_in(picked) else [zone.key for zone in touched]


def divided(zone: CoastZone, keys: Collection[str], before: Coast, after: Coast) -> dict[CoastZone, bool]:
    """Return a zone, cut along its earlier lines if `keys` took only some of it, and whether each piece is taken."""
    earlier = sources(zone, before, after)
    taken = [each for each in earlier if each.key in keys]
    added = zone.spots - spots_in(earlier)
    if not taken or (taken == earlier and not added):
        return {zone: bool(taken)}
    pieces = {
        each if each.spots <= zone.spots else zone_from(each.spots & zone.spots, f"{zone.name} ({each.name})"): (
            each in taken
        )
        for each in earlier
    }
    return pieces | ({zone_from(added, zone.written, is_rest=True): False} if added else {})
