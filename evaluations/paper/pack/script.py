"""What the facilitator's script says of each envelope."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from django.utils.translation import gettext as _

from evaluations.paper.envelopes import PaperEnvelope
from evaluations.paper.pack.order import Contents
from exercises.models import Group
from exercises.setup.agenda import planned_minutes
from injects.bulletins.outlook import Outlook, with_figures
from injects.common.formatting import utc
from injects.scenarios.conditions import ZONE_IN_TEXT
from injects.scenarios.keys import answer_key
from injects.scenarios.questions import Question, Settles
from injects.scenarios.scenario import ScriptedInject

ZONE_GAP = "________"


@dataclass(frozen=True)
class Step:
    envelope: PaperEnvelope
    groups: list[Group]
    minute: int  # Of the agenda.
    holds_at: datetime | None  # Where scenario time waits for the next envelope.
    guidance: str
    expected_action: str
    # Each with its keys, and the countries that share each key.
    questions: list[tuple[Question, list[tuple[str, list[Group]]]]]


def steps(contents: Contents) -> Iterator[Step]:
    scenario, printed = contents.exercise.scenario, {each.inject.pk for each in contents.envelopes}
    minute = 0
    for place, envelope in enumerate(contents.every_envelope):
        inject, round = envelope.inject, envelope.round
        if inject.pk in printed:
            scripted = scenario.as_played(scenario.injects[inject.position or 0])
            groups = [group for group in contents.every_group if inject.is_for(group)]
            # A reserve's key would depend on when it is opened.
            keyed = round and any(question.key for question in inject.content.questions)
            outlooks = dict(_outlooks(groups, contents.every_envelope[: place + 1])) if keyed else {}
            yield Step(
                envelope,
                groups,
                minute,
                holds_at=next(filter(None, (each.opens_at for each in contents.every_envelope[place + 1 :])), None),
                guidance=scripted.guidance,
                expected_action=scripted.expected_action,
                questions=[(question, _keys(question, outlooks)) for question in inject.content.questions],
            )
        minute += planned_minutes(round) if round else 0


def reactions(contents: Contents) -> Iterator[tuple[ScriptedInject, str]]:
    """Yield each inject that waits for a condition, with a gap to fill for the zone, and the condition in words."""
    scenario = contents.exercise.scenario
    for inject in contents.reactions:
        played = scenario.as_played(inject).reworded(lambda _role, text: ZONE_IN_TEXT.sub(ZONE_GAP, text))
        yield played, scenario.condition_text(inject)


def _outlooks(groups: Sequence[Group], opened: Sequence[PaperEnvelope]) -> Iterator[tuple[Group, Outlook]]:
    for group in groups:
        messages = (each.inject.content.bulletin for each in opened if each.inject.is_for(group))
        if outlook := group.outlook(with_figures(filter(None, messages))):
            yield group, outlook


def _keys(question: Question, outlooks: dict[Group, Outlook]) -> list[tuple[str, list[Group]]]:
    if question.key is None:
        return []
    sharing = defaultdict(list)
    for group, seen in outlooks.items():
        if question.key == Settles.IN_TIME and seen.first_wave:
            text = _("In time if its warning or advisory was before %(time)s") % {"time": utc(seen.first_wave.eta)}
        else:
            text = answer_key(question.key, seen).text
        sharing[text].append(group)
    return sorted(sharing.items(), key=lambda row: len(row[1]))
