"""The findings that the decisions suggest: one for each kind of trouble, and a few strengths."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.utils.functional import Promise
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from evaluations.common.results import Proposal, Subject, Verdict
from evaluations.common.wording import join_with_semicolons, labelled
from evaluations.decisions.course import MINUTE, Gap, IssuedProduct
from evaluations.decisions.flags import Concern
from evaluations.decisions.reference import USUAL
from evaluations.decisions.reporting.headlines import BY_PROCEDURE, EARLY_ENDS, default_notice, short_list
from evaluations.decisions.review import Review, format_gap
from evaluations.decisions.zones import ZoneCourse
from injects.common.formatting import utc
from injects.vocabulary import Level

MAX_EVIDENCE = 8


@dataclass(frozen=True)
class Theme:
    key: str
    text: Promise
    remedy: Promise | str = ""  # A strength has none.
    concerns: tuple[Concern, ...] = ()


TROUBLES = (
    Theme(
        "unsafe",
        gettext_lazy("The text of a product was marked unsafe"),
        gettext_lazy("Agree the wording for each level beforehand, and have a second person read any change to it."),
        (Concern.UNSAFE,),
    ),
    Theme(
        "early-end",
        gettext_lazy("An alert was cancelled, or the all clear given, while the threat stood"),
        gettext_lazy("Write down who may cancel an alert and who gives the all clear, and what each must wait for."),
        EARLY_ENDS,
    ),
    Theme(
        "no-alert",
        gettext_lazy("A threatened coast had no warning or advisory"),
        gettext_lazy("Name who may issue an alert at any hour, and drill the steps from decision to issued product."),
        (Concern.NO_ALERT, Concern.UNISSUED),
    ),
    Theme(
        "incomplete",
        gettext_lazy("A product went out with no zone, recipient or channel"),
        gettext_lazy("List the recipients and channels for each level, and check them before every product goes."),
        (Concern.INCOMPLETE,),
    ),
    Theme(
        "late",
        gettext_lazy("The first alert did not go out before the first wave"),
        gettext_lazy(
            "Prepare alerts that the duty officer may send on the first message, without waiting for heights."
        ),
        (Concern.LATE,),
    ),
    Theme(
        "too-soon",
        gettext_lazy("The all clear was given before the procedure’s wait was over"),
        gettext_lazy("Name who watches the coast after a cancellation, and give the all clear only on their word."),
        (Concern.ALL_CLEAR_TOO_SOON,),
    ),
    Theme(
        "slow",
        gettext_lazy("An alert or an update took longer than the procedure allows"),
        gettext_lazy("Drill the steps from message to product against the clock, and set a timer for each update."),
        (Concern.SLOW, Concern.NO_UPDATE),
    ),
    Theme(
        "differs",
        gettext_lazy("The alert level differed from the procedure"),
        gettext_lazy("Review the national thresholds, and keep a table of level by threat band at the duty desk."),
        (Concern.LOWERED, Concern.BELOW, Concern.ABOVE),
    ),
    Theme(
        "not-closed",
        gettext_lazy("The alert was not followed through to a cancellation and an all clear"),
        gettext_lazy("Add the cancellation and the all clear to the procedure, with who issues each and how."),
        (Concern.NOT_CANCELLED, Concern.NO_ALL_CLEAR),
    ),
)
TOO_CLOSE = Theme(
    "too-close",
    gettext_lazy("The wave was due before any message could arrive"),
    gettext_lazy("Agree which natural signs start an evacuation without a message, and teach them on those coasts."),
)
IN_TIME = Theme("in-time", gettext_lazy("Every threatened zone was alerted promptly"))
UNPROMPTED = Theme("unprompted", gettext_lazy("The alert went out without waiting for a message"))
AS_REFERENCE = Theme("as-reference", gettext_lazy("The alert level followed the procedure up to the final message"))


def proposals(everyone: Sequence[Review]) -> list[Proposal]:
    found: dict[Theme, list[tuple[Review, list[str]]]] = {
        theme: [] for theme in (*TROUBLES, TOO_CLOSE, IN_TIME, UNPROMPTED, AS_REFERENCE)
    }
    for each in everyone:
        for theme, evidence in _evidence(each):
            found[theme].append((each, evidence))
    return [proposal for theme, cases in found.items() if cases for proposal in _propose(theme, cases)]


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


def _propose(theme: Theme, cases: Sequence[tuple[Review, list[str]]]) -> Iterator[Proposal]:
    verdict, remedy = Verdict.IMPROVEMENT if theme.remedy else Verdict.STRENGTH, str(theme.remedy)
    lines = [labelled(its.group, " ".join(evidence)) for its, evidence in cases]
    if len(lines) > MAX_EVIDENCE:
        rest = [its.group for its, _evidence in cases[MAX_EVIDENCE - 1 :]]
        lines[MAX_EVIDENCE - 1 :] = [_("Likewise: %(names)s.") % {"names": ", ".join(map(str, rest))}]
    is_by_procedure = theme == AS_REFERENCE or any(concern in BY_PROCEDURE for concern in theme.concerns)
    by_default = [its.group for its, _evidence in cases if is_by_procedure and its.procedure.is_default]
    lines += [default_notice()] if by_default else []
    names = short_list([its.group for its, _evidence in cases])
    text = _("%(finding)s: %(names)s.") % {"finding": theme.text, "names": names}
    subject = Subject.PROCEDURE if theme.key in ("slow", "differs", "not-closed", "as-reference") else Subject.LIVES
    yield Proposal(f"decisions:{theme.key}", verdict, text, tuple(lines), remedy, subject=subject, reach=len(cases))
    for its, evidence in cases:
        key = f"decisions:{theme.key}:{its.group.pk}"
        notice = [default_notice()] if its.group in by_default else []
        yield Proposal(key, verdict, f"{theme.text}.", (*evidence, *notice), remedy, its.group, subject)
