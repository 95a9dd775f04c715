"""The sentences on decisions that open the report. Each states a figure and judges nobody."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import ngettext, ngettext_lazy
from django_stubs_ext import StrOrPromise

from evaluations.common import wording
from evaluations.common.sentences import about, about_share
from evaluations.common.wording import plain_duration, spelled
from evaluations.decisions.course import MINUTE, Gap
from evaluations.decisions.flags import Concern
from evaluations.decisions.lead_time import Decisions
from evaluations.decisions.review import Review, format_gap, median_gap
from injects.common.formatting import utc
from injects.vocabulary import Level

MAX_NAMES = 5
EARLY_ENDS = (Concern.EARLY_ALL_CLEAR, Concern.EARLY_CANCELLATION)
BY_PROCEDURE = (
    *(Concern.NO_ALERT, Concern.LOWERED, Concern.BELOW, Concern.ABOVE),
    *(Concern.SLOW, Concern.NO_UPDATE, Concern.ALL_CLEAR_TOO_SOON),
)
SILENT = ngettext_lazy("%(who)s issued no warning or advisory.", "%(who)s issued no warning or advisory.", "number")
UNEARNED = ngettext_lazy(
    "%(who)s has no lead time: the alert missed the first wave’s zone, reached nobody or was unsafe.",
    "%(who)s have no lead time: the alert missed the first wave’s zone, reached nobody or was unsafe.",
    "number",
)
# The findings say these too.
ENDED_EARLY = ngettext_lazy(
    "%(who)s cancelled or gave the all clear while the threat stood.",
    "%(who)s cancelled or gave the all clear while the threat stood.",
    "number",
)
TOO_SOON = ngettext_lazy(
    "%(who)s gave the all clear without waiting as long as the procedure asks.",
    "%(who)s gave the all clear without waiting as long as the procedure asks.",
    "number",
)
DIFFERED = ngettext_lazy(
    "%(who)s held an alert level that differs from the procedure.",
    "%(who)s held an alert level that differs from the procedure.",
    "number",
)
UNPROMPTED = ngettext_lazy(
    "%(who)s alerted without waiting for a message.", "%(who)s alerted without waiting for a message.", "number"
)
TOO_CLOSE = ngettext_lazy(
    "%(who)s could not be alerted in time: the wave was due before the first message.",
    "%(who)s could not be alerted in time: the wave was due before the first message.",
    "number",
)


def default_notice() -> str:
    return _("Where no procedure was entered, the default one applies.")


def short_list(names: Sequence[object]) -> str:
    return wording.names(names, MAX_NAMES)


def flagged(everyone: Sequence[Review], *concerns: Concern) -> list[Review]:
    """Return the reviews that have a flag of any of these kinds."""
    return [each for each in everyone if any(concern in concerns for concern in each.concerns)]


def headlines(everyone: Sequence[Review]) -> list[str]:
    lines = [*_on_coverage(everyone), *on_decisions([each.decided for each in everyone])]
    if gaps := [each.to_alert for each in everyone if each.to_alert]:
        text = _("Once a message called for an alert, issuing it took a median of %(span)s.")
        lines.append(text % {"span": median_gap(gaps)} if len(gaps) > 1 else _took(gaps[0]))
        lines += _on_speed(everyone)
    differs = (Concern.BELOW, Concern.ABOVE, Concern.LOWERED)
    for some, said in (
        ([each for each in everyone if each.alerted_unprompted], UNPROMPTED),
        (flagged(everyone, *EARLY_ENDS), ENDED_EARLY),
        (flagged(everyone, *differs), DIFFERED),
        (flagged(everyone, Concern.ALL_CLEAR_TOO_SOON), TOO_SOON),
    ):
        lines += _about(some, said)
    if any(each.procedure.is_default for each in flagged(everyone, *differs, Concern.ALL_CLEAR_TOO_SOON)):
        lines.append(default_notice())
    return lines


def _about(some: Sequence[Review | Decisions], text: StrOrPromise) -> list[str]:
    return [about([each.group for each in some], text)] if some else []


def _took(gap: Gap) -> str:
    return _("Once a message called for an alert, issuing it took %(span)s.") % {"span": format_gap(gap)}


def in_need(everyone: Sequence[Review]) -> list[Review]:
    """Return the groups that had a threatened zone to alert, or none if no group was asked to pick zones."""
    if not any(each.chose_zones for each in everyone):
        return []
    return [
        each for each in everyone if each.zones_in_need and not (each.is_under_another or each.decided.by_sheet_only)
    ]


def _on_coverage(everyone: Sequence[Review]) -> Iterator[str]:
    needed = in_need(everyone)
    short = [each for each in needed if each.zones_alerted < len(each.zones_in_need)]
    if whole := len(needed) - len(short):
        yield about_share(
            whole,
            len(needed),
            ngettext_lazy(
                "%(who)s under threat alerted every threatened zone.",
                "%(who)s under threat alerted every threatened zone.",
                "number",
            ),
        )
    yield from _about(
        [each for each in short if each.zones_alerted],
        ngettext_lazy(
            "%(who)s left at least one threatened zone without an alert before its wave.",
            "%(who)s left at least one threatened zone without an alert before its wave.",
            "number",
        ),
    )


def _on_speed(everyone: Sequence[Review]) -> Iterator[str]:
    # Real time and scenario time cannot be ranked together.
    timed = [(each.to_alert.real, str(each.group)) for each in everyone if each.to_alert and each.to_alert.real]
    if timed and max(timed)[0] - min(timed)[0] >= MINUTE:
        (least, first), (most, last) = min(timed), max(timed)
        facts = {"least": plain_duration(least), "first": first, "most": plain_duration(most), "last": last}
        yield _("The quickest took %(least)s (%(first)s), and the slowest %(most)s (%(last)s).") % facts


def on_decisions(everyone: Sequence[Decisions]) -> Iterator[str]:
    """Yield the sentences on lead times, and on the groups whose decisions are not known."""
    unknown = [each for each in everyone if each.first_wave and each.by_sheet_only]
    under = [each for each in everyone if each.is_under_another and not each.by_sheet_only]
    spared = [each for each in everyone if each.is_spared and not each.is_under_another]
    apart = [each.group for each in (*unknown, *under, *spared)]
    if at_risk := [each for each in everyone if each.first_wave and each.group not in apart]:
        yield from _on_lead_times(at_risk)
    elif not any(each.first_wave for each in everyone):
        yield _("No group played a country for which a wave was forecast, so there are no lead times.")
    yield from _about(
        under,
        ngettext_lazy(
            "%(who)s was under the alert of an office above.",
            "%(who)s were under the alert of an office above.",
            "number",
        ),
    )
    yield from _about(
        spared,
        ngettext_lazy(
            "%(who)s alerted where the threat was, and not where the first, small wave came.",
            "%(who)s alerted where the threat was, and not where the first, small wave came.",
            "number",
        ),
    )
    yield from _about(
        unknown,
        ngettext_lazy(
            "%(who)s sent only a timing sheet, so its decisions are not known or counted.",
            "%(who)s sent only timing sheets, so their decisions are not known or counted.",
            "number",
        ),
    )


def _on_lead_times(at_risk: Sequence[Decisions]) -> Iterator[str]:
    if in_time := sum(each.lead is not None and each.lead > 0 for each in at_risk):
        yield about_share(
            in_time,
            len(at_risk),
            ngettext_lazy(
                "%(who)s with a forecast wave issued a warning or advisory before it arrived.",
                "%(who)s with a forecast wave issued a warning or advisory before it arrived.",
                "number",
            ),
        )
    elif len(at_risk) > 1:
        yield _("No group issued a warning or advisory before its first wave arrived.")
    late = sorted(
        (each for each in at_risk if each.lead is not None and each.lead <= 0), key=lambda each: each.lead or 0
    )
    yield from _about(
        late,
        ngettext_lazy(
            "%(who)s did not alert until the first wave had arrived.",
            "%(who)s did not alert until the first wave had arrived.",
            "number",
        ),
    )
    yield from _about([each for each in at_risk if each.before_any_message], TOO_CLOSE)
    yield from _about([each for each in at_risk if each.unearned and not each.alerts], UNEARNED)
    without = [each for each in at_risk if not (each.alerts or each.unearned)]
    yield from _about([each for each in without if not (each.unissued or each.never_told)], SILENT)
    yield from _about(
        [each for each in without if each.never_told],
        ngettext_lazy(
            "%(who)s received no message, and issued no alert.",
            "%(who)s received no message, and issued no alert.",
            "number",
        ),
    )
    yield from _about(
        [each for each in without if each.unissued],
        ngettext_lazy(
            "%(who)s chose an alert when answering, but never issued it.",
            "%(who)s chose an alert when answering, but never issued it.",
            "number",
        ),
    )


def _on_first_alert(its: Review) -> str:
    decided, group = its.decided, [its.group]
    if decided.alerts:
        alert = decided.alerts[0]
        if alert.lead is None:
            text = ngettext_lazy(
                "%(who)s first alerted at %(time)s (%(level)s). No arrival time was forecast.",
                "%(who)s first alerted at %(time)s (%(level)s). No arrival time was forecast.",
                "number",
            )
        elif alert.lead > 0:
            text = ngettext_lazy(
                "%(who)s first alerted at %(time)s (%(level)s), %(minutes)d min before the first wave.",
                "%(who)s first alerted at %(time)s (%(level)s), %(minutes)d min before the first wave.",
                "number",
            )
        elif alert.lead < 0:
            text = ngettext_lazy(
                "%(who)s first alerted at %(time)s (%(level)s), %(minutes)d min after the first wave.",
                "%(who)s first alerted at %(time)s (%(level)s), %(minutes)d min after the first wave.",
                "number",
            )
        else:
            text = ngettext_lazy(
                "%(who)s first alerted at %(time)s (%(level)s), as the first wave arrived.",
                "%(who)s first alerted at %(time)s (%(level)s), as the first wave arrived.",
                "number",
            )
        level, time = Level(alert.product.level).label, utc(alert.product.scenario_time)
        return about(group, text, level=level, time=time, minutes=abs(alert.lead or 0))
    if not decided.first_wave:
        return _("No wave was forecast for this coast, so there is no lead time.")
    wave = _("The first wave was forecast for %(time)s.") % {"time": utc(decided.first_wave.eta)}
    if decided.by_sheet_only or decided.is_spared or its.is_under_another:
        return wave
    return about(group, UNEARNED) if decided.unearned else f"{about(group, SILENT)} {wave}"


def _on_own_zones(its: Review) -> str:
    count = len(its.zones_in_need)
    if not (short := count - its.zones_alerted):
        return _("Every threatened zone was alerted.")
    if short == count:
        return _("The alert was missing or late in every threatened zone.")
    return ngettext(
        "The alert was missing or late in one of the %(count)s threatened zones.",
        "The alert was missing or late in %(short)s of the %(count)s threatened zones.",
        short,
    ) % {"short": spelled(short), "count": spelled(count)}


def own_headlines(its: Review) -> Iterator[str]:
    """Yield the headlines for one group's own report."""
    decided = its.decided
    yield _on_first_alert(its)
    if in_need([its]) and len(its.zones) > 1:
        yield _on_own_zones(its)
    if decided.before_any_message:
        yield _("The wave was due before the first message, so no lead time was possible from it.")
    if its.to_alert:
        yield _took(its.to_alert)
    yield from its.notes
    shown = [flag for flag in its.flags if flag.concern not in (Concern.LATE, Concern.NO_ALERT)][:2]
    yield from (flag.text for flag in shown)
    if its.procedure.is_default and any(flag.concern in BY_PROCEDURE for flag in shown):
        yield default_notice()
