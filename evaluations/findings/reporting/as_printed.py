"""Put generated text that nobody edited into the report's language. Typed text stays as it is."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace

from django.conf import settings
from django.utils import translation

from evaluations.common.results import Proposal
from evaluations.findings.observations import observations
from evaluations.findings.plan import PlanRow
from evaluations.findings.services import Reviewed, from_observation, same_in, uid_from
from evaluations.models.findings import Action
from exercises.record import Record
from injects.common.preferences import IN_FEET, reader_tag, tag_for


def findings_as_printed(record: Record, reviewed: Sequence[Reviewed]) -> list[Reviewed]:
    """Translate the unedited evidence of findings made from an observation. `review` translates the proposals."""
    sources = {uid_from(each): each for each in observations(record)}
    printed = list(reviewed)
    for place, each in enumerate(reviewed):
        if source := sources.get(each.row.uid):
            filled_in = set()
            for code, _name in settings.LANGUAGES:
                with translation.override(code):
                    filled_in.add(from_observation(source).evidence)
            if each.row.evidence in filled_in:
                printed[place] = replace(each, row=copy(each.row))
                printed[place].row.evidence = from_observation(source).evidence
    return printed


def plan_as_printed(record: Record, rows: Sequence[PlanRow], reviewed: Sequence[Reviewed]) -> list[PlanRow]:
    """Translate each action's issue and remedy, where they are still a copy of its proposed finding's words."""
    sources = {each.row.action_uid: each for each in reviewed if each.now}
    return [
        replace(row, action=_action(record, row.action, sources[row.action.uid])) if row.action.uid in sources else row
        for row in rows
    ]


def _action(record: Record, action: Action, source: Reviewed) -> Action:
    printed, now = copy(action), source.now
    assert now
    if source.stored_text and action.issue == source.stored_text:
        printed.issue = source.row.text
    elif action.issue != now.text.strip() and any(
        action.issue == each.text.strip() for each in _others(record, source)
    ):
        printed.issue = now.text.strip()
    if action.remedy not in ("", now.remedy) and (
        action.remedy in (source.stored_remedy, source.row.remedy)
        or any(action.remedy == each.remedy for each in _others(record, source))
    ):
        printed.remedy = now.remedy
    return printed


def _others(record: Record, source: Reviewed) -> Iterator[Proposal]:
    """Yield the same proposal in each other language.

    They come one at a time, since each means working out all the figures.
    """
    stored = source.stored_language or source.row.language
    tags = [stored, *(tag_for(code, feet=stored.endswith(IN_FEET)) for code, _name in settings.LANGUAGES)]
    for tag in dict.fromkeys(tags):
        if tag != reader_tag() and source.now and (proposal := same_in(record, tag, source.now)):
            yield proposal
