"""Who said what to a closed question, for the projector's report-back."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import time
from decimal import Decimal

from django.utils.translation import gettext as _

from exercises.chain.lateness import latest_bulletin
from exercises.common.reading_aid import aid_is_due
from exercises.models import Group, Round
from exercises.record import Record
from exercises.responses.answers import Answer, Version
from injects.scenarios.keys import Key, answer_key
from injects.scenarios.questions import Kind, Question, Settles
from injects.vocabulary import level_rank

# With more choices than this, those that nobody made share a line.
MAX_EMPTY_BARS = 4
# With more names than this, a choice that nearly all made lists those that did not.
MAX_NAMES = 12


@dataclass(frozen=True)
class Voice:
    """One group, wherever the chart names it."""

    group: Group
    versions: list[Version]  # Several if its devices disagree.
    is_late: bool  # Given after discussion, when it may have heard the others and seen the reading aid.
    key: Key | None

    @property
    def is_divided(self) -> bool:
        return len({frozenset(version.revision.values) for version in self.versions}) > 1

    @property
    def agrees(self) -> bool | None:
        if self.key is None or self.is_late or self.is_divided:
            return None
        return self.key.agrees_with(self.versions[0].reading)


@dataclass(frozen=True)
class Bar:
    value: str
    label: str
    voices: list[Voice]
    all_but: list[Voice] | None = None  # The others who answered, where it is shorter to name those.

    @property
    def named(self) -> list[Voice]:
        return self.voices if self.all_but is None else self.all_but


@dataclass(frozen=True)
class AnswerChart:
    bars: list[Bar]
    unchosen: list[str]
    voices: list[Voice]
    asked: int

    @property
    def comments(self) -> list[tuple[Group, str]]:
        said = ((voice.group, version.revision.comment) for voice in self.voices for version in voice.versions)
        return [(group, comment) for group, comment in dict.fromkeys(said) if comment]

    @property
    def has_marks(self) -> bool:
        return any(voice.agrees is not None for voice in self.voices)

    @property
    def has_late(self) -> bool:
        return any(voice.is_late for voice in self.voices)

    @property
    def has_divided(self) -> bool:
        return any(voice.is_divided for voice in self.voices)


def answer_chart(record: Record, round: Round, answers: Sequence[tuple[Group, Answer]]) -> AnswerChart:
    """Chart the answers of the groups that were asked the round's projected question."""
    question = round.inject.content.questions[round.slide - 1]
    voices = [_voice(record, round, group, answer) for group, answer in answers if answer.latest]
    bars = _choices(question, voices) if question.options else _figures(voices)
    if commenting := [voice for voice in voices if not any(each.revision.values for each in voice.versions)]:
        bars.append(Bar("", _("Only a comment"), commenting))
    if len(question.options) <= MAX_EMPTY_BARS or not voices:
        return AnswerChart(bars, [], voices, len(answers))
    # The three alerts always have a bar, as the scale against which the others are read.
    drawn = [bar for bar in bars if bar.voices or (question.kind == Kind.ALERT_LEVEL and level_rank(bar.value))]
    return AnswerChart(drawn, [bar.label for bar in bars if bar not in drawn], voices, len(answers))


def _voice(record: Record, round: Round, group: Group, answer: Answer) -> Voice:
    # Where there is paper, the other versions are earlier ones, not rivals.
    has_paper = any(version.revision.from_paper for version in answer.versions)
    versions = answer.versions[:1] if has_paper else answer.versions
    latest = versions[0].revision
    is_late = bool(round.revealed_at and not latest.from_paper and latest.wall_time > round.revealed_at)
    return Voice(group, versions, is_late, _key(record, round, group, answer.question))


def _key(record: Record, round: Round, group: Group, question: Question) -> Key | None:
    """Return a group's right answer, if it has its reading aid and the room has had all its messages."""
    # Whether an alert was in time may need the waves, which no push may fit.
    if question.key in (None, Settles.IN_TIME) or not (latest := latest_bulletin(record, group)):
        return None
    if not aid_is_due(record.exercise, record.round_of(latest.inject)):
        return None
    if any(each.inject.written.bulletin and each not in record.public_releases for each in record.releases_for(group)):
        return None
    outlook = record.outlook(group, round.inject)
    return answer_key(question.key, outlook) if question.key and outlook else None


def _choices(question: Question, voices: list[Voice]) -> list[Bar]:
    """Return a bar for each choice: in the question's order, or the commonest first where several may be ticked."""
    bars, has_several = [], question.kind == Kind.MANY_CHOICES
    for value, label in question.options.items():
        chose = [voice for voice in voices if any(value in each.revision.values for each in voice.versions)]
        is_usual = has_several and len(chose) > max(MAX_NAMES, len(voices) * 0.75)
        choosers = {voice.group for voice in chose}
        bars.append(Bar(value, label, chose, [v for v in voices if v.group not in choosers] if is_usual else None))
    return sorted(bars, key=lambda bar: -len(bar.voices)) if has_several else bars


def _figures(voices: list[Voice]) -> list[Bar]:
    """Return a bar for each time or number, from the least, and then for whatever else was typed."""
    given: dict[tuple[float, str], dict[Group, Voice]] = defaultdict(dict)
    for voice in voices:
        for version in voice.versions:
            if version.revision.values:
                given[_figure(version)][voice.group] = voice
    return [Bar("", label, list(given[place, label].values())) for place, label in sorted(given)]


def _figure(version: Version) -> tuple[float, str]:
    """Return where an answer stands among the others, and its label. A local time joins the same one in UTC."""
    reading = version.reading
    if isinstance(reading.value, time) and version.moment:
        return version.moment.timestamp(), f"{reading.value:%H:%M} UTC"
    return float(reading.value if isinstance(reading.value, Decimal) else "inf"), reading.text
