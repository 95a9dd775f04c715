"""A simulated evaluator, so that a rehearsal's report shows every section. It overwrites nothing a person wrote."""

from datetime import date, timedelta
from uuid import uuid5

from django.db import transaction
from django.utils.translation import gettext as _

from evaluations.common.results import Subject
from evaluations.findings.assessment import Findings, assess
from evaluations.findings.edits import save_row
from evaluations.findings.objectives import objectives
from evaluations.findings.observations import observations, save_observation
from evaluations.findings.ranking import ranked
from evaluations.findings.ratings import summary_of
from evaluations.findings.services import Reviewed, accept, accepted, from_observation, proposed, review, uid_from
from evaluations.models.findings import Action, Finding, Objective, Observation, Rating
from exercises.locks import lock_exercise
from exercises.models import Exercise
from exercises.record import Record
from exercises.responses.entries import Envelope
from injects.geography.names import fold

MAX_ACTIONS = 5
SHORTEST_TELLING_WORD = 5


@transaction.atomic
def play(exercise: Exercise) -> None:
    """Write simulated observations, findings, ratings, summaries and actions for the exercise."""
    lock_exercise(exercise.pk)
    if not objectives(Record(exercise)):
        text = _("Simulated: receive each message, decide what it means, and act in time.")
        save_row(Objective(exercise=exercise, uid=uuid5(exercise.pk, "objective"), text=text, position=0))
    _observe(Record(exercise))
    _accept(Record(exercise))
    record = Record(exercise)
    reviewed = review(record, proposed(record))
    for each in assess(record, reviewed, None).objectives:
        if not each.rating.pk:
            save_row(each.rating, letter=_letter(each.findings), analysis=_analysis(each.findings))
    for group in (None, *record.groups.values()):
        if not (summary := summary_of(record, group)).pk:
            save_row(summary, text=_summary(Findings(accepted(reviewed, group))))
            if group is None:
                strength = _("Simulated: groups agreed early on who would decide and who would record.")
                improvement = _("Simulated: contact lists were out of date.")
                save_row(summary, strengths=strength, improvements=improvement)
    today = record.anchor.wall_time.date()
    improvements = Findings(ranked(accepted(reviewed, None))).improvements
    for place, found in enumerate(improvements[:MAX_ACTIONS]):
        _plan(found, today, place)


def _observe(record: Record) -> None:
    notes = [
        (Observation.Kind.STRENGTH, _("Simulated: the group agreed at once who would decide and who would record.")),
        (Observation.Kind.IMPROVEMENT, _("Simulated: the group's list of people to call was out of date.")),
        (Observation.Kind.NOTE, _("Simulated: the group read the message aloud before discussing it.")),
    ]
    aims, groups = objectives(record), list(record.groups.values())
    for place, (kind, text) in enumerate(notes if record.releases else []):
        release = record.releases[min(place, len(record.releases) - 1)]
        players = [group for group in groups if release.inject.is_for(group)]
        envelope = Envelope(uuid5(record.exercise.pk, kind), arrived_at=release.wall_time + timedelta(seconds=2))
        tied = {"objective": aims[place % len(aims)].uid, "group": players[place % len(players)] if players else None}
        save_observation(
            record.exercise, envelope, _("Simulated evaluator"), release.inject_id, kind=kind, text=text, **tied
        )


def _accept(record: Record) -> None:
    for row in observations(record):
        if row.kind != Observation.Kind.NOTE and row.uid == uuid5(record.exercise.pk, row.kind):
            finding = from_observation(row)
            finding.state = Finding.State.ACCEPTED
            save_row(finding)
    proposals = proposed(record)
    waiting = [each for each in review(record, proposals) if each.is_waiting]
    nearest = {each.row.uid: _nearest(objectives(record, each.row.group), each.row.text) for each in waiting}
    for aim in (*objectives(record), None):
        seen = {each.row.uid: each.figures for each in waiting if nearest[each.row.uid] is aim}
        accept(record.exercise, proposals, seen, aim.uid if aim else None)


def _nearest(aims: list[Objective], text: str) -> Objective | None:
    """Return the objective that shares most words with the text, if any shares one."""

    def stems(words: str) -> set[str]:
        return {word[:SHORTEST_TELLING_WORD] for word in fold(words).split() if len(word) >= SHORTEST_TELLING_WORD}

    sharing = [aim for aim in aims if stems(aim.text) & stems(text)]
    return max(sharing, key=lambda aim: len(stems(aim.text) & stems(text)), default=None)


def _letter(findings: Findings) -> str:
    count = len(findings.improvements)
    return Rating.Letter.P if count == 0 else Rating.Letter.S if count <= 2 else Rating.Letter.M


def _counts(findings: Findings) -> dict[str, int]:
    return {"strengths": len(findings.strengths), "improvements": len(findings.improvements)}


def _analysis(findings: Findings) -> str:
    return _(
        "Simulated: rated by counting its findings (strengths: %(strengths)d; areas for improvement: "
        "%(improvements)d). An evaluator would say here what happened, and why."
    ) % _counts(findings)


def _summary(findings: Findings) -> str:
    return _(
        "Simulated: this was a rehearsal, and nobody took part. A simulated evaluator accepted every finding "
        "(strengths: %(strengths)d; areas for improvement: %(improvements)d). After a real exercise, the "
        "evaluators' account of the day goes here."
    ) % _counts(findings)


def _plan(found: Reviewed, today: date, place: int) -> None:
    """Plan an action for a finding. The weightier its place, the sooner it is due."""
    finding = found.row
    owners = {
        Subject.LIVES: [_("National tsunami warning centres"), _("National disaster offices")],
        Subject.WORD: [_("Communications officers")],
        Subject.PROCEDURE: [_("Heads of the duty desks")],
    }.get(found.subject, [_("National disaster offices")])
    remedy = finding.remedy or _("Review the procedure, and test it before the next exercise.")
    if finding.uid == uid_from(Observation(uid=uuid5(finding.exercise_id, Observation.Kind.IMPROVEMENT))):
        remedy = _("Ring every number on the call list, correct it, and do so again each quarter.")
    month = today.replace(day=1) + timedelta(days=31 * (place + 2))
    action = Action(
        exercise_id=finding.exercise_id,
        uid=finding.action_uid,
        objective=finding.objective,
        group_id=finding.group_id,
        issue=finding.text,
        remedy=remedy,
        owner=owners[place % len(owners)],
        contact=_("Simulated: duty officer"),
        starts_on=today + timedelta(days=7),
        due_on=month.replace(day=1) - timedelta(days=1),
    )
    save_row(action)
