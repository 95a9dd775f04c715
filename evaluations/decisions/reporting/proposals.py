"""The findings that the decisions suggest: one for each kind of trouble, and a few strengths."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common.results import Proposal, Verdict
from evaluations.common.sentences import about
from evaluations.common.wording import join_with_semicolons, labelled, names
from evaluations.decisions.course import MINUTE, Gap, IssuedProduct
from evaluations.decisions.flags import Concern
from evaluations.decisions.reference import USUAL
from evaluations.decisions.reporting.headlines import BY_PROCEDURE, default_notice
from evaluations.decisions.reporting.themes import (
    AS_REFERENCE,
    IN_TIME,
    LEFT_IN_DANGER,
    SAID_OF_ONE,
    TOO_CLOSE,
    TOO_NEAR,
    TROUBLES,
    UNPROMPTED,
    Theme,
)
from evaluations.decisions.review import Review, format_gap
from evaluations.decisions.zones import ZoneCourse
from exercises.models import Group
from exercises.outcomes import Excuse, ZoneOutcome
from injects.common.formatting import utc
from injects.vocabulary import Level

MAX_EVIDENCE = 8
Cases = list[tuple[Review, list[str]]]  # Each group with its evidence.
Outcomes = Mapping[Group, Sequence[ZoneOutcome]]
# These say why a coast went unwarned, so where they are about no other group they are that finding's evidence.
CAUSES = (Concern.INCOMPLETE, Concern.SLOW, Concern.BELOW, Concern.LOWERED)


def proposals(everyone: Sequence[Review], fared: Outcomes | None = None) -> list[Proposal]:
    """Return the findings of the whole exercise and of each group. `fared` is known once the exercise has ended."""
    own = (found for its in everyone for found in _proposals([its], fared or {}, its.group))
    return [*_proposals(everyone, fared or {}, None), *own]


def _proposals(everyone: Sequence[Review], fared: Outcomes, only: Group | None) -> Iterator[Proposal]:
    """Yield the findings, the gravest first: that is their rank where they reach as many groups."""
    found: dict[Theme, Cases] = {theme: [] for theme in (*TROUBLES, TOO_CLOSE, IN_TIME, UNPROMPTED, AS_REFERENCE)}
    for each in everyone:
        for theme, evidence in _evidence(each):
            found[theme].append((each, evidence))

    def take(*keys: str) -> dict[Theme, Cases]:
        return {theme: found.pop(theme) for theme in list(found) if theme.key in keys and found[theme]}

    yield from _each_alone(take("unsafe"), only)
    too_near, in_danger = _by_outcome(everyone, fared)
    unwarned, too_close = take("no-alert", "late"), take("too-close")
    # Nobody is blamed for a late alert on a coast that no message could have reached in time.
    excused = {its.group for its, _facts in too_near}
    heads = {
        theme: [(its, facts) for its, facts in cases if theme.key != "late" or its.group not in excused]
        for theme, cases in unwarned.items()
    }
    late = {theme: cases for theme, cases in unwarned.items() if cases != heads[theme]}
    heads[LEFT_IN_DANGER] = [(its, facts) for its, facts in in_danger if its.group not in _groups(unwarned)]
    if any(heads.values()):
        causes = take(*_causes(found, _groups(heads)))
        whole = _merge("unwarned", heads, _each_alone(unwarned | causes, only), only)
        why = _lines(causes, only) if only else [each.text for each in _each_alone(causes, only)]
        yield replace(whole, evidence=tuple(dict.fromkeys([*whole.evidence, *why])))
    if early := take("early-end", "too-soon"):
        yield _merge("ended-early", early, _each_alone(early, only), only)
    too_near += [(its, facts) for its, facts in too_close.get(TOO_CLOSE, []) if its.group not in excused]
    if too_near:
        yield _merge("too-near", {TOO_NEAR: too_near}, _each_alone(too_close | late, only), only)
    yield from _each_alone(found, only)


def _groups(found: dict[Theme, Cases]) -> set[Group]:
    return {its.group for cases in found.values() for its, _facts in cases}


def _causes(found: dict[Theme, Cases], unwarned: set[Group]) -> list[str]:
    return [
        theme.key
        for theme, cases in found.items()
        if all(its.group in unwarned for its, _facts in cases)
        and any(each in CAUSES and each in theme.concerns for its, _facts in cases for each in its.concerns)
    ]


def _by_outcome(everyone: Sequence[Review], fared: Outcomes) -> tuple[Cases, Cases]:
    """Return the groups whose people no message could have got out, and those whose own alert did not."""
    too_near: Cases = []
    in_danger: Cases = []
    for its in everyone:
        failed = [each for each in fared.get(its.group, ()) if each.failed and not its.is_under_another]
        avoidable = [each for each in failed if each.excuse not in (Excuse.WAVE_FIRST, Excuse.TOO_CLOSE)]
        if failed and not avoidable:
            too_near.append((its, _fates(failed)))
        elif avoidable and its.first_alert:
            in_danger.append((its, _fates(avoidable)))
    return too_near, in_danger


def _fates(zones: Sequence[ZoneOutcome]) -> list[str]:
    lines = []
    for fate in dict.fromkeys(each.fate for each in sorted(zones, key=lambda each: each.rank)):
        alike = [each.zone.name for each in zones if each.fate == fate]
        text = ngettext("%(flag)s Zone: %(names)s.", "%(flag)s Zones: %(names)s.", len(alike))
        lines.append(text % {"flag": f"{fate.label}.", "names": names(alike)})
    return lines


def _evidence(its: Review) -> Iterator[tuple[Theme, list[str]]]:
    for theme in TROUBLES:
        if texts := [flag.text for flag in its.flags if flag.concern in theme.concerns]:
            yield theme, texts
    decided, course, alert = its.decided, its.course, its.first_alert
    if decided.first_wave and decided.before_any_message and its.no_lead_possible:
        facts = {"time": utc(decided.first_wave.eta), "place": decided.first_wave.name}
        yield TOO_CLOSE, [_("First wave at %(time)s, at %(place)s.") % facts]
    if not alert:
        return
    issued = {"level": Level(alert.product.level).label, "time": utc(alert.at.time)}
    if _was_prompt(its):
        if its.to_alert:
            text = _("%(level)s at %(time)s, %(span)s after it was told of the threat.")
            yield IN_TIME, [text % (issued | {"span": format_gap(its.to_alert)})]
        else:
            yield IN_TIME, [_("%(level)s at %(time)s, ahead of the first message that called for it.") % issued]
    if its.alerted_unprompted and (decided.first_wave or course.told):
        yield UNPROMPTED, [_("%(level)s at %(time)s, before any message had reached it.") % issued]
    if _followed_procedure(its, alert):
        steps = (f"{Level(each.product.level).label} {utc(each.at.time)}" for each in course.issued)
        yield AS_REFERENCE, [join_with_semicolons(steps) + "."]


def _was_prompt(its: Review) -> bool:
    """Return whether the group itself alerted each threatened zone within its target, or else within ours."""
    target = MINUTE * (its.procedure.issue_within_minutes or USUAL.minutes_to_act)

    def is_prompt(zone: ZoneCourse) -> bool:
        told, alert = zone.course.told, zone.own_alert
        return bool(told and alert and Gap.between(told.belated or told.at, alert.at).lived <= target)

    return bool(its.zones_in_need) and all(map(is_prompt, its.zones_in_need))


def _followed_procedure(its: Review, alert: IssuedProduct) -> bool:
    if not (its.course.told and its.course.heard[-1].standing.over):
        return False
    since = (each for zone in its.zones for each in zone.course.issued if each.at.order >= alert.at.order)
    agreed = not any(each.standing.compare(each.product.level) for each in since)
    return agreed and set(its.concerns) <= {Concern.LATE, Concern.NO_ALL_CLEAR}


def _key(name: str, only: Group | None) -> str:
    return f"decisions:{name}:{only.pk}" if only else f"decisions:{name}"


def _said(theme: Theme, some: Sequence[Review]) -> str:
    arisen = {concern for its in some for concern in its.concerns if concern in theme.concerns}
    text = SAID_OF_ONE.get(arisen.pop(), theme.said) if len(arisen) == 1 else theme.said
    return about([its.group for its in some], text)


def _propose(theme: Theme, cases: Cases, only: Group | None) -> Proposal:
    verdict = Verdict.IMPROVEMENT if theme.remedy else Verdict.STRENGTH
    text = f"{theme.text}." if only else _said(theme, [its for its, _facts in cases])
    evidence = _lines({theme: cases}, only)
    return Proposal(_key(theme.key, only), verdict, text, evidence, str(theme.remedy), only, theme.subject, len(cases))


def _each_alone(found: dict[Theme, Cases], only: Group | None) -> list[Proposal]:
    return [_propose(theme, cases, only) for theme, cases in found.items() if cases]


def _merge(key: str, heads: dict[Theme, Cases], parts: Sequence[Proposal], only: Group | None) -> Proposal:
    """Return one finding that names each group once, for the gravest of `heads` that applies to it."""
    named: list[Group] = []
    sentences = []
    for theme, cases in heads.items():
        if unnamed := [its for its, _facts in cases if its.group not in named]:
            sentences.append(f"{theme.text}." if only else _said(theme, unnamed))
            named += [its.group for its in unnamed]
    gravest, text, evidence = _each_alone(heads, only)[0], " ".join(sentences), _lines(heads, only)
    return replace(gravest, key=_key(key, only), text=text, evidence=evidence, reach=len(named), parts=tuple(parts))


def _lines(found: dict[Theme, Cases], only: Group | None) -> tuple[str, ...]:
    """Return the evidence: a line for each group, or in a group's own report one for each fact."""
    facts: dict[Group, list[str]] = defaultdict(list)
    by_default = False
    for theme, cases in found.items():
        is_by_procedure = theme == AS_REFERENCE or any(concern in BY_PROCEDURE for concern in theme.concerns)
        for its, evidence in cases:
            facts[its.group] += evidence
            by_default |= is_by_procedure and its.procedure.is_default
    lines = facts[only] if only else [labelled(group, " ".join(each)) for group, each in facts.items()]
    if not only and len(lines) > MAX_EVIDENCE:
        rest = list(facts)[MAX_EVIDENCE - 1 :]
        lines[MAX_EVIDENCE - 1 :] = [_("Likewise: %(names)s.") % {"names": ", ".join(map(str, rest))}]
    return (*lines, default_notice()) if by_default else tuple(lines)
