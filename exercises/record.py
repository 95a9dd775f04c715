"""Everything stored about one exercise, read with one query a kind however many groups there are."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from datetime import datetime
from typing import Any, TypeVar, cast
from uuid import UUID

from django.db.models import Count, IntegerField, Min, Model, OuterRef, Q, QuerySet, Subquery, prefetch_related_objects
from django.db.models.functions import Coalesce
from django.utils.functional import cached_property

from exercises.clock import Clock
from exercises.live import presence
from exercises.models import (
    AnswerRevision,
    ClockAnchor,
    Exercise,
    Group,
    GroupQuestion,
    Hop,
    Inject,
    LogEntry,
    Member,
    Note,
    Phase,
    Product,
    Receipt,
    Release,
    Round,
    Screen,
    Status,
)
from exercises.reach import comes_direct
from exercises.responses.answers import Answer
from exercises.responses.levels import in_force, leading
from exercises.responses.products import in_real_order
from injects.alert_zones.coast import CoastZone
from injects.bulletins.bulletin import Bulletin
from injects.bulletins.outlook import Outlook, with_figures
from injects.scenarios.questions import Kind
from injects.vocabulary import PROTECTIVE_LEVELS, Level

MAX_NEARBY = 40
COUNTING = Q(withdrawn_at=None, after_end=False)  # As `Product.counts`.

Row = TypeVar("Row", bound=Model)
OfInject = TypeVar("OfInject", Round, Release)
Value = TypeVar("Value")

# Filled by higher apps. Each is given the ids of the groups that never joined, and returns those that do not play.
NON_PLAYERS: list[Callable[[set[UUID]], set[UUID]]] = []


class Record:
    """A cached view of one exercise's rows, which reads each kind on first use and not again.

    `only` limits what groups recorded to those groups, and `answers_to` their answers to those injects.
    """

    def __init__(
        self, exercise: Exercise, only: Collection[UUID] | None = None, *, answers_to: Collection[int] | None = None
    ) -> None:
        self.exercise = exercise
        self._only, self._answers_to = only, answers_to
        self._shared: dict[Hashable, Any] = {}
        self._standing: dict[tuple[Any, ...], list[AnswerRevision]] = {}
        self._injects_read: set[int] = set()
        self._read_all_answers = False

    def shared(self, key: Hashable, make: Callable[[], Value]) -> Value:
        """Return `make()`, cached under `key` for all the screens rendered from this record."""
        if key not in self._shared:
            self._shared[key] = make()
        return cast(Value, self._shared[key])

    def rows(self, model: type[Row]) -> QuerySet[Row]:
        """Return this exercise's rows of any model that has a `group`, within `only`."""
        rows = model._default_manager.filter(group__exercise=self.exercise)
        return rows if self._only is None else rows.filter(group__in=self._only)

    def of_group(self, model: type[Row], group: Group) -> list[Row]:
        return self.shared(model, lambda: _bucket(self.rows(model), "group_id"))[(group.pk,)]

    @cached_property
    def anchor(self) -> ClockAnchor:
        return self.exercise.anchors.latest("pk")

    @cached_property
    def clock_settings(self) -> list[Clock]:
        return [anchor.clock for anchor in self.exercise.anchors.all()]

    @cached_property
    def members(self) -> dict[int, Member]:
        return {member.user_id: member for member in self.exercise.members.select_related("user")}

    @cached_property
    def groups(self) -> dict[UUID, Group]:
        return {group.pk: group for group in self.exercise.groups.all()}

    @cached_property
    def tracks(self) -> dict[int, list[Group]]:
        """The groups of each track, or nothing if the exercise has only one scenario."""
        by_part = _bucket(self.players.values(), "part") if self.exercise.scenario_copy.get("parts") else {}
        return {part: groups for (part,), groups in sorted(by_part.items())}

    @cached_property
    def players(self) -> dict[UUID, Group]:
        """The groups that a total counts: all but the offices that only sent a timing sheet."""
        away = {key for key, group in self.groups.items() if not group.joined_at}
        apart = {key for find in NON_PLAYERS for key in find(away)} if away else set()
        return {key: group for key, group in self.groups.items() if key not in apart}

    @property
    def non_players(self) -> list[Group]:
        return [group for key, group in self.groups.items() if key not in self.players]

    @cached_property
    def connected(self) -> set[UUID]:
        screens = self.rows(Screen).filter(seen_at__gt=presence.connected_since())
        return set(screens.values_list("group_id", flat=True))

    @property
    def _rounds(self) -> QuerySet[Round]:
        rounds = self.exercise.rounds.select_related("inject", "speaker")
        return rounds.prefetch_related("reporters", "heard", "inject__groups")

    @cached_property
    def rounds(self) -> list[Round]:
        return list(self._rounds)

    @cached_property
    def _place(self) -> dict[str, int]:
        # By the clock, a held round can stay waiting behind the open one.
        is_open = Q(phase__in=[Phase.DISCUSSION, Phase.REPORT_BACK])
        now = Coalesce(
            Min("number", filter=is_open),
            Min("number", filter=Q(phase=Phase.READY, withheld="")),
            Count("pk"),
            output_field=IntegerField(),
        )
        return self.exercise.rounds.aggregate(count=Count("pk"), now=now)

    @property
    def round_count(self) -> int:
        return self._place["count"]

    @cached_property
    def nearby_rounds(self) -> list[Round]:
        """The rounds around the current one.

        Live screens read no others, since an imported script may have thousands.
        """
        first = max(0, min(self._place["now"] - MAX_NEARBY // 2, self.round_count - MAX_NEARBY))
        return self._with_injects(self._rounds[first : first + MAX_NEARBY])

    @cached_property
    def current_round(self) -> Round:
        return self._with_injects(self._rounds.filter(number__lte=self._place["now"]).reverse()[:1])[0]

    def _with_injects(self, rows: QuerySet[OfInject]) -> list[OfInject]:
        """Read rounds or releases that select their injects. `LiveRecord` leaves out the texts that it already has."""
        return list(rows)

    def round_of(self, inject: Inject) -> Round | None:
        return inject.round if inject.has_round else None

    @cached_property
    def reserves(self) -> list[Inject]:
        """The first `MAX_NEARBY` reserve injects that are not out now, leaving out those that wait for a condition."""
        out = [release.inject_id for release in self.releases]
        injects = (
            self.exercise.injects.filter(round=None, has_condition=False).exclude(position=None).exclude(pk__in=out)
        )
        return list(injects.order_by("position").prefetch_related("groups")[:MAX_NEARBY])

    @cached_property
    def all_releases(self) -> list[Release]:
        releases = Release.objects.filter(inject__exercise=self.exercise).select_related("inject__round")
        found = self._with_injects(releases.order_by("pk"))
        common = [release for release in found if not release.inject.is_reaction]
        if not all(release.inject.to_everyone for release in common):
            prefetch_related_objects(common, "inject__groups")
        return found

    @cached_property
    def releases(self) -> list[Release]:
        """The releases that have not been recalled."""
        return [release for release in self.all_releases if not release.recalled_at]

    @property
    def common_releases(self) -> list[Release]:
        """The releases that stand, without the reactions, each of which is one group's alone."""
        return self._by_addressee[None]

    def releases_for(self, group: Group) -> list[Release]:
        """Return the releases that have reached a group."""

        def read() -> list[Release]:
            common = (release for release in self.common_releases if self.has(group, release))
            return sorted([*common, *self._by_addressee[group.pk]], key=lambda release: release.pk)

        return self.shared(("reached", group.pk), read)

    @cached_property
    def _by_addressee(self) -> dict[UUID | None, list[Release]]:
        found = defaultdict(list)
        for release in self.releases:
            found[release.inject.addressee_id].append(release)
        return found

    @cached_property
    def public_releases(self) -> list[Release]:
        """The releases that the whole room may see: for everyone, and not still on their way down a chain."""
        groups = self.groups.values()
        for_all = (release for release in self.releases if release.inject.to_everyone)
        if not self.has_chain or self.exercise.status == Status.ENDED:
            return list(for_all)
        passed = set(Hop.objects.filter(group__exercise=self.exercise).values_list("release_id", "to_id"))
        return [
            release
            for release in for_all
            if all(
                comes_direct(release, group, self.groups) or (release.pk, group.pk) in passed
                for group in groups
                if release.inject.is_for(group)
            )
        ]

    def has(self, group: Group, release: Release) -> bool:
        """Return whether a release has reached a group, directly or down the chain."""
        if addressee := release.inject.addressee_id:
            return addressee == group.pk
        return comes_direct(release, group, self.groups) or (release.pk, group.pk) in self.hops

    @cached_property
    def hops(self) -> dict[tuple[int, UUID], Hop]:
        """Each passing of a message down the chain, by the ids of its release and its receiver."""
        hops = Hop.objects.filter(group__exercise=self.exercise)
        if self._only is not None:
            hops = hops.filter(Q(group__in=self._only) | Q(to__in=self._only))
        return {(hop.release_id, hop.to_id): hop for hop in hops}

    def below(self, group: Group) -> list[Group]:
        return self.shared("below", lambda: _bucket(self.groups.values(), "above_id"))[(group.pk,)]

    @property
    def has_chain(self) -> bool:
        return any(group.above_id for group in self.groups.values())

    def release_of(self, inject: Inject) -> Release | None:
        return next((release for release in self.releases if release.inject_id == inject.pk), None)

    @cached_property
    def notes(self) -> list[Note]:
        return list(self.exercise.notes.select_related("reply_to__group").prefetch_related("groups"))

    @cached_property
    def receipts(self) -> dict[tuple[int, UUID], datetime]:
        rows = self.rows(Receipt).values_list("release_id", "group_id", "wall_time")
        return {(release, group): wall_time for release, group, wall_time in rows}

    def read_answers(self, injects: Collection[int] | None = None) -> None:
        """Read the answers to these injects, by default to all, unless they have been read."""
        if self._read_all_answers or (injects is not None and self._injects_read.issuperset(injects)):
            return
        rows = self.rows(AnswerRevision).filter(stands=True).exclude(inject__in=self._injects_read)
        for wanted in (injects, self._answers_to):
            rows = rows if wanted is None else rows.filter(inject__in=wanted)
        self._standing |= _bucket(rows, "group_id", "inject_id")
        self._injects_read.update(injects or ())
        self._read_all_answers = injects is None

    def _standing_of(self, group: Group, inject: Inject) -> list[AnswerRevision]:
        if inject.pk not in self._injects_read:
            self.read_answers()
        return self._standing.get((group.pk, inject.pk), [])

    def has_answered(self, group: Group, inject: Inject) -> bool:
        return bool(self._standing_of(group, inject))

    def answers(self, group: Group, inject: Inject) -> list[Answer]:
        """Return a group's answers to an inject. It reads those to every inject, unless `read_answers` had this one."""
        standing = self._standing_of(group, inject)
        return [
            Answer(number, question, [revision for revision in standing if revision.question == number], group.zone)
            for number, question in enumerate(inject.content.questions, 1)
        ]

    def products(self, group: Group) -> list[Product]:
        """Return a group's products in the order in which it decided on them."""
        return in_real_order(self.of_group(Product, group), lambda: self.clock_settings)

    def current_product(self, group: Group) -> Product | None:
        """Return the product that sums up a group's coast: the highest in force in any of its zones."""
        return leading(self._recent_products(group), group.coast)

    def zone_products(self, group: Group) -> dict[CoastZone, Product | None]:
        """Return the product in force in each of a group's zones."""
        return in_force(self._recent_products(group), group.coast)

    def _recent_products(self, group: Group) -> list[Product]:
        return in_real_order(self._last_products[(group.pk,)], lambda: self.clock_settings)

    @cached_property
    def _last_products(self) -> dict[tuple[Any, ...], list[Product]]:
        """Each group's last product that counts, or all of them where zones or a written time may leave another."""
        products = self.rows(Product)
        own = Product.objects.filter(COUNTING, group=OuterRef("pk")).order_by("-wall_time", "-pk")
        last = self.exercise.groups.values(last=Subquery(own.values("pk")[:1]))
        in_doubt = products.filter(Q(from_paper=True) | Q(stamped_at__isnull=False) | Q(zones__isnull=False))
        return _bucket(products.filter(Q(pk__in=last) | Q(group__in=in_doubt.values("group"))), "group_id")

    def unissued_level(self, group: Group) -> Level | None:
        """Return a warning or advisory that the group gave as an answer but never issued, so has no lead time for."""
        # Highest first: a group that went on to issue a warning need not issue its advisory.
        for level in PROTECTIVE_LEVELS:
            if (group.pk, level) in self._issued_levels:
                return None
            if (group.pk, level) in self._chosen_levels:
                return level
        return None

    @cached_property
    def _issued_levels(self) -> set[tuple[UUID, str]]:
        return set(self.rows(Product).filter(COUNTING).order_by().values_list("group_id", "level").distinct())

    @cached_property
    def _chosen_levels(self) -> set[tuple[UUID, object]]:
        asked = {
            (release.inject_id, number): question
            for release in self.releases
            for number, question in enumerate(release.inject.written.questions, 1)
            if question.kind == Kind.ALERT_LEVEL
        }
        rows = self.rows(AnswerRevision).filter(
            stands=True, inject__in={inject for inject, _ in asked}, question__in={number for _, number in asked}
        )
        answers = (
            (group, Answer(number, asked[inject, number], standing).latest)
            for (group, inject, number), standing in _bucket(rows, "group_id", "inject_id", "question").items()
            if (inject, number) in asked
        )
        return {(group, latest.reading.value) for group, latest in answers if latest}

    def log(self, group: Group) -> list[LogEntry]:
        return self.of_group(LogEntry, group)

    def questions(self, group: Group) -> list[GroupQuestion]:
        return self.of_group(GroupQuestion, group)

    def bulletins(self, group: Group, up_to: Inject | None = None) -> list[Bulletin]:
        """Return the bulletins that a group has had, in order of issue.

        With `up_to`: those it had by the time of that inject, and none that is later than its message.
        """
        releases = self.releases_for(group)
        last = next((place for place, release in enumerate(releases, 1) if release.inject == up_to), len(releases))
        own = up_to and up_to.content.bulletin
        return [each for each in bulletins_of(releases[:last]) if not own or each.issued_at <= own.issued_at]

    def forecast(self, group: Group) -> list[Bulletin]:
        """Return a group's bulletins, with those stuck above it in the chain.

        Its wave comes whether or not it was told.
        """
        return bulletins_of(each for each in self.releases if each.inject.is_for(group) or self.has(group, each))

    def outlook(self, group: Group, up_to: Inject | None = None) -> Outlook | None:
        """Return what the bulletins released to a group say of its coast, if it has one."""
        return group.outlook(self.bulletins(group, up_to))


def _bucket(rows: Iterable[Row], *fields: str) -> dict[tuple[Any, ...], list[Row]]:
    buckets = defaultdict(list)
    for row in rows:
        buckets[tuple(getattr(row, field) for field in fields)].append(row)
    return buckets


def bulletins_of(releases: Iterable[Release]) -> list[Bulletin]:
    """Return the releases' bulletins in order of issue, since a held message may be sent after a later one."""
    bulletins = filter(None, (release.inject.content.bulletin for release in releases))
    return sorted(with_figures(bulletins), key=lambda bulletin: bulletin.issued_at)
