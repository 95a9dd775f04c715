"""Deleting an exercise with its personal data. What remains is listed in docs/backups.md."""

from uuid import UUID

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.models import User
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.db import transaction
from django.db.models import Q, QuerySet, TextField
from django.db.models.functions import Cast
from django.utils import timezone

from caribewave_site.deletion import vacuum
from evaluations.findings.plan import hand_over_actions
from evaluations.models import Printout, TimingEntry
from evaluations.models.public import Registration
from evaluations.models.timing_import import TimingFile
from evaluations.public.views.visitors import REGISTERED
from exercises.access import LINKS
from exercises.live.changes import announce
from exercises.models import Event, Exercise, FormerMember, Inject, Member
from injects.models import SavedScenario, StoredFile, Upload
from injects.storage.model_runs import clear_old_runs
from injects.storage.uploads import UPLOAD_LIFE

# How a person is tied to an exercise: the model, its user and its exercise. The last three are for an older
# database, which has no former members.
TIES = (
    (Member, "user", "exercise"),
    (FormerMember, "user", "exercise"),
    (Event, "by", "exercise"),
    (TimingFile, "by", "exercise"),
    (TimingEntry, "by", "group__exercise"),
)
# Where an attachment is named.
DOCUMENTS = (
    (Exercise, "scenario_copy"),
    (SavedScenario, "document"),
    (SavedScenario, "previous"),
    (Inject, "document"),
)


def _tied(exercises: QuerySet[Exercise]) -> Q:
    tied = Q()
    for model, user, exercise in TIES:
        rows = model._default_manager.filter(**{f"{exercise}__in": exercises, f"{user}__isnull": False})
        tied |= Q(pk__in=rows.values(user))
    return tied


def _people(exercise: Exercise) -> QuerySet[User]:
    return User.objects.filter(_tied(Exercise.objects.filter(pk=exercise.pk)))


def accounts_only_for(exercise: Exercise, by: User) -> QuerySet[User]:
    """Return the accounts that exist only for this exercise, and go with it.

    Never the person deleting, nor the installation's first facilitator.
    """
    owning_nothing = _people(exercise).filter(scenarios=None, colleague_in=None, practice_links=None)
    unattached = owning_nothing.filter(is_superuser=False).exclude(pk=by.pk)
    return unattached.exclude(_tied(Exercise.objects.exclude(pk=exercise.pk))).order_by("username")


@transaction.atomic
def delete_exercise(exercise_id: UUID, by: User) -> None:
    """Delete an exercise and its personal data. On SQLite its text stays in the file until `vacuum.finish()`."""
    # Stronger than the writers' lock: no new row may come to point at the exercise or its groups.
    exercise = Exercise.objects.select_for_update().filter(pk=exercise_id).first()
    if exercise is None:
        return
    groups = list(exercise.groups.select_for_update().values_list("pk", flat=True))
    vacuum.mark_due()
    accounts = list(accounts_only_for(exercise, by).values_list("pk", flat=True))
    tokens = Registration.objects.filter(desk__exercise=exercise).exclude(token=None).values_list("token", flat=True)
    _forget_devices({str(each) for each in (exercise_id, *groups, *tokens)}, {str(each) for each in accounts})
    # A list of contacts held for its preview does not say which exercise it was for. Nor does a press release's PDF,
    # but for the page it was asked from.
    Upload.objects.filter(Q(owner__in=_people(exercise)) | Q(made_at__lt=timezone.now() - UPLOAD_LIFE)).delete()
    clear_old_runs()
    Printout.objects.filter(back__contains=str(exercise_id)).delete()
    attachments = exercise.written.digests
    for inject in exercise.injects.all():
        attachments |= {each.digest for each in inject.written.attachments}

    hand_over_actions(exercise)
    exercise.delete()
    User.objects.filter(pk__in=accounts).delete()
    StoredFile.objects.filter(pk__in=[digest for digest in attachments if not _is_referenced(digest)]).delete()
    # Screens find no exercise to render, and their sockets are closed.
    announce(exercise_id)


def _is_referenced(digest: str) -> bool:
    return any(
        model._default_manager.alias(text=Cast(column, TextField())).filter(text__contains=digest).exists()
        for model, column in DOCUMENTS
    )


def _forget_devices(keys: set[str], accounts: set[str]) -> None:
    """Remove these links from every session, and delete these accounts' sessions.

    A browser that is also signed in, or in another exercise, keeps the rest of its session.
    """
    store = SessionStore()
    # What has run out, or was signed with an earlier key, is of no use to anyone.
    Session.objects.filter(expire_date__lt=timezone.now()).delete()
    for key, signed in list(Session.objects.values_list("pk", "session_data")):
        held, session = store.decode(signed), Session.objects.filter(pk=key)
        remaining = dict(held)
        if LINKS in held:
            remaining[LINKS] = {subject: token for subject, token in held[LINKS].items() if subject not in keys}
        if REGISTERED in held:
            remaining[REGISTERED] = [token for token in held[REGISTERED] if token not in keys]
        if held.get(SESSION_KEY) in accounts or (not any(remaining.values()) and (remaining != held or not held)):
            session.delete()
        elif remaining != held:
            session.update(session_data=store.encode(remaining))
