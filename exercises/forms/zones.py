"""Read the zones that were ticked in templates/zones/picker.html."""

from collections.abc import Collection

from exercises.models import Group
from exercises.responses.zones import picked_from, zones_have_changed
from injects.alert_zones.coast import spots_in
from injects.alert_zones.editing import carried
from injects.common.fields import as_validation_error


def picked_zones(group: Group, keys: Collection[str]) -> list[str] | None:
    """Turn posted keys into `Product.zones`: None for the whole coast. Raises ValidationError for unknown ones.

    A phone that was offline may post the keys of earlier zones. If no present ones make up the same coast they are
    returned as they are, for `follow_zones` to settle when the product is stored.
    """
    present = group.coast
    if not keys:
        return None if len(present) == 1 else []
    with as_validation_error():
        earlier = picked_from(group, keys)
        picked = [zone for zone in earlier if zone.key in keys]
        is_all = len(picked) == len(earlier)
        # All of the coast that it had stays all of it, unless that was a part of the coast that it has now.
        if is_all and not frozenset() < spots_in(earlier) < spots_in(present):
            return None
        if not spots_in(picked) <= spots_in(present):
            raise zones_have_changed()
    return carried(keys, earlier, present) or [zone.key for zone in picked]
