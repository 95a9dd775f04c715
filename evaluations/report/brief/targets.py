"""A group against the targets of its procedure. A target is missed only where the decisions' flags say so."""

from datetime import timedelta

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from evaluations.decisions.course import MINUTE
from evaluations.decisions.flagging.targets import slow_responses, time_taken
from evaluations.decisions.flags import Concern
from evaluations.decisions.review import Review
from evaluations.report.brief.marks import Mark, Sign
from exercises.record import Record
from injects.common.formatting import duration
from injects.vocabulary import Level, level_rank

# With any of these, a group that has no alert to its credit had its chance to give one.
WITHOUT_AN_ALERT = {Concern.NO_ALERT, Concern.UNISSUED, Concern.UNSAFE, Concern.INCOMPLETE, Concern.BELOW}


def _met(detail: str) -> Mark:
    return Mark(Sign.MET, pgettext("a target", "Met"), detail)


def _missed(detail: str) -> Mark:
    return Mark(Sign.MISSED, pgettext("a target", "Missed"), detail)


def issue_mark(record: Record, its: Review) -> Mark:
    """Judge the time from a message that called for an alert to the alert."""
    target, told, alert = its.procedure.issue_within_minutes, its.course.told, its.first_alert
    if Concern.SLOW in its.concerns:
        courses = [its.course, *(zone.course for zone in its.zones if zone.is_threatened)]
        slowest = max(each.took for course in courses for each in slow_responses(record, course, its.procedure))
        return _missed(_against(slowest, target or 0))
    if its.is_under_another:
        return Mark(detail=_("by the office above"))
    if not (told and its.zones_in_need):
        return Mark()
    if not alert:
        return _missed(_("no valid alert")) if WITHOUT_AN_ALERT.intersection(its.concerns) else Mark()
    if target is None:
        return Mark(detail=_("no target"))
    if its.to_alert is None:
        return _met(_("ahead of the message"))
    took = time_taken(record, its.course, told, alert.at)
    if took is None:
        return Mark(word=_("Not timed"))
    detail = _against(took, target)
    # Over the target with no flag: the agenda gave it longer, or the target was never put to it.
    return _met(detail) if took <= target * MINUTE else Mark(word=_("Not judged"), detail=detail, is_excused=True)


def _against(took: timedelta, target: int) -> str:
    # Seconds matter only where whole minutes would hide what happened.
    minutes = took // MINUTE
    is_close = not minutes or (minutes == target and took > target * MINUTE)
    span = duration(took) if is_close else _("%(minutes)s min") % {"minutes": minutes}
    return _("%(took)s, target %(target)d") % {"took": span, "target": target}


def update_mark(its: Review) -> Mark:
    """Judge the time between products, for a group that kept an alert up."""
    target, alert = its.procedure.update_every_minutes, its.first_alert
    if target is None:
        return Mark(detail=_("no target") if alert else "")
    if Concern.NO_UPDATE in its.concerns:
        return _missed(_("over %(minutes)d min") % {"minutes": target})
    if not (alert and its.zones_in_need):
        return Mark()
    later = [each for each in its.course.issued if each.at.time > alert.at.time and each.after != alert.after]
    # Ending the alert too soon, or a product that reached nobody, is no update.
    kept_up = (each for each in later if level_rank(each.product.level) and each.product.reaches_people)
    was_updated = any(each.standing.threat_stands for each in kept_up)
    return _met(_("target %(minutes)d min") % {"minutes": target}) if was_updated else Mark()


def all_clear_mark(its: Review) -> Mark:
    """Judge how the alert was ended."""
    wait = its.procedure.all_clear_wait_minutes
    detail = _("target %(minutes)d min") % {"minutes": wait} if wait else ""
    faults = {
        Concern.EARLY_ALL_CLEAR: _("while in danger"),
        Concern.EARLY_CANCELLATION: _("cancelled early"),
        Concern.ALL_CLEAR_TOO_SOON: _("under %(minutes)d min") % {"minutes": wait or 0},
        Concern.NOT_CANCELLED: _("never cancelled"),
        Concern.NO_ALL_CLEAR: _("never given"),
    }
    for concern, fault in faults.items():
        if concern in its.concerns:
            return _missed(fault)
    given = [each for each in its.course.issued if each.product.level == Level.ALL_CLEAR]
    has_given = any(each.product.reaches_people and not each.misled for each in given)
    return _met(detail) if has_given and its.first_alert else Mark()
