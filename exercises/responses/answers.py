"""Answers as revisions that are never overwritten."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta, tzinfo
from uuid import UUID

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from exercises.live.changes import announce
from exercises.locks import lock_exercise
from exercises.models import AnswerRevision, Group, Inject
from exercises.responses.entries import Envelope, stamp
from exercises.topics import Topic
from injects.common.formatting import hhmm
from injects.common.parsing.times import nearest
from injects.scenarios.questions import Kind, Question, Reading, read_answer

# Keystrokes closer together than this are one version in an answer's history.
SITTING = timedelta(seconds=30)


@dataclass(frozen=True)
class Version:
    """One revision of an answer, with the question needed to read it."""

    revision: AnswerRevision
    question: Question
    zone: tzinfo | None = None  # The group's, for a time given as local.

    @cached_property
    def reading(self) -> Reading:
        offset = self.revision.scenario_time.astimezone(self.zone).utcoffset() if self.zone else None
        return read_answer(self.question, self.revision.values, offset)

    def problem(self, group: Group) -> str:
        """Return what is wrong with the answer, if anything.

        Nothing happens before the earthquake, so such a time is most likely a local one.
        """
        if self.moment is None or self.moment >= (origin := group.exercise.written.event_time):
            return self.reading.problem
        meant = nearest(self.moment.time(), group.zone, origin)
        if meant < origin:
            return _("That is before the earthquake. Use UTC and the 24-hour clock.")
        facts = {"typed": hhmm(self.moment), "meant": hhmm(meant)}
        return _("That is before the earthquake. If you mean %(typed)s local time, type %(meant)s.") % facts

    @property
    def moment(self) -> datetime | None:
        """A time answer on the scenario's date, so that it can be shown in another zone."""
        value = self.reading.value
        return nearest(value, UTC, self.revision.scenario_time) if isinstance(value, time) else None


@dataclass(frozen=True)
class Answer:
    """One group's answer to one question."""

    number: int
    question: Question
    standing: Sequence[AnswerRevision]  # Oldest first.
    zone: tzinfo | None = None
    asked: bool = True  # Only `exercises.asking.answers_of` works this out.

    @cached_property
    def versions(self) -> list[Version]:
        """The standing versions that are not blank, newest first.

        More than one means that two devices disagree, and nobody has settled it.
        """
        standing = self.standing
        if any(revision.from_paper for revision in standing):
            # Being typed in later does not make it the group's last word.
            standing = sorted(standing, key=lambda revision: revision.scenario_time)
        return [Version(revision, self.question, self.zone) for revision in reversed(standing) if not revision.is_blank]

    @property
    def latest(self) -> Version | None:
        return self.versions[0] if self.versions else None

    @property
    def is_long(self) -> bool:
        return sum(len(version.reading.text + version.revision.comment) for version in self.versions) > 300


def revisions_of(group: Group, inject: Inject, number: int) -> QuerySet[AnswerRevision]:
    return AnswerRevision.objects.filter(group=group, inject=inject, question=number)


@transaction.atomic
def save_answer(
    group: Group,
    envelope: Envelope,
    inject: Inject,
    number: int,
    values: list[str],
    *,
    comment: str = "",
    replaces: Sequence[UUID] = (),
) -> Answer:
    """Add a revision. It displaces only those its writer saw, so nobody's text is lost to another device."""
    lock_exercise(group.exercise_id)
    values, seen = [value for value in values if value.strip()], [str(uid) for uid in replaces]
    related = _bearing_on(envelope.uid, revisions_of(group, inject, number))
    standing, question = [each for each in related if each.stands], inject.content.questions[number - 1]
    if not any(each.uid == envelope.uid for each in related):
        # A request that the browser gave up on can still arrive, after the edit that followed it.
        stands = not any(str(envelope.uid) in each.replaces for each in related)
        fields = {"inject": inject, "question": number, "values": values, "comment": comment, "replaces": seen}
        sent = {"uid": envelope.uid, "stored_at": envelope.arrived_at, **stamp(group, envelope)}
        revision = AnswerRevision.objects.create(group=group, stands=stands, **fields, **sent)
        agreeing = [each for each in standing if stands and (each.values, each.comment) == (values, comment)]
        for each in standing:
            if str(each.uid) in seen or each in agreeing:
                each.stands = False
                each.save(update_fields=["stands"])
        standing = [each for each in [*standing, revision] if each.stands]
    about = [Topic.ANSWERS]
    if question.kind == Kind.ALERT_LEVEL:
        about.append(Topic.CHOSEN_LEVELS)
    if question.asks_when_wave_comes:
        about.append(Topic.ARRIVALS_READ)
    announce(group.exercise_id, [group.pk], about=about, injects=[inject.pk])
    standing.sort(key=lambda each: (each.wall_time, each.pk))
    return Answer(number, question, standing, group.zone)


def _bearing_on(uid: UUID, revisions: QuerySet[AnswerRevision]) -> list[AnswerRevision]:
    """Return the revisions that stand, the one with this id if it has come before, and any that replace it."""
    return list(revisions.filter(Q(stands=True) | Q(uid=uid) | Q(replaces__icontains=str(uid))).order_by())


def history(revisions: Sequence[AnswerRevision], question: Question, zone: tzinfo | None = None) -> list[Version]:
    """Return an answer's versions, newest first, without the drafts that were merely typed onward."""

    def typed_onward(draft: AnswerRevision, after: AnswerRevision) -> bool:
        grew = "\n".join(after.values).startswith("\n".join(draft.values)) and after.comment.startswith(draft.comment)
        return grew and str(draft.uid) in after.replaces and after.wall_time - draft.wall_time < SITTING

    kept = [
        draft
        for draft, after in zip(revisions, [*revisions[1:], None], strict=False)
        if after is None or not typed_onward(draft, after)
    ]
    return [Version(revision, question, zone) for revision in reversed(kept)]
