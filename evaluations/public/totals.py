"""How many registered, and how many people they count."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from django.db.models import Count, Q, Sum

from evaluations.models.public import Activity, Category, RegistrationDesk, country_name
from evaluations.public.coordinating import COUNTED
from evaluations.public.desk import desk_of
from exercises.common.links import public_url
from exercises.models import Exercise
from injects.geography.names import fold


@dataclass(frozen=True)
class Total:
    key: str
    label: str
    registrations: int
    people: int


@dataclass(frozen=True)
class Alike:
    """The registrations that share a country, a category and their kinds of participation."""

    country: str
    category: str
    activities: str
    registrations: int
    people: int
    set_aside: int


@dataclass(frozen=True)
class Totals:
    rows: Sequence[Alike]

    @property
    def registrations(self) -> int:
        return sum(row.registrations for row in self.rows)

    @property
    def people(self) -> int:
        return sum(row.people for row in self.rows)

    @property
    def set_aside(self) -> int:
        return sum(row.set_aside for row in self.rows)

    @property
    def countries(self) -> list[Total]:
        return self._by(lambda row: [row.country], country_name)

    @property
    def categories(self) -> list[Total]:
        return self._by(lambda row: [row.category], lambda key: str(Category(key).label))

    @property
    def activities(self) -> list[Total]:
        """The totals by kind of participation. A registration counts under each that it chose."""
        return self._by(lambda row: row.activities.split(), lambda key: str(Activity(key).label))

    def within(self, country: str) -> "Totals":
        return Totals([row for row in self.rows if row.country == country])

    def _by(self, keys: Callable[[Alike], Iterable[str]], label: Callable[[str], str]) -> list[Total]:
        """Return a total for each key, with most people first."""
        buckets = defaultdict(list)
        for row in self.rows:
            for key in keys(row):
                buckets[key].append(row)
        parts = ((key, Totals(rows)) for key, rows in buckets.items())
        found = (Total(key, label(key), part.registrations, part.people) for key, part in parts)
        return sorted(found, key=lambda total: (-total.people, fold(total.label)))


def totals(desk: RegistrationDesk | None) -> Totals:
    if desk is None:
        return Totals([])
    alike = desk.registrations.order_by().values_list("country", "category", "activities")
    rows = alike.annotate(count=Count("pk"), counted=Sum(COUNTED), aside=Count("pk", filter=Q(set_aside=True)))
    return Totals([Alike(*row) for row in rows])


def registered(exercise: Exercise) -> tuple[int, int]:
    """Return how many registrations an exercise has, and how many people they count."""
    desk = desk_of(exercise)
    if desk is None:
        return 0, 0
    found = desk.registrations.aggregate(count=Count("pk"), counted=Sum(COUNTED, default=0))
    return found["count"], found["counted"]


def registration_address(exercise: Exercise) -> str:
    """Return the public URL for registering. Blank unless registration is open."""
    desk = desk_of(exercise)
    return public_url(None, "register", desk.code) if desk and desk.is_open else ""
