"""Carry an author's work over from a made scenario to one written afresh.

The product stores each text that it writes with both translations, and an edit leaves them behind. So a text that
lacks one is the author's. One that the author has also translated twice cannot be told from ours, and is replaced.
"""

from collections.abc import Iterator, Sequence
from math import inf
from typing import Any

from django.utils import translation
from django.utils.translation import gettext as _

from injects.bulletins.bulletin import MessageKind
from injects.making.texts.overview import title_patterns
from injects.making.texts.reactions import reactions
from injects.making.texts.reserves import reserves
from injects.making.texts.rounds import rumours_title
from injects.scenarios.editing import with_fields
from injects.scenarios.questions import Question
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.scenarios.translating import with_translations_of, without_leftovers
from injects.translations import LANGUAGES, by_text, key_of, texts_in

TEXTS = ("title", "sender", "body", "guidance", "expected_action")
DETAILS = ("summary", "credit", "method")
DUMMY, START, FINAL = "dummy", "start", "final"


class _Script:
    """One track of a scenario, with what the product wrote told from what its author did."""

    def __init__(self, scenario: Scenario, part: int) -> None:
        self.scenario, self.known = scenario, by_text(scenario.translations)
        self.written: dict[str, ScriptedInject] = {}
        self.added: list[ScriptedInject] = []
        with translation.override(scenario.language):
            self.rumours, self.titles = rumours_title(), list(title_patterns().values())
            # The author's own rounds did not time our reactions.
            ours = [each for each in scenario.only_part(part).rounds if self._role(each)]
            self.reserves = reserves() | reactions(ours)
        for inject in scenario.injects:
            role = self._role(inject) if inject.part == part else None
            if role and role not in self.written:
                self.written[role] = inject
            else:
                self.added.append(inject)

    def is_ours(self, text: str) -> bool:
        entry = self.known.get(key_of(text))
        return not text.strip() or bool(entry and len(entry.versions) == len(LANGUAGES) - 1)

    def has_our_title(self, title: str) -> bool:
        return self.is_ours(title) and any(title.endswith(each.removeprefix("%(area)s")) for each in self.titles)

    def _role(self, inject: ScriptedInject) -> str | None:
        """Return a name that an inject of ours shares with its successor, or None for one that the author added."""
        bulletin = inject.bulletin
        has_our_words = any(text and self.is_ours(text) for text in (inject.body, inject.guidance))
        if inject.reserve:
            same = (
                name for name, each in self.reserves.items() if inject.title == each.title or inject.body == each.body
            )
            return next(same, None)
        if bulletin and bulletin.kind in (MessageKind.THREAT, MessageKind.INFORMATION):
            if not (bulletin.computed or has_our_words or inject.graphics):
                return None
            number = bulletin.number or 0
            is_update = number > 2 and self.is_tabletop(inject.part)
            return FINAL if bulletin.final else "update" if is_update else f"{bulletin.kind} {number}"
        if inject.offset_minutes == 0 and (has_our_words or inject.graphics):
            return DUMMY if bulletin else START
        return "rumours" if inject.title == self.rumours or (inject.reports and has_our_words) else None

    def is_tabletop(self, part: int) -> bool:
        simulation = self.scenario.simulation(part)
        return not simulation or simulation.layout != "schedule"

    def edits(self, inject: ScriptedInject) -> dict[str, Any]:
        """Return the fields of one of our injects that its author has set."""
        edited: dict[str, Any] = {name: text for name in TEXTS if not self.is_ours(text := getattr(inject, name))}
        if (stock := self.reserves.get(self._role(inject) or "")) and inject.condition != stock.condition:
            edited["condition"] = inject.condition
        return edited | {name: value for name in ("attachments", "recipients") if (value := getattr(inject, name))}

    def own_questions(self, inject: ScriptedInject) -> list[Any]:
        return [each for each in inject.questions if not all(self.is_ours(text) for _, text in texts_in(each.reworded))]

    def own_reports(self, inject: ScriptedInject) -> list[Any]:
        return [each for each in inject.reports if not self.is_ours(each.text)]

    def is_edited(self, inject: ScriptedInject) -> bool:
        return bool(self.edits(inject) or self.own_questions(inject) or self.own_reports(inject))

    def was_worded(self, text: str) -> set[str]:
        """Return the earlier wordings of an edited text."""
        entry = self.known.get(key_of(text))
        return {text, *(each.of for each in entry.outdated.values())} if entry else {text}


def merged(scenario: Scenario, fresh: Scenario, part: int) -> Scenario:
    """Return the scenario with one track's own injects replaced by the fresh ones."""
    old, new = _Script(scenario, part), _Script(fresh, 0)
    injects = [
        _with_edits(old, old.written.get(role), inject).model_copy(update={"part": part})
        for role, inject in new.written.items()
    ]
    # An edited round that the new script lacks is held in reserve, so that nothing typed is lost.
    held = {"reserve": True, "offset_minutes": None, "bulletin": None, "graphics": ()}
    spare = [
        inject.model_copy(update=held | {"reports": tuple(old.own_reports(inject))})
        for role, inject in old.written.items()
        if role not in new.written and old.is_edited(inject)
    ]
    injects = _in_order(scenario, injects, old.added) + spare
    simulations = [each for each in scenario.simulations if each.part != part]
    simulations.append(fresh.simulations[0].model_copy(update={"part": part}))
    fields: dict[str, Any] = {"injects": injects, "simulations": simulations}
    if scenario.parts:
        parts = list(scenario.parts)
        parts[part] = parts[part].model_copy(update=_details(old, parts[part], fresh))
        fields["parts"] = parts
    else:
        minutes = scenario.length_minutes + _discussion(injects) - _discussion(scenario.injects)
        fields |= _details(old, scenario, fresh) | {"changes": (), "length_minutes": max(1, minutes)}
    return without_leftovers(with_fields(with_translations_of(scenario, fresh), **fields), _both(scenario, fresh))


def _both(scenario: Scenario, fresh: Scenario) -> Scenario:
    """Return a scenario that holds the texts of both."""
    texts = tuple(text for _role, text in texts_in(fresh.reworded))
    return scenario.model_copy(update={"changes": (*scenario.changes, *texts)})


def _discussion(injects: Sequence[ScriptedInject]) -> int:
    return sum(each.discuss_minutes for each in injects if not each.reserve)


def _details(old: _Script, described: Any, fresh: Scenario) -> dict[str, Any]:
    details = {name: getattr(fresh, name) for name in DETAILS if old.is_ours(getattr(described, name))}
    if all(map(old.is_ours, described.objectives)):
        details["objectives"] = fresh.objectives
    return details | ({"title": fresh.title} if old.has_our_title(described.title) else {})


def _with_edits(old: _Script, before: ScriptedInject | None, inject: ScriptedInject) -> ScriptedInject:
    if before is None:
        return inject
    questions, own = [_as_set(old, before, each) for each in inject.questions], old.own_questions(before)
    for question in own:
        wordings = old.was_worded(question.text)
        place = next((at for at, each in enumerate(questions) if each.text in wordings), len(questions))
        questions[place : place + 1] = [question]
    reports = old.own_reports(before)
    told = {name for report in reports for name in report.recipients or ("",)}
    for report in inject.reports:
        if untold := [name for name in report.recipients or ("",) if name not in told]:
            reports.append(report.model_copy(update={"recipients": tuple(filter(None, untold))}))
    kept = {"questions": tuple(questions), "reports": tuple(reports), "discuss_minutes": before.discuss_minutes}
    return inject.model_copy(update=old.edits(before) | kept)


def _as_set(old: _Script, before: ScriptedInject, question: Question) -> Question:
    """Return one of our questions with the name that a condition knows it by, and asked when its author chose."""
    if not (same := next((each for each in before.questions if each.text == question.text), None)):
        return question
    # A script with none was written before questions had conditions.
    has_conditions = any(each.asked_if for inject in old.written.values() for each in inject.questions)
    return question.model_copy(update={"name": same.name, "asked_if": (same if has_conditions else question).asked_if})


def _in_order(
    scenario: Scenario, written: Sequence[ScriptedInject], added: Sequence[ScriptedInject]
) -> list[ScriptedInject]:
    """Merge by time. An added round with no time stays behind the time that it followed, and reserves come last."""
    times, last = {}, -inf
    for inject in scenario.injects:
        times[id(inject)] = last = last if inject.offset_minutes is None else inject.offset_minutes

    def time_of(inject: ScriptedInject) -> float:
        return inf if inject.reserve else times.get(id(inject), inject.offset_minutes or 0)

    return sorted([*written, *added], key=time_of)


def replaced(before: Scenario, after: Scenario, part: int = 0) -> list[str]:
    """List, in the reader's language, what rewriting a scenario replaced, and what its author should check."""
    return list(_notes(_Script(before, part), _Script(after, part), part))


def _notes(old: _Script, new: _Script, part: int) -> Iterator[str]:
    yield _("The messages, situation reports, questions and guidance were written again for the new source.")
    altered = [
        each for each in old.written.values() if each.bulletin and each.bulletin.source and not each.bulletin.computed
    ]
    edited = [each for role, each in old.written.items() if old.is_edited(each) and role in new.written]
    spare = [each for role, each in old.written.items() if old.is_edited(each) and role not in new.written]
    notes = {
        _("The figures that you changed were replaced in: %(titles)s."): altered,
        _("Your edits were kept. Check that they still fit, in: %(titles)s."): edited,
        _("The new script has no such round, so your edits are kept as a reserve: %(titles)s."): spare,
        _("Your own injects were kept as they were: %(titles)s."): [each for each in old.added if each.part == part],
    }
    for text, injects in notes.items():
        if injects:
            yield text % {"titles": "; ".join(each.title for each in injects)}
    if not old.is_ours(old.scenario.summary):
        yield _("Your summary was kept. Check that it still fits.")
