"""Which of an inject's local reports each group reads."""

from collections import defaultdict
from collections.abc import Sequence

from exercises.models import Group, Inject, Release
from exercises.reach import offices_above
from exercises.record import Record
from injects.alert_zones.coast import built_in_zones
from injects.geography.names import fold, region_key, territories_named
from injects.graphics.wording import report_text
from injects.scenarios.computed import LocalReport
from injects.translations import spellings


class Addressees:
    """An index of reports by their recipients, matched as in recipients.py. Each report is known by its place.

    A release looks up 48 groups among as many reports while the room waits, which is too many pairs to compare.
    """

    def __init__(self, reports: Sequence[LocalReport]) -> None:
        self.unnamed = {place for place, report in enumerate(reports) if not report.recipients}
        self.by_name: dict[str, set[int]] = defaultdict(set)
        self.by_territory: dict[str, set[int]] = defaultdict(set)
        self.by_region: dict[str, set[int]] = defaultdict(set)
        for place, report in enumerate(reports):
            for name in report.recipients:
                self.by_name[fold(name)].add(place)
                self.by_region[region_key(name)].add(place)
                for territory in territories_named(name):
                    self.by_territory[territory.key].add(place)

    def read_by(self, group: Group, record: Record) -> set[int]:
        """Return a group's own reports or else its country's, with those of its roles. Failing all, the default."""
        own = self._own(group, record)
        if not own and group.above_id and not group.territory_key:
            # It has no country but that of the offices above it.
            for office in offices_above(group, record.groups):
                own = self._own(office, record)
                if own or office.territory_key:
                    break
        return own.union(*(self.by_name.get(role, ()) for role in group.roles)) or self.unnamed

    def _own(self, group: Group, record: Record) -> set[int]:
        names = [name for name in spellings(group.translations, group.name) if not _is_abroad(name, group)]
        if named := {place for name in names for place in self.by_name.get(fold(name), ())}:
            return named
        if group.territory_key:
            return self.by_territory.get(group.territory_key, set())
        region = region_key(group.name)
        return self.by_region[region] if region in self.by_region and region in record.exercise.far_regions else set()


def _is_abroad(name: str, group: Group) -> bool:
    """Return whether a name means a country other than the group's, as Granada does to an office in Nicaragua."""
    meant = {territory.key for territory in territories_named(name)}
    return bool(meant and group.territory_key) and group.territory_key not in meant


def report_places(record: Record, inject: Inject, group: Group) -> tuple[int, ...]:
    """Return the places, among an inject's reports, of those that a group reads."""
    if not (reports := inject.written.reports):
        return ()
    addressees = record.shared(("addressees", inject.pk), lambda: Addressees(reports))
    return record.shared(("reports", inject.pk, group.pk), lambda: tuple(sorted(addressees.read_by(group, record))))


def reports_for(record: Record, inject: Inject, group: Group) -> list[str]:
    """Return the texts of the local reports that a group reads with an inject, in the reader's language."""
    reports = (inject.content.reports[place] for place in report_places(record, inject, group))
    return [report_text(report, _on_own_coast(report, group)) for report in reports]


def told_intensity(record: Record, group: Group, had: Sequence[Release] | None = None) -> int | None:
    """Return the strongest shaking that a group was told of in these releases, by default in all that reached it."""
    injects = (release.inject for release in (record.releases_for(group) if had is None else had))
    reports = (inject.written.reports[place] for inject in injects for place in report_places(record, inject, group))
    return max((_on_own_coast(each, group) or each.intensity for each in reports if each.intensity), default=None)


def _on_own_coast(report: LocalReport, group: Group) -> int | None:
    """Return the intensity in an office's own zones, if it has only a part of its country's coast."""
    if not (group.name and report.zone_intensities):
        return None
    own = {part for zone in group.coast for part in zone.parts}
    if own >= {zone.key for zone in built_in_zones(group.territory_key)}:
        return None
    return max((felt for key, felt in report.zone_intensities.items() if key in own), default=None)
