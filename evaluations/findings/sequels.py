"""Which earlier exercise an exercise follows."""

from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.models.findings import Sequel
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group, Status
from exercises.record import Record
from injects.common.errors import UserError
from injects.geography.names import fold


def lineage(record: Record) -> list[Record]:
    """Return the records of the exercises that this one follows, nearest first."""

    def walk() -> list[Record]:
        line = [record.exercise]
        while link := Sequel.objects.filter(exercise=line[-1]).select_related("follows").first():
            if link.follows in line:  # Two people closed a circle at the same moment.
                break
            line.append(link.follows)
        return [Record(each) for each in line[1:]]

    return record.shared("lineage", walk)


def earlier(record: Record) -> Record | None:
    """Return the record of the exercise that this one directly follows, if any."""
    return next(iter(lineage(record)), None)


def later(exercise: Exercise, user: User) -> list[Exercise]:
    """Return the exercises that directly follow this one, of those that the user is a member of."""
    links = Sequel.objects.filter(follows=exercise, exercise__members__user=user)
    return [link.exercise for link in links.select_related("exercise").defer("exercise__scenario_copy")]


def candidates(user: User, exercise: Exercise | None = None) -> list[Exercise]:
    """Return the user's exercises that this one could follow, newest first, without any that would close a circle."""
    own = Exercise.objects.filter(members__user=user).defer("scenario_copy").order_by("-created_at")
    barred = {exercise.pk} if exercise else set()
    newest = set(barred)
    while newest := set(Sequel.objects.filter(follows__in=newest).values_list("exercise_id", flat=True)) - barred:
        barred |= newest
    return [each for each in own if each.pk not in barred]


def suggested(offered: list[Exercise], exercise: Exercise | None = None) -> Exercise | None:
    """Return the first of those offered that has ended, was not simulated, and is older than `exercise`."""
    real = (each for each in offered if each.status == Status.ENDED and not each.simulated)
    return next((each for each in real if exercise is None or each.created_at < exercise.created_at), None)


@transaction.atomic
def follow(exercise: Exercise, choice: str, by: User) -> None:
    """Set which exercise this one follows. `choice` is an exercise's id, or blank for none."""
    lock_exercise(exercise.pk)
    link = Sequel.objects.filter(exercise=exercise)
    if not choice:
        link.delete()
    elif choice not in map(str, link.values_list("follows_id", flat=True)):
        if choice not in (str(each.pk) for each in candidates(by, exercise)):
            raise UserError(_("Choose one of your own exercises that does not itself follow this one."))
        Sequel.objects.update_or_create(exercise=exercise, defaults={"follows_id": UUID(choice)})


def is_same_group(one: Group, other: Group) -> bool:
    """Return whether two groups are the same one.

    Across exercises a group is known by its name, which for a country is in the reader's language for both.
    """
    if one.exercise_id == other.exercise_id:
        return one.pk == other.pk
    return fold(str(one)) == fold(str(other))


def same_group(group: Group, record: Record) -> Group | None:
    return next((each for each in record.groups.values() if is_same_group(group, each)), None)
