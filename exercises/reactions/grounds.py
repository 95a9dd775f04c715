"""Judging whether a group meets a condition. Nothing here writes."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from django.utils.functional import cached_property

from exercises.chain.lateness import reached_at, was_misled
from exercises.chain.products import levels_through, products_from_above, zones_under
from exercises.clock import Clock, scenario_time_at
from exercises.models import Inject, Product, Release
from exercises.reactions.coasts import Coast
from exercises.reactions.silence import has_been_in_touch, time_ran_out
from exercises.record import Record
from exercises.responses.products import in_real_order
from injects.alert_zones.coast import CoastZone
from injects.scenarios.conditions import (
    AnswerGiven,
    Clause,
    CoastThreatened,
    Condition,
    EarlyAllClear,
    LevelInForce,
    NoProduct,
    Where,
)
from injects.vocabulary import Level

# An answer is saved at every tick and keystroke, so it counts once it has been left alone this long.
SETTLING = timedelta(seconds=10)


@dataclass(frozen=True)
class Ground:
    """What meets a condition: since when in scenario time, and in which zones."""

    since: datetime
    zones: list[CoastZone]


class Judge:
    """A judge of one group at one reading of the clock."""

    def __init__(self, record: Record, coast: Coast, clock: Clock) -> None:
        self.record, self.coast, self.group, self.clock = record, coast, coast.group, clock
        self.scenario = record.exercise.written

    def ground(self, condition: Condition) -> Ground | None:
        """Return how the group meets a condition, or None if it does not, or if it is too late."""
        now = self.clock.scenario_time
        if not self.coast.had or (condition.until_minutes is not None and now > self._time(condition.until_minutes)):
            return None
        ground = self._all(condition) if condition.needs == "all" else self._any(condition)
        if ground and condition.before_wave:
            ahead = self.coast.before_wave(ground.zones, now)
            return replace(ground, zones=ahead) if ahead else None
        return ground

    def is_due(self, condition: Condition, since: datetime) -> bool:
        """Return whether it is time for a reaction whose condition has held since then."""
        now = self.clock.scenario_time
        is_early = condition.from_minutes is not None and now < self._time(condition.from_minutes)
        return not is_early and now >= since + timedelta(minutes=condition.delay_minutes)

    def was_not_silent(self, condition: Condition, reaction: Release) -> bool:
        """Return whether a reaction told the group of a silence while its product was still on a phone."""
        delayed = [each for each in self._own if each.wall_time <= reaction.wall_time < each.stored_at]
        if not delayed:
            return False
        silences = [clause for clause in condition.clauses if isinstance(clause, NoProduct)]
        broken = any(self._unalerted(clause, delayed) != self._unalerted(clause, []) for clause in silences)
        return broken and not any(self._unalerted(clause, self._issued) for clause in silences)

    def _all(self, condition: Condition) -> Ground | None:
        grounds = []
        # The coast last: it is the slowest to judge.
        for clause in sorted(condition.clauses, key=lambda clause: isinstance(clause, CoastThreatened)):
            if not (ground := self._meets(clause)):
                return None
            grounds.append(ground)
        shared = [zone for zone in self.coast.zones if all(zone in each.zones for each in grounds)]
        return Ground(max(each.since for each in grounds), shared or min((each.zones for each in grounds), key=len))

    def _any(self, condition: Condition) -> Ground | None:
        return min(filter(None, map(self._meets, condition.clauses)), key=lambda ground: ground.since, default=None)

    def _meets(self, clause: Clause) -> Ground | None:
        match clause:
            case LevelInForce():
                return self._level(clause, is_fault=clause.where == Where.SAFE)
            case EarlyAllClear():
                given = self._level(LevelInForce(levels=(Level.ALL_CLEAR,), where=Where.THREATENED), is_fault=True)
                return None if self.coast.is_over else given
            case NoProduct():
                return self._silence(clause)
            case AnswerGiven():
                return self._answer(clause)
            case CoastThreatened():
                return self._threat(clause)

    def _level(self, clause: LevelInForce, *, is_fault: bool) -> Ground | None:
        """Return where a level is in force.

        A fault must be the group's own: not that of an office above, nor the work of a message since recalled.
        """
        met = {
            zone: product
            for zone, product in self._in_force.items()
            if product.level in clause.levels and not (is_fault and self._is_excused(product))
        }
        zones = [zone for zone in self.coast.zones_meant(clause.where, clause.zone) if zone in met] if met else []
        if not zones:
            return None
        since = min(met[zone].scenario_time for zone in zones)
        rests_on_messages = clause.where in (Where.THREATENED, Where.SAFE)
        return Ground(max(since, self._last_told) if rests_on_messages else since, zones)

    def _silence(self, clause: NoProduct) -> Ground | None:
        deadline, now = self._time(clause.by_minutes), self.clock.wall_time
        if self.clock.scenario_time < deadline or self.coast.is_over:
            return None
        if not (zones := self._unalerted(clause, self._issued)):
            return None
        ran_out = time_ran_out(self.record, self.group, self.coast.first_news, deadline, self.clock)
        return Ground(deadline, zones) if ran_out and has_been_in_touch(self.record, self.group, ran_out, now) else None

    def _unalerted(self, clause: NoProduct, products: list[Product]) -> list[CoastZone]:
        """Return the zones that these products leave as silent as a clause says."""
        wanted = [each for each in products if not clause.levels or each.level in clause.levels]
        if clause.where == Where.ANY:
            return [] if wanted else self.coast.zones
        covered = {zone for product in wanted for zone in zones_under(self.record, product, self.group)}
        if covered.issuperset(self.coast.zones):
            return []
        return [zone for zone in self.coast.zones_meant(clause.where, clause.zone) if zone not in covered]

    def _answer(self, clause: AnswerGiven) -> Ground | None:
        position, index = self.scenario.place_of_question(clause.question, self.group.part) or (None, 0)
        if position is None or (inject := self._had_from_script.get(position)) is None:
            return None
        self.record.read_answers([inject.pk])
        latest = self.record.answers(self.group, inject)[index].latest
        if latest is None or not (values := latest.revision.values):
            return None
        round = self.record.round_of(inject)
        if not (round and round.revealed_at) and self.clock.wall_time - latest.revision.stored_at < SETTLING:
            return None
        if clause.choices:
            # With its choices gone from the question, "without" would be true of everyone.
            offered = latest.question.options.keys() & clause.choices
            if not offered or offered.isdisjoint(values) != clause.without:
                return None
        return Ground(latest.revision.scenario_time, self.coast.zones)

    def _threat(self, clause: CoastThreatened) -> Ground | None:
        coast = self.coast
        if clause.threatened:
            return Ground(self._last_told, coast.threatened) if coast.threatened else None
        return Ground(self._last_told, coast.zones) if not coast.threatened and coast.safe == coast.zones else None

    def _time(self, minutes: int) -> datetime:
        return self.scenario.origin_time + timedelta(minutes=minutes)

    @cached_property
    def _had_from_script(self) -> dict[int | None, Inject]:
        """The group's injects by their positions in the script. A reaction has that of its cause."""
        injects = self.record.exercise.injects
        causes = self.record.shared(
            "positions of causes", lambda: dict(injects.filter(has_condition=True).values_list("pk", "position"))
        )
        had = (release.inject for release in self.record.releases_for(self.group))
        return {causes[inject.cause_id] if inject.cause_id else inject.position: inject for inject in had}

    @cached_property
    def _last_told(self) -> datetime:
        """When the group's latest message reached it, which dates whatever its messages show."""
        times = (reached_at(self.record, self.group, each) for each in self.coast.messages or self.coast.had)
        return scenario_time_at(self.record.clock_settings, max(filter(None, times)))

    @cached_property
    def _own(self) -> list[Product]:
        return [product for product in self.record.products(self.group) if product.reaches_people]

    @cached_property
    def _issued(self) -> list[Product]:
        return [*self._own, *products_from_above(self.record, self.group)]

    @cached_property
    def _in_force(self) -> dict[CoastZone, Product]:
        """Each zone's product, of those that reached people: the group's own, or one that was passed down to it."""
        known = [*self._own, *products_from_above(self.record, self.group, received=True)]
        in_order = in_real_order(known, lambda: self.record.clock_settings)
        return {
            zone: product
            for zone in self.coast.zones
            for product in levels_through(self.record, self.group, zone, in_order)
        }

    def _is_excused(self, product: Product) -> bool:
        return product.group_id != self.group.pk or was_misled(self.record, self.group, product)
