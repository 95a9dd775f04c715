"""Setting up an exercise and its groups."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import RestrictedError
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises import signals
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Entry, Exercise, Group, Role
from exercises.models.exercise import new_token
from exercises.setup.agenda import share_out_report_backs
from exercises.setup.recipients import address_injects
from exercises.setup.script import write_script
from exercises.setup.texts import Wording
from exercises.setup.tracks import likely_tracks
from injects.bulletins.outlook import threatened
from injects.common.errors import UserError
from injects.geography.territories import TERRITORIES
from injects.scenarios.scenario import Scenario

MAX_GROUPS = 500
LONGEST_NAME = 80
# Nothing that reads as something else on paper (0 O, 1 I L, 2 Z, 5 S, 8 B), and no vowels to spell words.
CODE_LETTERS = "CDFGHJKMNPQRTVWX34679"


@dataclass(frozen=True)
class GroupPlan:
    """A country, or a group with a name of its own."""

    territory_key: str = ""
    name: str = ""
    time_zone: str = ""
    part: int | None = None  # Its track. None: the likeliest.

    def below(self, above: "GroupPlan") -> "GroupPlan":
        """Return the plan with its gaps filled from the office above, unless it is in another country."""
        if self.territory_key not in ("", above.territory_key):
            return self
        part = above.part if self.part is None else self.part
        return GroupPlan(above.territory_key, self.name, self.time_zone or above.time_zone, part)


@transaction.atomic
def create_exercise(
    scenario: Scenario,
    name: str,
    groups: Sequence[GroupPlan],
    *,
    by: User | None,
    simulated: bool = False,
    is_practice: bool = False,
    now: datetime | None = None,
) -> Exercise:
    if not scenario.rounds:
        raise UserError(_("This scenario has no inject to play yet. Add one that is not a reserve."))
    now = now or timezone.now()
    exercise = Exercise.objects.create(
        **Wording(scenario).of_exercise(name),
        scenario_copy=scenario.model_dump(mode="json"),
        length_minutes=scenario.length_minutes,
        simulated=simulated,
        is_practice=is_practice,
        created_at=now,
    )
    if by:
        exercise.members.create(user=by, role=Role.FACILITATOR)
    first = scenario.opening_time
    exercise.anchors.create(wall_time=now, scenario_time=first, elapsed=timedelta(), running=False, hold_at=first)
    rounds = write_script(exercise)
    # Threatened countries have the most to tell, so they are dealt in first.
    at_risk = threatened(scenario.bulletins)
    in_turn = sorted(add_groups(exercise, groups), key=lambda group: group.territory not in at_risk)
    share_out_report_backs(exercise, rounds, in_turn)
    return exercise


@transaction.atomic
def add_groups(exercise: Exercise, plans: Sequence[GroupPlan]) -> list[Group]:
    lock_exercise(exercise.pk)
    last, likely = exercise.groups.last(), likely_tracks(exercise)
    groups = [
        exercise.groups.create(
            position=position,
            name=plan.name,
            territory_key=plan.territory_key,
            time_zone=plan.time_zone or usual_zone(plan.territory_key),
            part=likely(plan.territory_key, plan.name) if plan.part is None else plan.part,
            token=new_token(),
            code=_unused_code(),
        )
        for position, plan in enumerate(plans, last.position + 1 if last else 1)
    ]
    address_injects(exercise)
    signals.groups_placed.send(Group, exercise=exercise, groups=groups)
    announce(exercise.pk, groups=[])
    return groups


def usual_zone(territory_key: str) -> str:
    return TERRITORIES[territory_key].time_zone if territory_key else "UTC"


def _unused_code() -> str:
    while True:
        code = "".join(secrets.choice(CODE_LETTERS) for _ in range(6))
        if not Group.objects.filter(code=code).exists():
            return code


def revoke_link(group: Group) -> None:
    """Shut out every device that joined with the group's link or code."""
    _replace_link(group, revoked=True)


def renew_link(group: Group) -> None:
    """Give a revoked group a new link and code. A second click keeps the one just made."""
    if group.revoked:
        _replace_link(group, revoked=False)


def _replace_link(group: Group, *, revoked: bool) -> None:
    group.token, group.code, group.revoked = new_token(), _unused_code(), revoked
    group.save(update_fields=["token", "code", "revoked"])
    announce(group.exercise_id, groups=[group.pk])


@transaction.atomic
def remove_group(group: Group) -> None:
    lock_exercise(group.exercise_id)
    if any(kind._default_manager.filter(group=group).exists() for kind in Entry.__subclasses__()):
        raise UserError(_("%(group)s has recorded work, so it stays. Revoke its link instead.") % {"group": group})
    announce(group.exercise_id)
    # Those below move up a step, so that the chain does not come apart.
    group.below.update(above=group.above)
    try:
        group.delete()
    except RestrictedError:
        text = _("Evaluators have written about %(group)s, so it stays. Revoke its link instead.")
        raise UserError(text % {"group": group}) from None
