"""Choose what the brief holds, so that it fits its pages whatever was typed. Heights are in millimetres."""

from datetime import date
from functools import partial
from itertools import accumulate
from math import inf

from django.template.loader import render_to_string
from django.utils.functional import cached_property
from django.utils.html import strip_tags
from django.utils.translation import gettext as _

from evaluations.documents.edition import Edition
from evaluations.findings.plan import plan_rows
from evaluations.findings.ranking import leading
from evaluations.findings.ratings import summary_of
from evaluations.findings.reporting.as_printed import findings_as_printed, plan_as_printed
from evaluations.findings.reporting.masking import without_other_groups
from evaluations.findings.services import accepted, proposed, review
from evaluations.report.brief.coasts import by_country
from evaluations.report.brief.outcome_map import OutcomeMap, has_a_map
from evaluations.report.brief.rows import (
    LINE,
    ActionRow,
    FindingRow,
    ScoreRow,
    action_row,
    finding_row,
    height_of,
    score_row,
)
from evaluations.report.brief.scorecard import footnote, scores, starred
from evaluations.report.brief.type_size import Column
from evaluations.report.brief.verdict import computed_verdict
from exercises.common.labels import part_title
from exercises.models import Status
from exercises.record import Record

FEW_GROUPS, SOME_GROUPS = 6, 20  # Up to these, the brief has two pages and three. With more, four.
MAX_ACTIONS, LEAST_ACTIONS = 10, 3
EVIDENCE_FOR_ACTIONS = ((3, 5), (2, 5), (1, 3))  # So many pieces for each finding, if so many actions still fit.
TITLE, VERDICT, TEXT, NOTE = Column(174, 18, bold=True), Column(162, 13, bold=True), Column(174, 9), Column(174, 8)
TITLE_LINE, VERDICT_LINE = 7.8, 6.0
FIXED_HEAD = 19  # The heading, and the space around the title and the verdict.
HEADING, TABLE_HEAD, TRACK_ROW, LEGEND, COUNT_OF_MORE = 11, 6, 6, 13, 6
LOWEST_LONE_MAP, LOWEST_MAP, TALLEST_MAP = 45, 65, 120
LOST_AT_A_BREAK, SPARE = 14, 8


class Brief:
    """The contents of a brief, in the active language."""

    def __init__(self, record: Record, edition: Edition) -> None:
        self._record, self._only = record, edition.only
        self._width, self._page = edition.text_area
        self._mask = partial(without_other_groups, record=record, only=edition.only)
        self._reviewed = findings_as_printed(record, review(record, proposed(record)))
        self._accepted = accepted(self._reviewed, edition.only)
        self._scores = scores(record, edition.only) if record.releases else []
        self._coasts = by_country(record, [each.coast for each in self._scores])
        self._plan = plan_as_printed(record, plan_rows(record, edition.only), self._reviewed)
        self.title = TITLE.clip(record.exercise.name, 2)
        self.scorecard_note = footnote(self._scores)
        # A long scorecard goes last, or it would bury what is to be done.
        self.scorecard_leads = len(self._scores) <= FEW_GROUPS
        self._leading = leading(self._accepted)
        self.more_findings = len(self._accepted) - len(self._leading)

    @cached_property
    def verdict(self) -> str:
        typed = summary_of(self._record, self._only).verdict
        return VERDICT.clip(self._mask(typed) or computed_verdict(self._record, self._only), 12)

    @cached_property
    def overall_verdict(self) -> str:
        """In a group's own copy, what the evaluators wrote of the whole exercise, unless it judges another group."""
        typed = summary_of(self._record).verdict
        return TEXT.clip(typed, 8) if self._only and self._mask(typed) == typed else ""

    @cached_property
    def scenario_title(self) -> str:
        scenario = self._record.exercise.scenario
        title = part_title(scenario, self._only.part) if self._only else scenario.title
        return "" if title in self._record.exercise.name else TEXT.clip(title, 1)

    @cached_property
    def cautions(self) -> list[str]:
        """What a reader must know before trusting the figures."""
        exercise, scenario = self._record.exercise, self._record.exercise.scenario
        cautions = [
            (
                exercise.simulated,
                _("SIMULATED: a program made up every decision, finding and action. No country took part."),
            ),
            (exercise.status != Status.ENDED, _("Interim: the exercise had not ended when this was made.")),
            (scenario.illustrative and not scenario.computed, _("Its wave figures are illustrative.")),
        ]
        return [text for applies, text in cautions if applies]

    @cached_property
    def map(self) -> OutcomeMap | None:
        return OutcomeMap(self._record, self._coasts, self._map_height / self._width) if self._map_height else None

    @cached_property
    def tracks(self) -> list[tuple[str, list[ScoreRow]]]:
        """The scorecard's rows that fit, under each track's title if there are several."""
        room = self._room_after_first_page - self._scorecard_frame - self._actions_height(LEAST_ACTIONS)
        rows = self._score_rows if self.scorecard_leads else self._score_rows[: _fitting(self._score_rows, room)]
        scenario = self._record.exercise.scenario
        return [
            (
                TEXT.clip(part_title(scenario, part), 1) if len(self._parts) > 1 else "",
                [row for row in rows if row.score.group.part == part],
            )
            for part in sorted({row.score.group.part for row in rows})
        ]

    @property
    def more_groups(self) -> int:
        return len(self._scores) - sum(len(rows) for _title, rows in self.tracks)

    @property
    def are_countries(self) -> bool:
        return all(each.group.territory and not each.group.name for each in self._scores)

    @cached_property
    def findings(self) -> list[FindingRow]:
        """The leading findings, with as much of their evidence as leaves room for the actions."""
        for pieces, actions in EVIDENCE_FOR_ACTIONS if self.scorecard_leads else ():
            rows = self._finding_rows(pieces)
            if _findings_height(rows) + self._actions_height(actions) <= self._room_after_first_page:
                return rows
        return self._finding_rows(0)

    @cached_property
    def actions(self) -> list[ActionRow]:
        room = self._room_after_first_page - self._actions_height(0) - TABLE_HEAD
        if self.scorecard_leads:
            room -= _findings_height(self.findings)
        else:
            room -= self._scorecard_frame + sum(height_of(rows) for _title, rows in self.tracks)
        return self._action_rows[: max(1, _fitting(self._action_rows, room))]

    @property
    def more_actions(self) -> int:
        return len(self._plan) - len(self.actions)

    @property
    def is_shortened(self) -> bool:
        texts = [text for row in self.findings for text in (row.text, *row.evidence)]
        texts += [text for row in self.actions for text in (row.text, row.issue, row.owner)]
        return any(text.endswith("…") for text in texts)

    @cached_property
    def _action_rows(self) -> list[ActionRow]:
        """The open actions: those of the three findings, and then the soonest due."""
        numbers = {each.row.action_uid: number for number, each in enumerate(self._leading, 1)}
        still_open = [row.action for row in self._plan if row.action.is_open]
        still_open.sort(key=lambda action: (numbers.get(action.uid, inf), action.due_on or date.max))
        return [
            action_row(action, self._mask, numbers.get(action.uid), names_group=not self._only)
            for action in still_open[:MAX_ACTIONS]
        ]

    @cached_property
    def _score_rows(self) -> list[ScoreRow]:
        stars = starred(self._scores)
        return [score_row(each, "*" if each.group in stars else "") for each in self._scores]

    @cached_property
    def _parts(self) -> set[int]:
        return {each.group.part for each in self._scores}

    @property
    def _head_height(self) -> float:
        real_events = render_to_string("real_events/finding.html", {"record": self._record, "only": self._only})
        notes = [self.scenario_title, " ".join(self.cautions), self.overall_verdict]
        lines = 1 + bool(self._only) + sum(map(TEXT.lines, notes)) + 2 * bool(self.overall_verdict)
        if words := " ".join(strip_tags(real_events).split()):
            lines += 3 + TEXT.lines(words)
        large = TITLE.lines(self.title) * TITLE_LINE + VERDICT.lines(self.verdict) * VERDICT_LINE
        return FIXED_HEAD + large + lines * (LINE + 0.5)

    @property
    def _scorecard_frame(self) -> float:
        """The height of all of the scorecard but its rows."""
        if not self._scores:
            return 0
        tracks = len(self._parts) * TRACK_ROW if len(self._parts) > 1 else 0
        more = 0 if self.scorecard_leads else COUNT_OF_MORE
        return HEADING + TABLE_HEAD + tracks + more + NOTE.lines(self.scorecard_note) * LINE + 2

    def _finding_rows(self, pieces: int) -> list[FindingRow]:
        return [finding_row(each, self._mask, pieces, names_group=not self._only) for each in self._leading]

    def _actions_height(self, count: int) -> float:
        rows = self._action_rows[:count]
        return HEADING + TABLE_HEAD * bool(rows) + height_of(rows) + 2 * COUNT_OF_MORE

    @cached_property
    def _first_page(self) -> float:
        """The height of what shares the first page with the map."""
        if not self.scorecard_leads:
            return self._head_height + _findings_height(self.findings)
        return self._head_height + self._scorecard_frame + height_of(self._score_rows)

    @cached_property
    def _map_height(self) -> float:
        """The map takes what the first page has left."""
        if not has_a_map(self._coasts):
            return 0
        left = self._page - self._first_page - LEGEND
        if self.scorecard_leads and not (self._leading or self._action_rows):
            # Two lines that say "none" do not earn a page.
            beside = left - 2 * (HEADING + LINE)
            if beside >= LOWEST_LONE_MAP:
                return min(beside, TALLEST_MAP)
        return min(max(left, LOWEST_MAP), TALLEST_MAP)

    @property
    def _room_after_first_page(self) -> float:
        """The room for the actions, and for the findings or the scorecard, whichever is not on the first page."""
        later_pages = 1 + (len(self._scores) > FEW_GROUPS) + (len(self._scores) > SOME_GROUPS)
        overflow = max(0, self._first_page + self._map_height + LEGEND * bool(self._map_height) - self._page)
        breaks = later_pages - 1 + (overflow > 1)
        return later_pages * self._page - overflow - breaks * LOST_AT_A_BREAK - SPARE


def _findings_height(rows: list[FindingRow]) -> float:
    return HEADING + height_of(rows) + COUNT_OF_MORE


def _fitting(rows: list[ScoreRow] | list[ActionRow], room: float) -> int:
    """Return how many of the rows fit in a height."""
    return sum(bottom <= room for bottom in accumulate(row.height for row in rows))
