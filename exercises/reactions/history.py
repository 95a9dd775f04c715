"""The reactions that have gone out."""

from dataclasses import dataclass
from datetime import datetime

from exercises.models import Group, Release
from exercises.record import Record


@dataclass(frozen=True)
class Fired:
    group: Group
    release: Release

    @property
    def title(self) -> str:
        """As the group read it, in the reader's language."""
        return self.release.inject.content.title

    @property
    def at(self) -> datetime:
        return self.release.scenario_time


def fired(record: Record) -> list[Fired]:
    """Return the reactions that stand, in the order in which they were sent."""
    return [Fired(record.groups[key], release) for release in record.releases if (key := release.inject.addressee_id)]
