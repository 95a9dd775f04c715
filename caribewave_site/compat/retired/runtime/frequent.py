"""Named queries, which their callers now write for themselves."""

from uuid import UUID

from django.db.models import Exists, OuterRef, Q, QuerySet, TextField
from django.db.models.functions import Cast

from caribewave_site.compat.retired.runtime.prepared import Prepared
from exercises.locks import CONTROLLED
from exercises.models import AnswerRevision, ClockAnchor, Exercise, Group, Inject, Member, Phase, Release, Round


@Prepared
def exercise(exercise_id: UUID) -> QuerySet[Exercise]:
    """Its scenario, which is large, is read only if it is used."""
    return Exercise.objects.filter(pk=exercise_id).defer("scenario_copy")


@Prepared
def exercise_in_brief(exercise_id: UUID) -> QuerySet[Exercise]:
    return Exercise.objects.filter(pk=exercise_id).only(*CONTROLLED)


@Prepared
def locked_exercise(exercise_id: UUID) -> QuerySet[Exercise]:
    # no_key: rows that merely point to the exercise can still be added.
    return exercise_in_brief.build(exercise_id).select_for_update(no_key=True)


@Prepared
def member(exercise_id: UUID, user_id: int) -> QuerySet[Member]:
    return Member.objects.filter(exercise=exercise_id, user=user_id).select_related("exercise", "user")


@Prepared
def member_in_brief(exercise_id: UUID, user_id: int) -> QuerySet[Member]:
    return member.build(exercise_id, user_id).defer("exercise__scenario_copy")


@Prepared
def group(group_id: UUID) -> QuerySet[Group]:
    return Group.objects.filter(pk=group_id)


@Prepared
def groups_in_brief(exercise_id: UUID) -> QuerySet[Group]:
    """Enough to tell who may have an inject, with which local report, and in which local time."""
    names = ["name", "translations", "territory_key", "roles"]
    return Group.objects.filter(exercise=exercise_id).only("token", "time_zone", "part", "above", *names)


@Prepared
def latest_anchor(exercise_id: UUID) -> QuerySet[ClockAnchor]:
    return ClockAnchor.objects.filter(exercise=exercise_id).order_by("-pk")[:1]


@Prepared
def anchors_since(exercise_id: UUID, first: int) -> QuerySet[ClockAnchor]:
    return ClockAnchor.objects.filter(exercise=exercise_id, pk__gte=first)


@Prepared
def round(exercise_id: UUID, number: int) -> QuerySet[Round]:
    return Round.objects.filter(exercise=exercise_id, number=number)


@Prepared
def round_with_inject(round_id: int) -> QuerySet[Round]:
    return Round.objects.filter(pk=round_id).select_related("inject").defer("inject__document", "inject__translations")


@Prepared
def open_round(exercise_id: UUID) -> QuerySet[Round]:
    rounds = Round.objects.filter(exercise=exercise_id, phase__in=[Phase.DISCUSSION, Phase.REPORT_BACK])
    return rounds.only("timer_ends")[:1]


@Prepared
def unfinished_round_before(exercise_id: UUID, number: int) -> QuerySet[Round]:
    return Round.objects.filter(exercise=exercise_id, number__lt=number).exclude(phase=Phase.DONE).only("pk")[:1]


@Prepared
def timed_inject_after(exercise_id: UUID, number: int) -> QuerySet[Inject]:
    later = Inject.objects.filter(round__exercise=exercise_id, round__number__gt=number).exclude(due_at=None)
    return later.order_by("round__number").only("due_at")[:1]


@Prepared
def released_inject(exercise_id: UUID, inject_id: int) -> QuerySet[Inject]:
    """Released at some time, to somebody."""
    released = Exists(Release.objects.filter(inject=OuterRef("pk")))
    return Inject.objects.filter(released, exercise=exercise_id, pk=inject_id)


@Prepared
def inject(inject_id: int) -> QuerySet[Inject]:
    """Of its round only the number, so that the answer is the same before and after its release."""
    whole = [field.name for field in Inject._meta.concrete_fields]
    return Inject.objects.filter(pk=inject_id).select_related("round").only(*whole, "round__number")


@Prepared
def releases(exercise_id: UUID) -> QuerySet[Release]:
    return Release.objects.filter(inject__exercise=exercise_id).select_related("inject__round").order_by("pk")


@Prepared
def standing_releases_after(exercise_id: UUID, release_id: int) -> QuerySet[Release]:
    return Release.objects.filter(inject__exercise=exercise_id, pk__gt=release_id, recalled_at=None).order_by("pk")


@Prepared
def releases_that_jumped(inject_id: int) -> QuerySet[Release]:
    return Release.objects.filter(inject=inject_id).exclude(jumped_from=None)


@Prepared
def revisions_bearing_on(
    group_id: UUID, inject_id: int, number: int, uid: UUID, uid_text: str
) -> QuerySet[AnswerRevision]:
    """Of one answer: those that stand, this one if it has come before, and any that replace it."""
    revisions = AnswerRevision.objects.filter(group=group_id, inject=inject_id, question=number)
    revisions = revisions.alias(replaced=Cast("replaces", TextField()))
    return revisions.filter(Q(stands=True) | Q(uid=uid) | Q(replaced__contains=uid_text))
