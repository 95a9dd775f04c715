"""Keeping conditions tied to the questions that they wait for, while a script is edited."""

from dataclasses import dataclass
from hashlib import sha256

from injects.scenarios.conditions import AnswerGiven, Clause
from injects.scenarios.editing import with_fields
from injects.scenarios.questions import Question
from injects.scenarios.scenario import Scenario, ScriptedInject


@dataclass(frozen=True)
class Candidate:
    """A question that a condition could wait for."""

    position: int
    index: int
    inject: ScriptedInject

    @property
    def question(self) -> Question:
        return self.inject.questions[self.index]


def candidates(scenario: Scenario, waiting: ScriptedInject) -> dict[str, Candidate]:
    """Return the questions of the other injects in an inject's track, by the name that each has or would be given."""
    taken = scenario.named_questions(waiting.part)
    found: dict[str, Candidate] = {}
    for position, inject in enumerate(scenario.injects):
        for index, question in enumerate(inject.questions if inject.part == waiting.part and inject != waiting else ()):
            # From its words, so that a form means the same question after another window has moved it.
            name = question.name or _hashed(f"{inject.title}\n{question.text}")
            while not question.name and (name in taken or name in found):
                name = _hashed(name)
            found.setdefault(name, Candidate(position, index, inject))
    return found


def _hashed(text: str) -> str:
    return f"q-{sha256(text.encode()).hexdigest()[:10]}"


def with_references(scenario: Scenario, before: ScriptedInject | None, after: ScriptedInject) -> Scenario:
    """Return the scenario made ready for an edited inject, which is not yet put in it.

    The questions that it waits for get their names, and conditions on its own questions follow reworded choices.
    """
    injects = list(scenario.injects)
    wanted = {each.question for each in _clauses(after) if isinstance(each, AnswerGiven)}
    for name, found in candidates(scenario, before or after).items() if wanted else ():
        if name in wanted:
            questions = list(injects[found.position].questions)
            questions[found.index] = found.question.model_copy(update={"name": name})
            injects[found.position] = injects[found.position].model_copy(update={"questions": tuple(questions)})
    was = {question.name: question for question in before.questions if question.name} if before else {}
    for question in after.questions:
        if question.name in was and (keys := _reworded_choices(was[question.name], question)):
            injects = [_following(each, question.name, keys) if each.part == after.part else each for each in injects]
    return scenario if injects == list(scenario.injects) else with_fields(scenario, injects=injects)


def _clauses(inject: ScriptedInject) -> tuple[Clause, ...]:
    return inject.condition.clauses if inject.condition else ()


def _reworded_choices(before: Question, after: Question) -> dict[str, str]:
    """Return the new key of each choice that was typed over in its place."""
    pairs = zip(before.choices, after.choices, strict=False)
    return {old: new for old, new in pairs if old not in after.choices and new not in before.choices}


def _following(inject: ScriptedInject, name: str, keys: dict[str, str]) -> ScriptedInject:
    if not inject.condition:
        return inject
    clauses = tuple(
        clause.model_copy(update={"choices": tuple(keys.get(key, key) for key in clause.choices)})
        if isinstance(clause, AnswerGiven) and clause.question == name
        else clause
        for clause in inject.condition.clauses
    )
    return inject.model_copy(update={"condition": inject.condition.model_copy(update={"clauses": clauses})})


def newly_broken(before: Scenario, after: Scenario) -> list[str]:
    """Return the titles of the injects whose conditions an edit has left waiting for something that is gone."""
    broken = {inject.title for inject in before.injects if before.condition_problems(inject)}
    return [each.title for each in after.injects if after.condition_problems(each) and each.title not in broken]
