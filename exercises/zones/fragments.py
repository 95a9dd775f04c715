"""What a group's open page is told of its zones."""

from zlib import crc32

from exercises.record import Record
from exercises.screens.fragments import Fragments, region, shows
from exercises.screens.maps import coast_levels
from exercises.screens.viewers import Viewer, group_of
from exercises.topics import Topic
from injects.alert_zones.editing import version


@shows()
def coast_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Return the version of the group's zones, for static/js/zone-picker.js. A change of zones has no topic."""
    return {"coast": {"data": version(group_of(record, viewer).coast)}}


@shows(Topic.PRODUCTS)
def extent_fragments(record: Record, viewer: Viewer) -> Fragments:
    """Render how much of the coast the level in the header is for, and give the version of the close map's levels."""
    group = group_of(record, viewer)
    levels = coast_levels(record, group, received=True)
    drawn = f"{version(group.coast)} {crc32(repr(list(levels.levels.values())).encode()):x}"
    return region("extent", "zones/header_extent.html", {"levels": levels}) | {"own-levels": {"data": drawn}}
