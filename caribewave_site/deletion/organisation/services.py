"""Deleting an organisation with its personal data. What remains is listed in docs/organisations.md."""

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet

from caribewave_site.deletion import vacuum
from caribewave_site.deletion.services import TIES
from evaluations.models import Export
from evaluations.models.organisations import Colleague, Organisation
from evaluations.models.press import PressRelease
from evaluations.public.erasing import erase_all
from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import Exercise
from injects.models import Upload


def accounts_only_in(organisation: Organisation, by: User) -> QuerySet[User]:
    """Return the accounts that exist only for this organisation, and go with it.

    Never the person deleting, nor the installation's first facilitator.
    """
    accounts = User.objects.filter(colleague_in__organisation=organisation, is_superuser=False, scenarios=None)
    accounts = accounts.filter(practice_links=None)
    for model, user, _exercise in TIES:
        accounts = accounts.exclude(Exists(model._default_manager.filter(**{user: OuterRef("pk")})))
    elsewhere = Colleague.objects.exclude(organisation=organisation).values("user")
    return accounts.exclude(pk__in=elsewhere).exclude(pk=by.pk).order_by("username")


def exercises_using(organisation: Organisation) -> QuerySet[Exercise]:
    """Return the exercises that it hosts, took registrations for, or lent its sirens to."""
    return Exercise.objects.filter(
        Q(hosting__organisation=organisation)
        | Q(pk__in=organisation.desks.values("exercise"))
        | Q(pk__in=organisation.siren_links.filter(ended=False).values("group__exercise"))
    )


@transaction.atomic
def delete_organisation(organisation: Organisation, by: User) -> None:
    """Delete an organisation and its personal data. On SQLite its text stays in the file until `vacuum.finish()`."""
    # Exercises first, as a group's activation takes these locks.
    for exercise_id in exercises_using(organisation).order_by("pk").values_list("pk", flat=True):
        lock_exercise(exercise_id)
        Export.objects.filter(exercise=exercise_id).delete()
        announce(exercise_id)
    # Stronger than the writers' lock: no new row may come to point at it.
    if not Organisation.objects.select_for_update().filter(pk=organisation.pk).first():
        return
    vacuum.mark_due()
    accounts = list(accounts_only_in(organisation, by).values_list("pk", flat=True))
    # Locked too, so that nobody registers between the erasing and the closing.
    for desk in organisation.desks.select_for_update():
        erase_all(desk, keep_counts=True)
    organisation.desks.update(is_open=False)
    PressRelease.objects.filter(exercise__hosting__organisation=organisation).delete()
    # A list of sirens held for its preview does not say which organisation it was for.
    Upload.objects.filter(owner__colleague_in__organisation=organisation).delete()
    Organisation.objects.filter(pk=organisation.pk).delete()
    User.objects.filter(pk__in=accounts).delete()
