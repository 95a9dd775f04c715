"""Which of an inject's questions are asked of a group. One that has lost its point is left out.

Leaving one out must tell a group nothing. So it goes by the group's own answers and products, and by a message only
once its discussion has closed and the reading aid has had its turn. A question that has an answer is always asked.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from django.utils.functional import cached_property

from exercises.chain.products import products_from_above, zones_under
from exercises.common.reading_aid import aid_is_due
from exercises.models import Group, Inject, Product, Release
from exercises.record import Record, bulletins_of
from exercises.responses.answers import Answer
from exercises.responses.products import in_real_order
from injects.bulletins.bulletin import Bulletin
from injects.scenarios.keys import NO_THREAT, is_spared
from injects.scenarios.questions import AskedIf, Kind, Question, Settles
from injects.vocabulary import Band, Level, level_rank

UNANSWERED = ""
SAFE_BANDS = (NO_THREAT, Band.UNDER_03M.value)


@dataclass(frozen=True)
class After:
    """The answers to another question that leave one out."""

    inject: Inject
    number: int
    values: tuple[str, ...]


# True: left out whatever the group answers. Otherwise, left out after any of these.
LeftOut = bool | list[After]


def left_out(record: Record, group: Group, inject: Inject) -> dict[int, LeftOut]:
    """Return, by number, the questions that a group may not be asked, and when. Its page applies this as it answers."""
    if not any(question.asked_if for question in inject.written.questions):
        return {}
    return record.shared(("left out", group.pk, inject.pk), _Knowledge(record, group, inject).left_out)


def is_asked(
    record: Record, group: Group, inject: Inject, number: int, given: Mapping[int, Sequence[str]] | None = None
) -> bool:
    """Return whether a question, counted from 1, is asked of a group.

    `given` stands in for its stored answers to this inject, by number, for a player that is still choosing them.
    """

    def values(of: Inject, number: int) -> Sequence[str]:
        if given is not None and of == inject:
            return given.get(number, ())
        record.read_answers([of.pk])
        latest = record.answers(group, of)[number - 1].latest
        return latest.revision.values or [UNANSWERED] if latest else ()

    when = left_out(record, group, inject).get(number)
    if not when or values(inject, number):
        return True
    return when is not True and not any(
        next(iter(values(each.inject, each.number)), UNANSWERED) in each.values for each in when
    )


def answers_of(record: Record, group: Group, inject: Inject) -> list[Answer]:
    """Return a group's answers to an inject, as `Record.answers` does, each saying whether it was asked."""
    return [
        answer if is_asked(record, group, inject, answer.number) else replace(answer, asked=False)
        for answer in record.answers(group, inject)
    ]


class _Knowledge:
    """What a group knew, and had issued, when an inject reached it."""

    def __init__(self, record: Record, group: Group, inject: Inject) -> None:
        self.record, self.group, self.inject = record, group, inject
        releases = record.releases_for(group)
        # An inject that has been recalled has no place among them, so only the group's answers to it count.
        place = next((place for place, each in enumerate(releases) if each.inject_id == inject.pk), None)
        self.release: Release | None = None if place is None else releases[place]
        self.earlier = releases[: place or 0]

    def left_out(self) -> dict[int, LeftOut]:
        judges: dict[AskedIf, Callable[[int], LeftOut]] = {
            AskedIf.SAID_YES: partial(self._after, lambda each: each.kind == Kind.YES_NO, ("no",)),
            AskedIf.CHOSE_LEVEL: partial(self._after, lambda each: each.kind == Kind.ALERT_LEVEL, (Level.NONE.value,)),
            AskedIf.THREATENED: self._with_no_threat,
            AskedIf.WAVE_TO_COME: self._with_no_wave_to_come,
            AskedIf.ALERTED: self._with_no_alert,
        }
        questions = enumerate(self.inject.written.questions, 1)
        found = {number: judges[each.asked_if](number) for number, each in questions if each.asked_if}
        return {number: when for number, when in found.items() if when}

    def _after(self, is_it: Callable[[Question], bool], values: tuple[str, ...], number: int) -> list[After]:
        """Return these answers to the last such question above this one, if there is one."""
        above = enumerate(self.inject.written.questions[: number - 1], 1)
        return [After(self.inject, place, values) for place, question in above if is_it(question)][-1:]

    def _with_no_threat(self, number: int) -> LeftOut:
        if self._asks_for(Settles.BAND):
            return self._after(_is_on_band, SAFE_BANDS, number)
        return self.is_spared if self.shown else self._after_earlier_band(SAFE_BANDS)

    def _with_no_wave_to_come(self, number: int) -> LeftOut:
        said = self._after(lambda each: each.key == Settles.ARRIVED, ("yes",), number)
        if self._asks_for(Settles.BAND):
            said += self._after(_is_on_band, (NO_THREAT,), number)
        elif not self.shown:
            said += self._after_earlier_band((NO_THREAT,))
        elif self.is_spared:
            return True
        return said if self._asks_for(Settles.ARRIVED) else self.has_had_wave or said

    def _with_no_alert(self, number: int) -> LeftOut:
        if self.release is None or self.has_alert:
            return False
        # One that has just read of a threat to its coast still has a level to raise.
        return self._after(_is_on_band, (UNANSWERED, *SAFE_BANDS), number) or True

    def _asks_for(self, key: Settles) -> bool:
        return any(question.key == key for question in self.inject.written.questions)

    def _after_earlier_band(self, values: tuple[str, ...]) -> list[After]:
        injects = (release.inject for release in self.earlier)
        questions = ((inject, *each) for inject in injects for each in enumerate(inject.written.questions, 1))
        return [After(inject, number, values) for inject, number, each in questions if _is_on_band(each)][-1:]

    @cached_property
    def shown(self) -> list[Bulletin]:
        """The earlier messages whose reading aid was no longer held back."""
        if self.release is None:
            return []
        record, by = self.record, self.release.wall_time
        return bulletins_of(
            each for each in self.earlier if aid_is_due(record.exercise, record.round_of(each.inject), by)
        )

    @cached_property
    def had(self) -> list[Bulletin]:
        """The messages up to this inject's own, which may undo what an earlier one said."""
        return self.record.bulletins(self.group, self.inject)

    @property
    def is_spared(self) -> bool:
        territory = self.group.territory
        return bool(territory and is_spared(territory, self.shown) and is_spared(territory, self.had))

    @property
    def has_had_wave(self) -> bool:
        outlooks = [self.group.outlook(self.shown), self.group.outlook(self.had)]
        return all(each and each.first_wave and each.first_wave.eta <= self.had[-1].issued_at for each in outlooks)

    @property
    def has_alert(self) -> bool:
        """Whether a warning, an advisory or a watch was in force in any zone: its own, from above, or ready-made."""
        record, group = self.record, self.group
        outlook = group.outlook(bulletins_of(self.earlier))
        if outlook and outlook.level and level_rank(outlook.level):
            return True
        # Staff's screens have these already, and they will do until the group issues another.
        own = list(filter(None, record.zone_products(group).values()))
        if not all(map(self._came_first, own)):
            own = [each for each in record.products(group) if each.counts]
        products = filter(self._came_first, {*own, *products_from_above(record, group)})
        levels = {
            zone: product.level
            for product in in_real_order(sorted(products, key=lambda each: each.pk), lambda: record.clock_settings)
            for zone in zones_under(record, product, group)
        }
        return any(map(level_rank, levels.values()))

    def _came_first(self, product: Product) -> bool:
        """Return whether a product was issued before the inject reached the group."""
        assert self.release
        hop = self.record.hops.get((self.release.pk, self.group.pk)) if self.group.above_id else None
        arrival = hop or self.release
        if product.has_written_time or self.release.on_paper:
            return product.scenario_time < arrival.scenario_time
        return product.wall_time <= arrival.wall_time


def _is_on_band(question: Question) -> bool:
    return question.key == Settles.BAND
