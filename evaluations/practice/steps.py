"""A practice as its officer meets it: a step for each inject, with what they issued and how the world answered."""

from dataclasses import dataclass

from exercises.models import Group, Inject, Phase, Product, Release, Round
from exercises.record import Record


@dataclass(frozen=True)
class Step:
    round: Round
    release: Release
    had: list[Release]  # Every round's release so far, this one included.
    earlier: list[Product]  # Issued in the steps before it.
    products: list[Product]
    news: list[Inject]  # Reactions that came before the decision,
    answers: list[Inject]  # and those that came after it.
    is_last: bool  # The moment for an all clear. A practice with no alert ends before it.

    @property
    def is_decided(self) -> bool:
        return self.round.phase != Phase.DISCUSSION


def only_group(record: Record) -> Group:
    (group,) = record.groups.values()
    return group


def steps_of(record: Record) -> list[Step]:
    """Return the steps so far, in order."""
    products = record.products(only_group(record))
    openings = [each for each in record.releases if each.inject.has_round]
    steps = []
    for place, release in enumerate(openings):
        round, following = release.inject.round, next(iter(openings[place + 1 :]), None)
        so_far = [each for each in products if not following or each.wall_time < following.wall_time]
        reactions = [each for each in record.releases if release.pk < each.pk and not each.inject.has_round]
        reactions = [each for each in reactions if not following or each.pk < following.pk]
        answers = [each for each in reactions if round.revealed_at and each.wall_time >= round.revealed_at]
        step = Step(
            round=round,
            release=release,
            had=openings[: place + 1],
            earlier=[each for each in so_far if each.wall_time < release.wall_time],
            products=[each for each in so_far if each.wall_time >= release.wall_time],
            news=[each.inject for each in reactions if each not in answers],
            answers=[each.inject for each in answers],
            is_last=round.number == record.round_count,
        )
        steps.append(step)
    return steps
