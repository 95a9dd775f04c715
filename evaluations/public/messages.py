"""Which messages concern a registrant's country, and which of those the public may read."""

from dataclasses import dataclass
from datetime import datetime

from evaluations.timing.sheet import sent_at
from exercises.models import Release
from exercises.record import Record
from injects.bulletins.outlook import threatened
from injects.geography.territories import TERRITORIES


def part_for(record: Record, country: str) -> int:
    """Return the track that a country's own group plays; without one, the first that threatens the country."""
    groups = [group for group in record.groups.values() if group.territory_key == country]
    if groups:
        return min(groups, key=lambda group: (bool(group.name), group.position)).part
    scenario = record.exercise.scenario
    at_risk = record.shared(
        "threatened by part",
        lambda: [threatened(scenario.only_part(part).bulletins) for part in range(len(scenario.parts))],
    )
    return next((part for part, each in enumerate(at_risk) if TERRITORIES.get(country) in each), 0)


def _bulletins(record: Record, releases: list[Release], country: str) -> list[Release]:
    part = part_for(record, country)
    return [each for each in releases if each.inject.content.bulletin and each.inject.part in (None, part)]


def public_messages(record: Record, country: str) -> list[Release]:
    """Return the releases that a country's public may read, newest first.

    Of each, only the bulletin's own layout may be shown.
    """
    return _bulletins(record, record.public_releases, country)[::-1]


def has_just_recalled(record: Record, country: str) -> bool:
    """Return whether a message for a country's public has been recalled, and none sent since."""
    sent = [each for each in _bulletins(record, record.all_releases, country) if each.inject.to_everyone]
    return any(each.recalled_at and each.recalled_at >= sent[-1].wall_time for each in sent)


@dataclass(frozen=True)
class Sendings:
    """When a country's messages were sent.

    These are real times, at the top of the chain: the public's wait includes every office on the way.
    """

    any_sent: bool
    first: datetime | None  # Of any message, even one since recalled. Nothing can have been heard before it.
    start: datetime | None  # Of the message from which delays count.


def sendings(record: Record, country: str, counts_from: int | None) -> Sendings:
    groups = [group for group in record.groups.values() if group.territory_key == country]
    sent = [
        release
        for release in _bulletins(record, record.all_releases, country)
        if release.inject.to_everyone or any(map(release.inject.is_for, groups))
    ]
    counted = [each for each in sent if not each.recalled_at and _number(each) >= (counts_from or 0)]
    # An envelope whose opening nobody noted has no time, and a later one's time must not stand in for it.
    return Sendings(bool(sent), _earliest(sent), _earliest(counted))


def _number(release: Release) -> int:
    bulletin = release.inject.content.bulletin
    return (bulletin.number if bulletin else 0) or 0


def _earliest(releases: list[Release]) -> datetime | None:
    if not releases or sent_at(min(releases, key=lambda release: release.scenario_time)) is None:
        return None
    return min(filter(None, map(sent_at, releases)))
