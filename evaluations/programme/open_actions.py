"""Under which of an organisation's exercises each open corrective action is counted: the newest that holds it.

Actions are carried as in evaluations/findings/plan.py, but for many exercises at once, and without their objectives
and groups, which would take each exercise's scenario.
"""

from collections import defaultdict
from collections.abc import Container, Sequence
from uuid import UUID

from evaluations.models.findings import Action, Sequel
from evaluations.models.organisations import Organisation
from evaluations.organisations.access import exercises_of
from exercises.models import Exercise


class OpenActions:
    """The open actions of the `shown` exercises, read in a few queries however long the programme is."""

    def __init__(self, organisation: Organisation, shown: Sequence[Exercise]) -> None:
        self._follows = _links(organisation)
        sources = {each for exercise in shown for each in self._line(exercise.pk)}
        uids = Action.objects.filter(exercise__in=sources).values("uid")
        self._stored: dict[UUID, list[Action]] = defaultdict(list)
        for action in Action.objects.filter(uid__in=uids):
            self._stored[action.exercise_id].append(action)
        self._plans: dict[UUID, list[Action]] = {}

        # A rehearsal may follow a real exercise, but does nothing about its actions.
        real = exercises_of(organisation).filter(simulated=False).only("name", "translations", "created_at")
        self._carriers: dict[UUID, Exercise] = {}
        self._holders: dict[UUID, Exercise] = {}
        involved = {*self._follows, *self._stored} if self._stored else set()
        for exercise in real.filter(pk__in=involved).order_by("created_at"):
            self._carriers |= dict.fromkeys(self._line(exercise.pk)[1:], exercise)
            # Deleting an exercise between two leaves both with an action, and no link.
            self._holders |= dict.fromkeys((action.uid for action in self._plan(exercise.pk)), exercise)

    def counted_in(self, exercise: Exercise) -> list[Action]:
        """Return the open actions of this exercise that no later one holds."""
        if exercise.pk in self._carriers:
            return []
        return [
            action
            for action in self._plan(exercise.pk)
            if action.is_open and self._holders.get(action.uid, exercise).created_at <= exercise.created_at
        ]

    def carried_into(self, exercise: Exercise) -> Exercise | None:
        """Return the newest exercise that follows this one, if this one left any action open."""
        return self._carriers.get(exercise.pk) if any(each.is_open for each in self._plan(exercise.pk)) else None

    def _line(self, key: UUID, known: Container[UUID] = ()) -> list[UUID]:
        """Return an exercise and those that it follows, nearest first, as far as the first that is `known`."""
        line = {key: None}
        while key not in known and key in self._follows and self._follows[key] not in line:
            key = self._follows[key]
            line[key] = None
        return list(line)

    def _plan(self, key: UUID) -> list[Action]:
        """Return an exercise's actions, with the carried ones first."""
        rows: list[Action] = []
        for each in reversed(self._line(key, self._plans)):
            if each not in self._plans:
                plan = {row.uid: row for row in rows if row.is_open}
                plan |= {row.uid: row for row in self._stored.get(each, ())}
                standing = (row for row in plan.values() if not row.removed)
                self._plans[each] = sorted(standing, key=lambda row: row.exercise_id == each and not row.origin)
            rows = self._plans[each]
        return rows


def _links(organisation: Organisation) -> dict[UUID, UUID]:
    """Map each of its exercises to the one that it follows, and so on through any that it does not host."""
    pairs = Sequel.objects.values_list("exercise", "follows")
    links = newest = dict(pairs.filter(exercise__hosting__organisation=organisation))
    while newest := dict(pairs.filter(exercise__in=set(newest.values()) - links.keys())):
        links = links | newest
    return links
