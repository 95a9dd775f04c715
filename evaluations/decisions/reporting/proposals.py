"""The findings that the decisions suggest: one for each kind of trouble, and a few strengths."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext_lazy
from django_stubs_ext import StrOrPromise

from evaluations.common.results import Proposal, Subject, Verdict, merged
from evaluations.common.sentences import about
from evaluations.common.wording import join_with_semicolons, labelled
from evaluations.decisions.course import MINUTE, Gap, IssuedProduct
from evaluations.decisions.flags import Concern
from evaluations.decisions.reference import USUAL
from evaluations.decisions.reporting import headlines
from evaluations.decisions.reporting.headlines import BY_PROCEDURE, EARLY_ENDS, default_notice
from evaluations.decisions.review import Review, format_gap
from evaluations.decisions.zones import ZoneCourse
from exercises.models import Group
from injects.common.formatting import utc
from injects.vocabulary import Level

MAX_EVIDENCE = 8


@dataclass(frozen=True, eq=False)
class Theme:
    key: str
    text: Promise  # For a group's own report.
    remedy: Promise | str = ""  # A strength has none.
    concerns: tuple[Concern, ...] = ()
    said: StrOrPromise = ""  # Of groups, by name.
    subject: Subject = Subject.LIVES


Cases = list[tuple[Review, list[str]]]  # Each group with its evidence.


TROUBLES = (
    Theme(
        "unsafe",
        gettext_lazy("The text of a product was marked unsafe"),
        gettext_lazy("Agree the wording for each level beforehand, and have a second person read any change to it."),
        (Concern.UNSAFE,),
        ngettext_lazy(
            "%(who)s issued a text that an evaluator marked unsafe.",
            "%(who)s issued a text that an evaluator marked unsafe.",
            "number",
        ),
    ),
    Theme(
        "early-end",
        gettext_lazy("An alert was cancelled, or the all clear given, while the threat stood"),
        gettext_lazy("Write down who may cancel an alert and who gives the all clear, and what each must wait for."),
        EARLY_ENDS,
        headlines.ENDED_EARLY,
    ),
    Theme(
        "no-alert",
        gettext_lazy("A threatened coast had no warning or advisory"),
        gettext_lazy("Name who may issue an alert at any hour, and drill the steps from decision to issued product."),
        (Concern.NO_ALERT, Concern.UNISSUED),
        ngettext_lazy(
            "%(who)s left a threatened coast with no warning or advisory.",
            "%(who)s left a threatened coast with no warning or advisory.",
            "number",
        ),
    ),
    Theme(
        "incomplete",
        gettext_lazy("A product went out with no zone, recipient or channel"),
        gettext_lazy("List the recipients and channels for each level, and check them before every product goes."),
        (Concern.INCOMPLETE,),
        ngettext_lazy(
            "%(who)s issued an alert or update that reached nobody: it lacked a zone, a recipient or a channel.",
            "%(who)s issued an alert or update that reached nobody: it lacked a zone, a recipient or a channel.",
            "number",
        ),
    ),
    Theme(
        "late",
        gettext_lazy("The first alert did not go out before the first wave"),
        gettext_lazy(
            "Prepare alerts that the duty officer may send on the first message, without waiting for heights."
        ),
        (Concern.LATE,),
        ngettext_lazy(
            "%(who)s alerted a threatened coast only once the first wave had reached it.",
            "%(who)s alerted a threatened coast only once the first wave had reached it.",
            "number",
        ),
    ),
    Theme(
        "too-soon",
        gettext_lazy("The all clear was given before the procedure’s wait was over"),
        gettext_lazy("Name who watches the coast after a cancellation, and give the all clear only on their word."),
        (Concern.ALL_CLEAR_TOO_SOON,),
        headlines.TOO_SOON,
    ),
    Theme(
        "slow",
        gettext_lazy("An alert or an update took longer than the procedure allows"),
        gettext_lazy("Drill the steps from message to product against the clock, and set a timer for each update."),
        (Concern.SLOW, Concern.NO_UPDATE),
        ngettext_lazy(
            "%(who)s took longer to issue or update an alert than the procedure allows.",
            "%(who)s took longer to issue or update an alert than the procedure allows.",
            "number",
        ),
        Subject.PROCEDURE,
    ),
    Theme(
        "differs",
        gettext_lazy("The alert level differed from the procedure"),
        gettext_lazy("Review the national thresholds, and keep a table of level by threat band at the duty desk."),
        (Concern.LOWERED, Concern.BELOW, Concern.ABOVE),
        headlines.DIFFERED,
        Subject.PROCEDURE,
    ),
    Theme(
        "not-closed",
        gettext_lazy("The alert was not followed through to a cancellation and an all clear"),
        gettext_lazy("Add the cancellation and the all clear to the procedure, with who issues each and how."),
        (Concern.NOT_CANCELLED, Concern.NO_ALL_CLEAR),
        ngettext_lazy(
            "%(who)s did not close the alert with a cancellation and an all clear.",
            "%(who)s did not close the alert with a cancellation and an all clear.",
            "number",
        ),
        Subject.PROCEDURE,
    ),
)
TOO_CLOSE = Theme(
    "too-close",
    gettext_lazy("The wave was due before any message could arrive"),
    gettext_lazy("Agree which natural signs start an evacuation without a message, and teach them on those coasts."),
    said=headlines.TOO_CLOSE,
)
IN_TIME = Theme(
    "in-time",
    gettext_lazy("Every threatened zone was alerted promptly"),
    said=ngettext_lazy(
        "%(who)s alerted every threatened zone promptly.", "%(who)s alerted every threatened zone promptly.", "number"
    ),
)
UNPROMPTED = Theme(
    "unprompted", gettext_lazy("The alert went out without waiting for a message"), said=headlines.UNPROMPTED
)
AS_REFERENCE = Theme(
    "as-reference",
    gettext_lazy("The alert level followed the procedure up to the final message"),
    said=ngettext_lazy(
        "%(who)s kept to the procedure’s alert level up to the final message.",
        "%(who)s kept to the procedure’s alert level up to the final message.",
        "number",
    ),
    subject=Subject.PROCEDURE,
)
# Each of these sets of themes makes one finding.
FAMILIES = {"unwarned": ("no-alert", "late"), "ended-early": ("early-end", "too-soon")}
# These say why a coast went unwarned, so where they are about no other group they are that finding's evidence.
CAUSES = (Concern.INCOMPLETE, Concern.SLOW, Concern.BELOW, Concern.LOWERED)


def proposals(everyone: Sequence[Review]) -> list[Proposal]:
    return [*_proposals(everyone, None), *(found for its in everyone for found in _proposals([its], its.group))]


def _proposals(everyone: Sequence[Review], only: Group | None) -> Iterator[Proposal]:
    found: dict[Theme, Cases] = {theme: [] for theme in (*TROUBLES, TOO_CLOSE, IN_TIME, UNPROMPTED, AS_REFERENCE)}
    for each in everyone:
        for theme, evidence in _evidence(each):
            found[theme].append((each, evidence))
    found = {theme: cases for theme, cases in found.items() if cases}
    # Of two findings that reach as many groups, the one that comes first here ranks higher.
    if unsafe := found.pop(TROUBLES[0], None):
        yield _propose(TROUBLES[0], unsafe, only)
    for key, members in FAMILIES.items():
        if heads := {theme: found.pop(theme) for theme in list(found) if theme.key in members}:
            causes = _causes(found, heads) if key == "unwarned" else []
            yield _merge(key, heads, {theme: found.pop(theme) for theme in causes}, only)
    yield from (_propose(theme, cases, only) for theme, cases in found.items())


def _causes(found: dict[Theme, Cases], heads: dict[Theme, Cases]) -> list[Theme]:
    unwarned = {its.group for cases in heads.values() for its, _facts in cases}
    return [
        theme
        for theme, cases in found.items()
        if all(its.group in unwarned for its, _facts in cases)
        and any(each in CAUSES and each in theme.concerns for its, _facts in cases for each in its.concerns)
    ]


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


def _propose(theme: Theme, cases: Cases, only: Group | None) -> Proposal:
    verdict = Verdict.IMPROVEMENT if theme.remedy else Verdict.STRENGTH
    text = f"{theme.text}." if only else about([its.group for its, _facts in cases], theme.said)
    evidence = _lines({theme: cases}, only)
    return Proposal(_key(theme.key, only), verdict, text, evidence, str(theme.remedy), only, theme.subject, len(cases))


def _merge(key: str, heads: dict[Theme, Cases], causes: dict[Theme, Cases], only: Group | None) -> Proposal:
    """Return one finding that names each group once, for the gravest of `heads` that applies to it."""
    named: list[Group] = []
    sentences = []
    for theme, cases in heads.items():
        if groups := [its.group for its, _facts in cases if its.group not in named]:
            sentences.append(f"{theme.text}." if only else about(groups, theme.said))
            named += groups
    parts = [_propose(theme, cases, only) for theme, cases in (heads | causes).items()]
    evidence = _lines(heads | causes, only)
    return merged(_key(key, only), parts, text=" ".join(sentences), evidence=evidence, reach=len(named))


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
