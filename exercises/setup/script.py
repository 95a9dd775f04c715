"""An exercise's own copy of its scenario, and the injects and rounds made from it."""

from collections.abc import Callable
from datetime import datetime
from typing import Any

from django.utils.translation import gettext as _

from exercises.control.controls import take_turn
from exercises.control.restamping import shift_stamps
from exercises.models import Exercise, Inject, Round, Status
from exercises.setup.recipients import address_injects
from exercises.setup.texts import Wording, with_zone
from injects.common.errors import UserError
from injects.scenarios.adjusting import WaveChange, moved_to, with_wave
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.scenarios.tracks import inject_numbers
from injects.storage.wave_store import copy_library_waves


def _columns(wording: Wording, scripted: ScriptedInject) -> dict[str, Any]:
    scenario = wording.scenario
    placed = {"due_at": scenario.due(scripted), "part": scripted.part if scenario.parts else None}
    return wording.of_inject(scripted) | placed | {"has_condition": scripted.condition is not None}


def write_script(exercise: Exercise) -> list[Round]:
    """Create an exercise's injects and rounds from its scenario, and return the rounds."""
    scenario, wording = exercise.written, Wording(exercise.written)
    copy_library_waves(scenario)
    numbers = inject_numbers(scenario)
    injects = Inject.objects.bulk_create(
        Inject(
            exercise=exercise,
            position=position,
            number_in_track=numbers[position] if scenario.parts else None,
            to_everyone=not each.recipients,
            **_columns(wording, each),
        )
        for position, each in enumerate(scenario.injects)
    )
    played = (pair for pair in zip(injects, scenario.injects, strict=True) if not pair[1].reserve)
    return Round.objects.bulk_create(
        Round(
            exercise=exercise,
            number=number,
            inject=inject,
            discuss_minutes=scripted.discuss_minutes,
            report_minutes=1,
            **wording.of_round(scripted),
        )
        for number, (inject, scripted) in enumerate(played, 1)
    )


def stored_scenario(exercise: Exercise) -> Scenario:
    """Read the exercise's scenario again. Call it under the lock, so that two changes made together both hold."""
    exercise.refresh_from_db(fields=["scenario_copy"])
    return Scenario.model_validate(exercise.scenario_copy)


def rewrite_script(exercise: Exercise, scenario: Scenario) -> None:
    """Store a new wording of the same injects, in the exercise and in its rows. Call it under the lock."""
    exercise.take_scenario(scenario)
    exercise.save(update_fields=["scenario_copy"])
    wording = Wording(scenario)
    for inject in exercise.injects.exclude(position=None).select_related("round"):
        scripted = scenario.injects[inject.position or 0]
        columns = _columns(wording, scripted)
        if any(getattr(inject, name) != value for name, value in columns.items()):
            Inject.objects.filter(pk=inject.pk).update(**columns)
        if inject.has_round and not (columns := wording.of_round(scripted)).items() <= vars(inject.round).items():
            Round.objects.filter(inject=inject).update(**columns)
    for reaction in exercise.injects.exclude(cause=None).select_related("cause"):
        assert reaction.cause
        columns = with_zone(reaction.cause, reaction.zone_names, scenario.language)
        if not columns.items() <= vars(reaction).items():
            Inject.objects.filter(pk=reaction.pk).update(**columns)


def translate_script(exercise: Exercise, edit: Callable[[Scenario], Scenario]) -> Scenario:
    """Apply `edit` to the scenario's translations, and return the result.

    It is allowed at any time, also for injects that are out: only their translations can change.
    """
    with take_turn(exercise, None, None):
        scenario = edit(stored_scenario(exercise))
        rewrite_script(exercise, scenario)
        titled = Wording(scenario).of_name(str)
        Exercise.objects.filter(pk=exercise.pk, name=titled["name"]).update(**titled)
        address_injects(exercise)
    return scenario


def set_date(exercise: Exercise, origin_time: datetime) -> None:
    """Move the scenario of an exercise that has not started, and all its recorded times, to a new origin time."""
    with take_turn(exercise, None, None):
        if exercise.status != Status.DRAFT:
            raise UserError(_("The exercise has started, so its date can no longer be changed."))
        scenario = stored_scenario(exercise)
        shift = origin_time - scenario.origin_time
        rewrite_script(exercise, moved_to(scenario, origin_time))
        # Groups can already write in their logs and be sent notes.
        shift_stamps(exercise, shift)


def change_wave(exercise: Exercise, change: WaveChange) -> None:
    """Change the wave in the messages that are not out. Those that groups have read stay as they were."""
    with take_turn(exercise, None, None):
        out = exercise.injects.filter(releases__recalled_at=None, releases__isnull=False)
        rewrite_script(
            exercise, with_wave(stored_scenario(exercise), change, spare=set(out.values_list("position", flat=True)))
        )
