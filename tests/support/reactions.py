"""The first tabletop with reactions of a test's own. Its rounds are at 14:00, 14:07, 14:25, 17:30 and 18:30.

Message 1 threatens Belize and Honduras, and message 2 also Cuba and Mexico. None names Barbados.
"""

from datetime import timedelta
from uuid import uuid4

from exercises.models import Group, Screen
from exercises.reactions.firing import fire_due
from exercises.reactions.history import fired
from injects.scenarios.conditions import Condition, LevelInForce
from injects.scenarios.editing import with_fields
from injects.scenarios.scenario import ScriptedInject
from tests.support.tabletop import WITHOUT_WAVES, Tabletop

WARNED = LevelInForce(levels=("warning",))


def reaction(*clauses, title="Jam", questions=(), recipients=(), **condition):
    waits = Condition(clauses=clauses, **condition)
    words = {"title": title, "body": "At {zone}.", "questions": questions, "recipients": recipients}
    return ScriptedInject(**words, reserve=True, condition=waits)


def with_reactions(*reactions, scenario=WITHOUT_WAVES):
    """The question on the level, in round 2, is named "level"."""
    rounds = scenario.rounds
    asked = [each.model_copy(update={"name": "level" * (each.kind == "alert-level")}) for each in rounds[1].questions]
    rounds[1] = rounds[1].model_copy(update={"questions": tuple(asked)})
    return with_fields(scenario, injects=[*rounds, *reactions])


class World(Tabletop):
    def __init__(self, by, *reactions, countries=("BZ", "HN", "CU"), scenario=WITHOUT_WAVES):
        super().__init__(by, countries, with_reactions(*reactions, scenario=scenario))

    def connect(self, *groups):
        """Opens a screen for each, which stays in touch until it is deleted."""
        for group in groups:
            Group.objects.filter(pk=group.pk, joined_at=None).update(joined_at=self.now)
            Screen.objects.create(pk=uuid4(), group=group, opened_at=self.now, seen_at=self.now)

    def after(self, **span):
        """Waits, sends what is due, and returns every reaction that stands, as its group's name and its title."""
        self.now += timedelta(**span)
        Screen.objects.update(seen_at=self.now)
        fire_due(self.exercise, self.now)
        return [(str(each.group), each.title) for each in fired(self.record)]

    def told(self, **span):
        return [name for name, _title in self.after(**span)]

    def cause(self, place=0):
        return self.exercise.injects.filter(has_condition=True).order_by("position")[place]
