"""Each group's answers, with its country's key beside those that the figures settle."""

import re
from dataclasses import dataclass
from datetime import datetime

from exercises.asking import answers_of
from exercises.models import Group, Inject
from exercises.record import Record
from exercises.responses.answers import Answer, Version
from injects.scenarios.keys import Key, answer_key
from injects.scenarios.questions import Settles

# A longer answer would be a narrow column beside an empty box.
LONGEST_BESIDE_KEY = 120
SPACING = re.compile(r"[\r\n\t]|  ")


@dataclass(frozen=True)
class KeyedAnswer:
    """A group's answer, with the answer key if there is one."""

    answer: Answer
    key: Key | None
    # By then the group may have heard the others, and seen the reading aid.
    after_discussion: bool

    @property
    def agrees(self) -> bool | None:
        return self.key.agrees_with(self.answer.latest.reading) if self.key and self.answer.latest else None

    @property
    def has_key_beside(self) -> bool:
        length = sum(len(each.reading.text + each.revision.comment) for each in self.answer.versions)
        return self.key is not None and length <= LONGEST_BESIDE_KEY

    @property
    def plain(self) -> Version | None:
        """The answer's only version, if nothing need be said about it and any comment is running text."""
        only = self.answer.latest if len(self.answer.versions) == 1 else None
        if not only or not only.reading.text or only.reading.problem or only.revision.from_paper:
            return None
        return None if only.revision.comment and SPACING.search(only.reading.text + only.revision.comment) else only


def _changed_after(answer: Answer, closed: datetime | None) -> bool:
    revision = answer.latest.revision if answer.latest else None
    return bool(closed and revision and not revision.from_paper and revision.wall_time > closed)


def _stands(record: Record, group: Group, inject: Inject) -> bool:
    return any(release.inject == inject for release in record.releases_for(group))


def keyed_answers(record: Record, group: Group, inject: Inject, alerted_at: datetime | None) -> list[KeyedAnswer]:
    # Without the message itself, a key would come from the wrong one.
    outlook = record.outlook(group, inject) if _stands(record, group, inject) else None

    def key(settles: Settles | None) -> Key | None:
        return answer_key(settles, outlook, alerted_at) if settles and outlook else None

    round = record.round_of(inject)
    closed = round.revealed_at if round else None
    return [
        KeyedAnswer(
            answer,
            key=key(answer.question.key) if answer.asked else None,
            after_discussion=_changed_after(answer, closed),
        )
        for answer in answers_of(record, group, inject)
    ]


def answer_sheet(record: Record, group: Group, alerted_at: datetime | None) -> list[tuple[Inject, list[KeyedAnswer]]]:
    """Return a group's answers by inject. A recalled inject appears only if the group had written something for it."""
    injects = dict.fromkeys(release.inject for release in record.all_releases if record.has(group, release))
    sheet = ((inject, keyed_answers(record, group, inject, alerted_at)) for inject in injects)
    return [
        (inject, answers)
        for inject, answers in sheet
        if answers and (_stands(record, group, inject) or any(each.answer.latest for each in answers))
    ]
