"""Deleting personal details. What remains is listed in docs/organisations.md."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from evaluations.models.public import Registration, RegistrationDesk
from evaluations.public.coordinating import unused_name
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise
from exercises.models.real_events import FalseAlarm, Remedy
from injects.geography.names import fold

NOBODY = {
    **dict.fromkeys(["name", "contact", "search_text", "group_name", "group_token"], ""),
    **dict.fromkeys(["token", "form_key", "group"]),
    **dict.fromkeys(["listed", "hidden"], False),
}


def erase(registration: Registration, *, keep_counts: bool) -> None:
    _erase(registration.desk.exercise, Registration.objects.filter(pk=registration.pk), keep_counts)


def erase_all(desk: RegistrationDesk, *, keep_counts: bool) -> None:
    _erase(desk.exercise, Registration.objects.filter(desk=desk), keep_counts)


@transaction.atomic
def _erase(exercise: Exercise, registrations: QuerySet[Registration], keep_counts: bool) -> None:
    # Under the lock, so that nobody makes a group of a name that is on its way out.
    lock_exercise(exercise.pk)
    exercise.exports.all().delete()  # Made or being made, they hold a copy.
    _rename_groups(exercise, list(registrations.exclude(group=None).select_related("group")))
    # Also before deleting, since it waits for a reply that is being saved, and shuts out the next.
    registrations.update(**NOBODY)
    if not keep_counts:
        registrations.only("pk").delete()


def _rename_groups(exercise: Exercise, registrations: list[Registration]) -> None:
    """Give a neutral name to each group that is named after one of these registrants.

    The group stays, with its work. A name that a facilitator gave it instead is theirs, and stays too.
    """
    taken = {str(group).casefold() for group in exercise.groups.all()} if registrations else set()
    for registration in registrations:
        group = registration.group
        assert group
        names = {registration.group_name, registration.name}
        if not any(f" {fold(name)} " in f" {fold(group.name)} " for name in names):
            continue
        names.add(group.name)
        group.name = unused_name(_("Group %(number)d") % {"number": group.position}, taken)
        taken.add(group.name.casefold())
        group.save(update_fields=["name"])
        # These two store a copy of the name.
        FalseAlarm.objects.filter(group=group).update(logged_by=group.name)
        Remedy.objects.filter(alarm__group=group, logged_by__in=names).update(logged_by=group.name)
        announce(exercise.pk)
