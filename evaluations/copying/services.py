"""Make a new exercise from how another was set up, with nothing that happened in it."""

from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Model
from django.utils.translation import gettext as _

from evaluations.findings.objectives import all_objectives
from evaluations.models import TimingSetup
from evaluations.models.decisions import ReferenceSetup
from evaluations.models.findings import Objective
from evaluations.models.organisations import Hosting
from evaluations.models.survey import Survey
from exercises.locks import locking
from exercises.models import Exercise, Group, Role, Round
from exercises.models.delivery import Contact
from exercises.models.procedures import ProcedureCopy
from exercises.reach import offices_above
from exercises.record import Record
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.recipients import address_injects
from exercises.setup.script import write_script
from exercises.setup.texts import Wording
from injects.common.errors import UserError
from injects.scenarios.adjusting import moved_to

# Columns are named one by one, so that a new secret or deadline is never copied by accident.
SETTINGS = ("length_minutes", "type", "scheduled", "reading_aid", "reaction_mode")
PLAIN_TABLES: dict[type[Model], tuple[str, ...]] = {
    ReferenceSetup: ("levels", "minutes_to_act"),
    Survey: ("items",),
    TimingSetup: ("channels", "own_channels", "closes_zone"),
}

# Each group's copy, by the original's id.
Twins = dict[UUID, Group]


@transaction.atomic
def copy_exercise(exercise_id: UUID, copy_id: UUID, name: str, day: date, *, by: User) -> Exercise:
    """Copy an exercise to another day, at the same time in UTC. If `copy_id` exists already, return that one."""
    original = locking().filter(pk=exercise_id).first()
    if made := Exercise.objects.filter(pk=copy_id).first():
        return made
    if original is None:
        raise UserError(_("The exercise has been deleted, so it cannot be copied."))
    scenario = moved_to(original.written, original.written.origin_time.replace(day.year, day.month, day.day))
    copy = Exercise.objects.create(
        pk=copy_id,
        scenario_copy=scenario.model_dump(mode="json"),
        **Wording(scenario).of_exercise(name),
        **_columns(original, SETTINGS),
    )
    copy.members.create(user=by, role=Role.FACILITATOR)
    _copy_clock(original, copy)
    rounds = write_script(copy)
    twins = _copy_groups(original, copy)
    _copy_agenda(original, rounds, twins)
    _copy_procedures(original, copy, twins)
    _copy_contacts(twins)
    _copy_objectives(original, copy)
    for model, columns in PLAIN_TABLES.items():
        rows = model._default_manager.filter(exercise=original)
        model._default_manager.bulk_create(model(exercise=copy, **_columns(row, columns)) for row in rows)
    # Only one of its own people may put an exercise in an organisation's programme.
    if hosting := Hosting.objects.filter(exercise=original, organisation__colleagues__user=by).first():
        Hosting.objects.create(exercise=copy, organisation_id=hosting.organisation_id)
    return copy


def _columns(row: Model, names: Iterable[str]) -> dict[str, Any]:
    return {name: getattr(row, name) for name in names}


def _copy_clock(original: Exercise, copy: Exercise) -> None:
    """Give the copy a clock that has not started, at the speed that was planned."""
    planned = original.anchors.filter(elapsed=timedelta(), running=False).last()
    speed = planned.speed if planned else 1
    copy.anchors.create(
        wall_time=copy.created_at, elapsed=timedelta(), running=False, speed=speed, **copy.opening_clock
    )


def _copy_groups(original: Exercise, copy: Exercise) -> Twins:
    """Copy the groups, with new links and codes. An office that is there only for an imported timing sheet is left."""
    record = Record(original)
    imported = {pk for made in original.timing_files.values_list("made_groups", flat=True) for pk in made}
    groups = [group for group in record.groups.values() if group.pk in record.players or str(group.pk) not in imported]
    added = add_groups(copy, [GroupPlan(each.territory_key, each.name, each.time_zone, each.part) for each in groups])
    twins = {group.pk: twin for group, twin in zip(groups, added, strict=True)}
    for group in groups:
        twin = twins[group.pk]
        twin.roles, twin.own_zones, twin.revoked = group.roles, group.own_zones, group.revoked
        twin.above = next((twins[each.pk] for each in offices_above(group, record.groups) if each.pk in twins), None)
    Group.objects.bulk_update(added, ["roles", "own_zones", "revoked", "above"])
    address_injects(copy)
    return twins


def _copy_agenda(original: Exercise, rounds: list[Round], twins: Twins) -> None:
    planned = {round.number: round for round in original.rounds.prefetch_related("reporters")}
    turns = []
    for round in rounds:
        plan = planned[round.number]
        round.discuss_minutes, round.report_minutes = plan.discuss_minutes, plan.report_minutes
        reporters = (twins[group.pk] for group in plan.reporters.all() if group.pk in twins)
        turns += [Round.reporters.through(round_id=round.pk, group_id=group.pk) for group in reporters]
    Round.objects.bulk_update(rounds, ["discuss_minutes", "report_minutes"])
    Round.reporters.through.objects.bulk_create(turns)


def _copy_procedures(original: Exercise, copy: Exercise, twins: Twins) -> None:
    """Put each procedure in force as it was last edited, since an edit made during play is for the next exercise."""
    copy.procedures.all().delete()  # Those that its new groups took from the facilitator's own.
    ProcedureCopy.objects.bulk_create(
        ProcedureCopy(
            exercise=copy,
            group=twins[each.group_id] if each.group_id else None,
            document=each.revised,
            **_columns(each, ["territory_key", "revised", "edited_at"]),
        )
        for each in original.procedures.all()
        if each.group_id is None or each.group_id in twins
    )


def _copy_contacts(twins: Twins) -> None:
    Contact.objects.bulk_create(
        Contact(group=twins[each.group_id], **_columns(each, ["email", "name", "language"]))
        for each in Contact.objects.filter(group__in=twins, removed_at=None)
    )


def _copy_objectives(original: Exercise, copy: Exercise) -> None:
    """Copy the objectives that evaluators changed. One still in the script's words takes the new date."""
    before = original.scenario
    texts = [text for track in before.parts or [before] for text in track.objectives]
    moved = {before.with_times(text): copy.written.with_times(text) for text in texts}
    Objective.objects.bulk_create(
        Objective(exercise=copy, text=moved.get(row.text, row.text), **_columns(row, ["uid", "position", "removed"]))
        for row in all_objectives(Record(original))
        if row.pk
    )
