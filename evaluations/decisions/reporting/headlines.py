"""The sentences on decisions that open the report. Each states a figure and judges nobody."""

from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.common import wording
from evaluations.decisions.flags import Concern
from evaluations.decisions.lead_time import Decisions
from evaluations.decisions.review import Review, format_gap, median_gap
from injects.common.formatting import duration, utc
from injects.vocabulary import Level

MAX_NAMES = 5
EARLY_ENDS = (Concern.EARLY_ALL_CLEAR, Concern.EARLY_CANCELLATION)
BY_PROCEDURE = (
    *(Concern.NO_ALERT, Concern.LOWERED, Concern.BELOW, Concern.ABOVE),
    *(Concern.SLOW, Concern.NO_UPDATE, Concern.ALL_CLEAR_TOO_SOON),
)


def default_notice() -> str:
    return _("Where no procedure was entered, it is our default.")


def short_list(names: Sequence[object]) -> str:
    return wording.names(names, MAX_NAMES)


def _names(names: Sequence[object]) -> dict[str, str]:
    return {"names": short_list(names)}


def flagged(everyone: Sequence[Review], *concerns: Concern) -> list[Review]:
    """Return the reviews that have a flag of any of these kinds."""
    return [each for each in everyone if any(concern in concerns for concern in each.concerns)]


def headlines(everyone: Sequence[Review]) -> list[str]:
    lines = [*_on_coverage(everyone), *on_decisions([each.decided for each in everyone])]
    if gaps := [each.to_alert for each in everyone if each.to_alert]:
        text = _("From the first message that called for an alert to the alert, the median was %(span)s.")
        lines.append(text % {"span": median_gap(gaps)})
        lines += _on_speed(everyone)
    if unprompted := [each.group for each in everyone if each.alerted_unprompted]:
        lines.append(_("Alerted before any message had reached them: %(names)s.") % _names(unprompted))
    if early := [each.group for each in flagged(everyone, *EARLY_ENDS)]:
        lines.append(_("Cancelled or gave the all clear while the threat stood: %(names)s.") % _names(early))
    differs = (Concern.BELOW, Concern.ABOVE, Concern.LOWERED)
    if differing := [each.group for each in flagged(everyone, *differs)]:
        lines.append(_("Held a level that differs from their procedure: %(names)s.") % _names(differing))
    if hasty := [each.group for each in flagged(everyone, Concern.ALL_CLEAR_TOO_SOON)]:
        lines.append(_("Gave the all clear before their procedure’s wait was over: %(names)s.") % _names(hasty))
    if any(each.procedure.is_default for each in flagged(everyone, *differs, Concern.ALL_CLEAR_TOO_SOON)):
        lines.append(default_notice())
    return lines


def in_need(everyone: Sequence[Review]) -> list[Review]:
    """Return the groups that had a threatened zone to alert, or none if no group was asked to pick zones."""
    if not any(each.chose_zones for each in everyone):
        return []
    return [
        each for each in everyone if each.zones_in_need and not (each.is_under_another or each.decided.by_sheet_only)
    ]


def _on_coverage(everyone: Sequence[Review]) -> Iterator[str]:
    if needed := in_need(everyone):
        text = ngettext(
            "%(whole)d of %(count)d group under threat alerted every threatened zone.",
            "%(whole)d of %(count)d groups under threat alerted every threatened zone.",
            len(needed),
        )
        short = [each for each in needed if each.zones_alerted < len(each.zones_in_need)]
        yield text % {"whole": len(needed) - len(short), "count": len(needed)}
        if in_part := [each.group for each in short if each.zones_alerted]:
            yield _("Left a threatened zone without an alert before its wave: %(names)s.") % _names(in_part)


def _on_speed(everyone: Sequence[Review]) -> Iterator[str]:
    # Real time and scenario time cannot be ranked together.
    timed = [(each.to_alert.real, str(each.group)) for each in everyone if each.to_alert and each.to_alert.real]
    if timed and min(timed)[0] != max(timed)[0]:
        (least, first), (most, last) = min(timed), max(timed)
        facts = {"least": duration(least), "first": first, "most": duration(most), "last": last}
        yield _("It ran from %(least)s (%(first)s) to %(most)s (%(last)s).") % facts


def on_decisions(everyone: Sequence[Decisions]) -> Iterator[str]:
    """Yield the sentences on lead times, and on the groups whose decisions are not known."""
    unknown = [each.group for each in everyone if each.first_wave and each.by_sheet_only]
    under = [each.group for each in everyone if each.is_under_another and not each.by_sheet_only]
    spared = [each.group for each in everyone if each.is_spared and not each.is_under_another]
    apart = [*unknown, *under, *spared]
    if at_risk := [each for each in everyone if each.first_wave and each.group not in apart]:
        yield from _on_lead_times(at_risk)
    elif not any(each.first_wave for each in everyone):
        yield _("No group played a country for which a wave was forecast, so there are no lead times.")
    if under:
        yield _("Were under the alert of an office above: %(names)s.") % _names(under)
    if spared:
        yield _("Alerted where the threat was, and not where their first, small wave came: %(names)s.") % _names(spared)
    if unknown:
        yield _("Sent only a timing sheet, so their decisions are not known and not counted: %(names)s.") % _names(
            unknown
        )


def _on_lead_times(at_risk: Sequence[Decisions]) -> Iterator[str]:
    leads = sorted(((each.lead, str(each.group)) for each in at_risk if each.lead is not None), key=lambda row: row[0])
    in_time = [(lead, name) for lead, name in leads if lead > 0]
    countries = ngettext(
        "%(in_time)d of %(count)d country with a forecast wave issued a warning or advisory before it arrived.",
        "%(in_time)d of %(count)d countries with a forecast wave issued a warning or advisory before it arrived.",
        len(at_risk),
    )
    groups = ngettext(
        "%(in_time)d of %(count)d group with a forecast wave issued a warning or advisory before it arrived.",
        "%(in_time)d of %(count)d groups with a forecast wave issued a warning or advisory before it arrived.",
        len(at_risk),
    )
    has_offices = any(each.group.name and each.group.territory_key for each in at_risk)
    yield (groups if has_offices else countries) % {"in_time": len(in_time), "count": len(at_risk)}
    if late := [name for lead, name in leads if lead <= 0]:
        yield _("Alerted as the first wave arrived, or after it: %(names)s.") % _names(late)
    if too_close := [str(each.group) for each in at_risk if each.before_any_message]:
        text = _("The wave was due before the first message, so no lead time was possible from it: %(names)s.")
        yield text % _names(too_close)
    if missed := [str(each.group) for each in at_risk if each.unearned and not each.alerts]:
        text = _("No lead time, as the alert missed the first wave’s zone, reached nobody or was unsafe: %(names)s.")
        yield text % _names(missed)
    without = [each for each in at_risk if not (each.alerts or each.unearned)]
    if silent := [str(each.group) for each in without if not (each.unissued or each.never_told)]:
        yield _("Issued no warning or advisory: %(names)s.") % _names(silent)
    if untold := [str(each.group) for each in without if each.never_told]:
        yield _("No message reached them, and they issued no alert: %(names)s.") % _names(untold)
    if meant_to := [str(each.group) for each in without if each.unissued]:
        yield _("Chose an alert in their answers but never issued it, so have no lead time: %(names)s.") % _names(
            meant_to
        )


def own_headlines(its: Review) -> Iterator[str]:
    """Yield the headlines for one group's own report."""
    decided = its.decided
    facts: dict[str, object] = {"group": its.group}
    if decided.alerts:
        alert = decided.alerts[0]
        facts |= {"level": Level(alert.product.level).label, "time": utc(alert.product.scenario_time)}
        if alert.lead is None:
            text = _("%(group)s issued its first alert (%(level)s) at %(time)s. No arrival time was forecast for it.")
        elif alert.lead > 0:
            text = _("%(group)s issued its first alert (%(level)s) at %(time)s, %(minutes)d min before the first wave.")
        elif alert.lead < 0:
            text = _("%(group)s issued its first alert (%(level)s) at %(time)s, %(minutes)d min after the first wave.")
        else:
            text = _("%(group)s issued its first alert (%(level)s) at %(time)s, as the first wave arrived.")
        yield text % (facts | {"minutes": abs(alert.lead or 0)})
    elif decided.first_wave and (decided.by_sheet_only or decided.is_spared or its.is_under_another):
        yield _("The first wave for %(group)s was forecast for %(time)s.") % (
            facts | {"time": utc(decided.first_wave.eta)}
        )
    elif decided.first_wave and decided.unearned:
        text = _("%(group)s has no lead time: its alert missed the first wave’s zone, reached nobody or was unsafe.")
        yield text % facts
    elif decided.first_wave:
        text = _("%(group)s issued no warning or advisory. Its first wave was forecast for %(time)s.")
        yield text % (facts | {"time": utc(decided.first_wave.eta)})
    else:
        yield _("No wave was forecast for %(group)s, so it has no lead time.") % facts
    if in_need([its]) and len(its.zones) > 1:
        counts = {"alerted": its.zones_alerted, "count": len(its.zones_in_need)}
        yield _("Threatened zones alerted: %(alerted)d of %(count)d.") % counts
    if decided.before_any_message:
        yield _("The wave was due before the first message, so no lead time was possible from it.")
    if its.to_alert:
        text = _("From the first message that called for an alert to the alert took %(span)s.")
        yield text % {"span": format_gap(its.to_alert)}
    yield from its.notes
    shown = [flag for flag in its.flags if flag.concern not in (Concern.LATE, Concern.NO_ALERT)][:2]
    yield from (flag.text for flag in shown)
    if its.procedure.is_default and any(flag.concern in BY_PROCEDURE for flag in shown):
        yield default_notice()
