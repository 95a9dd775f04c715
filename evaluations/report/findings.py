"""The sentences that open the report. Each states a figure and judges nobody."""

from collections.abc import Iterable, Iterator, Sequence

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from evaluations.decisions.lead_time import Decisions
from evaluations.report.answers import KeyedAnswer
from evaluations.timing.delays import Delays
from exercises.models import Release
from exercises.templatetags.display import duration


def on_decisions(everyone: Sequence[Decisions]) -> Iterator[str]:
    at_risk = [each for each in everyone if each.first_wave]
    if not at_risk:
        yield _("No group played a country for which a wave was forecast, so there are no lead times.")
        return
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
    if len(in_time) > 1 and in_time[0][0] != in_time[-1][0]:
        (least, last), (most, first) = in_time[0], in_time[-1]
        facts = {"least": least, "last": last, "most": most, "first": first}
        yield _("Their lead times ran from %(least)d min (%(last)s) to %(most)d min (%(first)s).") % facts
    if late := [name for lead, name in leads if lead <= 0]:
        yield _("Alerted as the first wave arrived, or after it: %(names)s.") % _names(late)
    if too_close := [str(each.group) for each in at_risk if each.before_any_message]:
        text = _("The wave was due before the first message, so no lead time was possible from it: %(names)s.")
        yield text % _names(too_close)
    if silent := [str(each.group) for each in at_risk if not (each.alerts or each.unissued or each.never_told)]:
        yield _("Issued no warning or advisory: %(names)s.") % _names(silent)
    if untold := [str(each.group) for each in at_risk if each.never_told and not each.alerts]:
        yield _("No message reached them, and they issued no alert: %(names)s.") % _names(untold)
    if meant_to := [str(each.group) for each in at_risk if each.unissued and not each.alerts]:
        yield _("Chose an alert in their answers but never issued it, so have no lead time: %(names)s.") % _names(
            meant_to
        )


def on_answers(answers: Sequence[KeyedAnswer]) -> Iterator[str]:
    if answers:
        given = sum(1 for each in answers if each.answer.latest)
        yield _("Groups gave %(given)d of %(asked)d possible answers.") % {"given": given, "asked": len(answers)}
    if compared := [each.agrees for each in answers if each.agrees is not None and not each.after_discussion]:
        facts = {"agreeing": sum(compared), "compared": len(compared)}
        yield (
            _("%(agreeing)d of %(compared)d answers given during discussion agree with the key, where there is one.")
            % facts
        )


def on_delivery(in_app: Delays | None, sent: int) -> Iterator[str]:
    if in_app and in_app.median is not None:
        facts = {"received": in_app.received, "sent": sent, "median": duration(in_app.median)}
        yield (
            _("The app confirmed %(received)d of %(sent)d inject deliveries; the median delay was %(median)s.") % facts
        )
    elif sent:
        yield _("No inject was confirmed as received in the app.")


def on_lateness(releases: Sequence[Release]) -> Iterator[str]:
    if late := [release.late_by for release in releases if release.late_by]:
        yield ngettext(
            "An outage kept %(count)d inject past its time, by %(longest)s.",
            "An outage kept %(count)d injects past their time, by up to %(longest)s.",
            len(late),
        ) % {"count": len(late), "longest": duration(max(late))}


def _names(names: Iterable[str]) -> dict[str, str]:
    return {"names": ", ".join(names)}
