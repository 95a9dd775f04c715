"""Find the rules that can never apply, because earlier ones always do first."""

from collections.abc import Iterator, Sequence

from injects.procedures.rules import Rule, Shaking
from injects.vocabulary import Band


def hidden_by(rule: Rule, earlier: Sequence[Rule]) -> list[int]:
    """Return the numbers of the earlier rules that between them take every case of this one. Empty: it can apply.

    Unknown evidence meets no condition, so an earlier rule that asks about anything else leaves it some cases.
    """
    rivals = {number: each for number, each in enumerate(earlier, 1) if _subjects(each) <= _subjects(rule)}
    # For each kind of case that the rule takes, the rivals that take it too.
    cases = {frozenset(rivals)}
    for takers in _takers(rule, rivals):
        cases = {case & each for case in cases for each in takers}
    return sorted({min(case) for case in cases}) if all(cases) else []


def _subjects(rule: Rule) -> set[str]:
    return {*rule.spans, *(name for name in ("shaking", "bands") if getattr(rule, name))}


def _takers(rule: Rule, rivals: dict[int, Rule]) -> Iterator[set[frozenset[int]]]:
    """For each of a rule's conditions, yield the sets of rivals that allow the values which meet it."""
    if rule.shaking:
        felt = (each for each in Shaking if each >= rule.shaking)
        yield {frozenset(n for n, rival in rivals.items() if (rival.shaking or 0) <= each) for each in felt}
    if rule.bands:
        yield {frozenset(n for n, rival in rivals.items() if band in (rival.bands or Band)) for band in rule.bands}
    for figure, span in rule.spans.items():
        theirs = {number: rival.spans.get(figure) for number, rival in rivals.items()}
        # Nothing changes between one limit and the next, so trying the limits tries every value.
        limits = {span.low, *(limit for each in theirs.values() if each for limit in (each.low, each.high))}
        yield {
            frozenset(number for number, each in theirs.items() if each is None or each.holds(value))
            for value in filter(span.holds, limits)
        }
