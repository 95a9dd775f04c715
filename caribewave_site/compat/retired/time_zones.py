"""The short list of time zones that a timing import offered before any could be searched for."""

from exercises.record import Record
from injects.geography.territories import TERRITORIES
from injects.geography.time_zones import zone_choices


def zone_options(record: Record) -> list[tuple[str, str]]:
    near = {"UTC", *(each.time_zone for each in TERRITORIES.values())}
    near |= {group.time_zone for group in record.groups.values()}
    return [(zone, label) for zone, label in zone_choices() if zone in near]
