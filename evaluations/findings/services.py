"""Findings: proposed by the figures or written by a person, and printed only once a person accepts them."""

import re
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Any
from uuid import UUID, uuid5

from django.db import transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from evaluations.common.results import Proposal, Subject, Verdict
from evaluations.findings.edits import fingerprint, lines, save_row, stored
from evaluations.measures import MEASURES
from evaluations.models.findings import Action, Finding, Observation
from exercises.common.labels import inject_name
from exercises.locks import lock_exercise
from exercises.models import Exercise, Group
from exercises.record import Record
from injects.common.formatting import utc
from injects.vocabulary import Level

State = Finding.State
# Raise it when proposals are reworded, so that findings accepted in the earlier words do not show as changed.
EDITION = 1


@dataclass(frozen=True)
class Reviewed:
    """A finding beside what the figures say now."""

    row: Finding
    now: Proposal | None = None
    is_stale: bool = False
    # Set where the row has been put into the reader's language, or into today's wording.
    stored_language: str = ""
    stored_text: str = ""
    stored_remedy: str = ""

    @property
    def is_accepted(self) -> bool:
        return self.row.state == State.ACCEPTED

    @property
    def is_waiting(self) -> bool:
        return self.row.state == State.PROPOSED

    @property
    def for_group_alone(self) -> bool:
        """Whether it was proposed for one group's own report only.

        The figures propose several for each group, which would swamp the report of the whole exercise.
        """
        return bool(self.row.group_id and self.row.figures)

    @property
    def is_gone(self) -> bool:
        """Whether the figures once proposed it, and no longer do."""
        return self.is_stale and not self.now

    @property
    def subject(self) -> Subject:
        return self.now.subject if self.now else Subject.OBSERVED

    @property
    def evidence(self) -> list[str]:
        return self.row.evidence.splitlines() if self.row.figures else lines(self.row.evidence)

    @property
    def points(self) -> list[str]:
        """The evidence as it is shown: a finding that names one group need not label its evidence with it too."""
        if not (self.now and self.now.reach == 1 and self.evidence):
            return self.evidence
        first, *rest = self.evidence
        name, _colon, fact = first.partition(": ")
        is_named = re.match(rf"(\w+ |\w’)?{re.escape(name.strip())}\b", self.row.text)
        is_alone = not any(": " in piece for piece in rest)
        return [fact, *rest] if is_named and is_alone and fact[:1].isupper() else self.evidence

    @property
    def figures(self) -> str:
        """The fingerprint of the current proposal.

        A page posts it back, so that nobody accepts figures that they have not seen.
        """
        return _fingerprint(self.now) if self.now else ""


def proposed(record: Record) -> list[Proposal]:
    """Return the findings that all the measures propose now."""
    return [proposal for name in MEASURES for proposal in _proposed_by(record, name)]


def _proposed_by(record: Record, name: str) -> list[Proposal]:
    def named(proposal: Proposal) -> Proposal:
        return replace(proposal, key=f"{name}:{proposal.key}", parts=tuple(map(named, proposal.parts)))

    def gather() -> list[Proposal]:
        return list(map(named, MEASURES[name].proposals(record)))

    return record.shared(("proposed", name, translation.get_language()), gather)


def review(record: Record, proposals: Sequence[Proposal]) -> list[Reviewed]:
    """Pair each finding with what the figures propose now.

    It saves nothing. People's own findings come first, then the proposals in their order, then those no longer proposed
    that a person took up.
    """
    rows = {row.uid: row for row in stored(record, Finding)}
    current = _by_uid(record.exercise, _as_taken_up(record, proposals))
    found = [Reviewed(row) for row in rows.values() if not row.figures]
    for uid, proposal in current.items():
        row = rows.get(uid) or Finding(exercise=record.exercise, uid=uid, group=proposal.group)
        if not row.pk or row.figures:
            found.append(_review_against(record, row, proposal))
    gone = (row for row in rows.values() if row.figures and row.uid not in current)
    return found + [Reviewed(row, is_stale=True) for row in gone if row.state == State.ACCEPTED or row.is_reworded]


def accepted(reviewed: Sequence[Reviewed], group: Group | None) -> list[Reviewed]:
    """Return the accepted findings of the group's report, or of the whole exercise's."""
    return [each for each in concerning(reviewed, group) if each.is_accepted]


def concerning(reviewed: Sequence[Reviewed], group: Group | None) -> list[Reviewed]:
    """Return the findings, in any state, that belong to the group's report or to the whole exercise's."""
    return [each for each in reviewed if (each.row.group_id == group.pk if group else not each.for_group_alone)]


def _uid(exercise: Exercise, proposal: Proposal) -> UUID:
    return uuid5(exercise.pk, f"{proposal.key} {proposal.group.pk if proposal.group else ''}")


def _by_uid(exercise: Exercise, proposals: Sequence[Proposal]) -> dict[UUID, Proposal]:
    return {_uid(exercise, each): each for each in proposals}


def _with_parts(proposals: Sequence[Proposal]) -> list[Proposal]:
    return [each for whole in proposals for each in (whole, *whole.parts)]


def _as_taken_up(record: Record, proposals: Sequence[Proposal]) -> list[Proposal]:
    """Return the proposals, with a merged one in its parts if somebody has already dealt with one of those.

    Their decision, wording and action then stand, and nothing is proposed twice.
    """
    taken = {row.uid for row in stored(record, Finding) if row.state != State.PROPOSED or row.is_reworded}
    found: list[Proposal] = []
    for whole in proposals:
        apart = [part for part in whole.parts if _uid(record.exercise, part) in taken]
        found += whole.parts if apart and _uid(record.exercise, whole) not in taken else [whole, *apart]
    return found


def _fingerprint(proposal: Proposal) -> str:
    return fingerprint(proposal.verdict, proposal.text, *proposal.evidence)


def _review_against(record: Record, row: Finding, proposal: Proposal) -> Reviewed:
    if row.state != State.ACCEPTED and not row.is_reworded:
        for name, value in (_fields_from(proposal) | _wording(proposal)).items():
            setattr(row, name, value)
    is_same_language = row.language == translation.get_language()
    if is_same_language and _fingerprint(proposal) == row.figures:
        return Reviewed(row, proposal)
    then = proposal if is_same_language else proposed_in(record, row.language).get(row.uid)
    if then is None or not (_fingerprint(then) == row.figures or _is_only_reworded(record, row, then)):
        return Reviewed(row, proposal, is_stale=True)
    # The same figures in this reader's words, around whatever a person typed.
    read = copy(row)
    fresh = _fields_from(proposal) | ({"text": proposal.text.strip()} if row.text == row.proposed_text else {})
    for name, value in fresh.items():
        setattr(read, name, value)
    return Reviewed(read, proposal, stored_language=row.language, stored_text=row.text, stored_remedy=row.remedy)


def _is_only_reworded(record: Record, row: Finding, proposal: Proposal) -> bool:
    """Return whether a finding in an earlier edition's words has the same numbers, groups and levels as evidence."""
    if row.edition == EDITION or row.proposed_verdict != proposal.verdict:
        return False
    with translation.override(row.language):
        names = [*map(str, record.groups.values()), *map(str, Level.labels)]

    def facts(evidence: str) -> tuple[list[int], list[str]]:
        numbers = filter(None, map(int, re.findall(r"[0-9]{1,9}", evidence)))
        return list(numbers), [name for name in names if name in evidence]

    return facts(row.evidence) == facts("\n".join(proposal.evidence))


def proposed_in(record: Record, language: str) -> dict[UUID, Proposal]:
    """Return the proposals, by uid, as worded in a language.

    Another language has other words for the same figures, so a finding is checked in the one it was accepted in.
    """
    with translation.override(language):
        return record.shared(
            ("proposed in", language),
            lambda: _by_uid(record.exercise, _with_parts(proposed(_record_in_language(record)))),
        )


def same_in(record: Record, language: str, proposal: Proposal) -> Proposal | None:
    """Return the same proposal in another language, working out only the measure that proposed it."""
    name = proposal.key.partition(":")[0]
    with translation.override(language):
        others = _proposed_by(_record_in_language(record), name) if name in MEASURES else []
    return next(
        (each for each in _with_parts(others) if (each.key, each.group) == (proposal.key, proposal.group)), None
    )


def _record_in_language(record: Record) -> Record:
    """Return a separate record for the active language, since a record caches translated text."""
    return record.shared(("record in", translation.get_language()), lambda: Record(record.exercise))


def _fields_from(proposal: Proposal) -> dict[str, Any]:
    return {
        "figures": _fingerprint(proposal),
        "language": translation.get_language(),
        "edition": EDITION,
        "proposed_text": proposal.text.strip(),
        "proposed_verdict": proposal.verdict,
        "evidence": "\n".join(" ".join(piece.split()) for piece in proposal.evidence),
        "remedy": proposal.remedy,
    }


def _wording(proposal: Proposal) -> dict[str, Any]:
    return {"text": proposal.text.strip(), "verdict": proposal.verdict}


@transaction.atomic
def accept(
    exercise: Exercise, proposals: Sequence[Proposal], seen: Mapping[UUID, str], objective: UUID | None = None
) -> int:
    """Accept findings, or refresh stale ones, and return how many were skipped because their figures have changed.

    `seen` has the figures that the page showed for each.
    """
    lock_exercise(exercise.pk)
    chosen = [each for each in review(Record(exercise), proposals) if each.row.uid in seen]
    # A person's wording may quote the old figures, so only they can bring it up to date.
    ready = [
        each for each in chosen if each.figures == seen[each.row.uid] and not (each.is_stale and each.row.is_reworded)
    ]
    for each in ready:
        row, before = each.row, each.stored_text or each.row.text
        if each.now and each.is_stale:
            for name, value in (_fields_from(each.now) | _wording(each.now)).items():
                setattr(row, name, value)
        row.state, row.objective = State.ACCEPTED, objective or row.objective
        row.save()
        reword_action(row, before)
    return len(seen) - len(ready)


def reword_action(finding: Finding, before: str) -> None:
    """Copy a finding's new text to its action's issue, unless somebody has rewritten the issue."""
    if finding.text != before:
        made = Action.objects.filter(exercise_id=finding.exercise_id, uid=finding.action_uid, issue=before)
        made.update(issue=finding.text)


@transaction.atomic
def save_as_shown(exercise: Exercise, proposals: Sequence[Proposal], uid: UUID) -> None:
    """Save a stored finding as the page shows it, ahead of an edit.

    A proposal is shown with today's wording and in the reader's language, so an edit must start from that too.
    """
    lock_exercise(exercise.pk)
    for each in review(Record(exercise), proposals):
        if each.row.uid == uid and each.row.pk:
            each.row.save()
            reword_action(each.row, each.stored_text or each.row.text)


def fields_to_save(each: Reviewed, text: str, verdict: str) -> dict[str, Any]:
    """Return the other fields to save with a finding's wording.

    They hold today's figures, or none where the figures no longer propose it.
    """
    if each.now:
        untouched = (text, verdict) == (each.row.proposed_text, each.row.proposed_verdict)
        return _fields_from(each.now) | (_wording(each.now) if untouched else {})
    own = dict.fromkeys(["figures", "language", "proposed_text", "proposed_verdict"], "")
    return own | {"evidence": ""} if each.row.figures else own


def orphan(record: Record, uid: UUID) -> Finding:
    """Return the stored row, or a blank one, for a proposal that vanished before it was accepted."""
    rows = (row for row in stored(record, Finding) if row.uid == uid)
    return next(rows, Finding(exercise=record.exercise, uid=uid))


def set_aside(each: Reviewed, *, dismissed: bool) -> None:
    """Take a finding out of the report: dismiss it, or put it back among those to review. Its wording stays."""
    save_row(each.row, state=State.DISMISSED if dismissed else State.PROPOSED, pinned_at=None)


def pin(exercise: Exercise, uid: UUID, *, first: bool) -> None:
    """Put an accepted finding ahead of all the others, or back in its place."""
    accepted_row = Finding.objects.filter(exercise=exercise, uid=uid, state=State.ACCEPTED)
    accepted_row.update(pinned_at=timezone.now() if first else None)


@transaction.atomic
def reopen_for_groups(exercise: Exercise) -> None:
    """Put every group's accepted proposals back for review, except those that somebody has since reworded."""
    lock_exercise(exercise.pk)
    rows = Finding.objects.filter(exercise=exercise, state=State.ACCEPTED).exclude(group=None).exclude(figures="")
    rows.filter(pk__in=[row.pk for row in rows if not row.is_reworded]).update(state=State.PROPOSED, pinned_at=None)


def uid_from(observation: Observation) -> UUID:
    """Return the uid of the finding that is made from this observation."""
    return uuid5(observation.uid, "finding")


def from_observation(observation: Observation) -> Finding:
    """Build an unsaved finding from an observation."""
    time = utc(observation.scenario_time)
    if observation.after_end:
        evidence = _("Noted by an evaluator after the exercise.")
    else:
        evidence = _("Observed by an evaluator at %(time)s, scenario time.") % {"time": time}
    return Finding(
        exercise_id=observation.exercise_id,
        uid=uid_from(observation),
        verdict=observation.kind if observation.kind in Verdict.values else "",
        text=observation.text,
        evidence=f"{evidence} {inject_name(observation.inject)}" if observation.inject else evidence,
        objective=observation.objective,
        group_id=observation.group_id,
    )
