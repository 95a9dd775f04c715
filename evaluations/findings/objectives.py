"""An exercise's objectives: the scenario's, the handbook's 2D if it was played, and what evaluators changed."""

from uuid import NAMESPACE_OID, UUID, uuid5

from django.db import transaction

from evaluations.findings.edits import save_row, stored
from evaluations.models.findings import Objective
from evaluations.timing.figures import product_findings
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group
from exercises.record import Record
from injects.common.preferences import reader_language
from injects.geography.names import fold
from injects.translations import look_up, phrasebook, spellings, stock_text


def _uid(text: str) -> UUID:
    """Derive an objective's uid from its text in the scenario.

    It is the same in every exercise that plays it, so that it is still matched once reworded.
    """
    return uuid5(NAMESPACE_OID, fold(text))


def all_objectives(record: Record) -> list[Objective]:
    """Return the objectives in order, removed ones included."""

    def merge() -> list[Objective]:
        scenario = record.exercise.written
        book = phrasebook(scenario.translations)
        rows = {row.uid: row for row in stored(record, Objective)}
        texts = [text for track in scenario.parts or [scenario] for text in track.objectives]
        for position, text in enumerate(texts):
            row = Objective(exercise=record.exercise, uid=_uid(text), text=scenario.with_times(text), position=position)
            row = rows.setdefault(row.uid, row)
            # One that was only moved or removed is stored too, in the language of whoever did it.
            if row.text in map(scenario.with_times, spellings(book, text)):
                row.text = scenario.with_times(look_up(book, text))
        for text in product_findings.objectives(record):
            row = Objective(exercise=record.exercise, uid=_uid(text), text=text, position=len(texts))
            row = rows.setdefault(row.uid, row)
            row.text = stock_text(row.text, [text])
        ordered = sorted(rows.values(), key=lambda row: row.position)
        for number, row in enumerate((row for row in ordered if not row.removed), 1):
            row.number = number
        return ordered

    return record.shared(("objectives", reader_language()), merge)


def objectives(record: Record, group: Group | None = None) -> list[Objective]:
    """Return the objectives that are not removed. For a group, leave out those of a track that it did not play."""
    tracks = [set(map(_uid, track.objectives)) for track in record.exercise.written.parts] if group else []
    foreign = set().union(*tracks) - tracks[group.part] if group and tracks else set()
    return [each for each in all_objectives(record) if not each.removed and each.uid not in foreign]


def objective_of(record: Record, uid: UUID | None) -> Objective | None:
    """Return the objective with this uid, or None if it is unknown or removed.

    What is tied to a removed objective counts as tied to none, until it is put back.
    """
    return next((each for each in all_objectives(record) if each.uid == uid and not each.removed), None)


def counterpart(objective: Objective, record: Record) -> Objective | None:
    """Return the same objective in another exercise, if that has it."""
    return worded(record, objective.text) or objective_of(record, objective.uid)


def worded(record: Record, text: str) -> Objective | None:
    """Return the objective that has this text, ignoring case and accents."""
    return next((each for each in objectives(record) if fold(each.text) == fold(text)), None)


def blank_objective(record: Record) -> Objective:
    last = max((each.position for each in all_objectives(record)), default=0)
    return Objective(exercise=record.exercise, position=last + 1)


@transaction.atomic
def move(exercise: Exercise, uid: UUID, to: int) -> None:
    """Move an objective to place `to`. That is a number and not a step, so that sending it twice moves it once."""
    lock_exercise(exercise.pk)
    standing = objectives(Record(exercise))
    order = [each for each in standing if each.uid != uid]
    order[max(to - 1, 0) : max(to - 1, 0)] = [each for each in standing if each.uid == uid]
    for position, each in enumerate(order):
        save_row(each, position=position)
