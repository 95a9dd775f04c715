"""An entry's corrections: each stores the earlier values, with who changed them and when."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from typing import Any, TypedDict
from zoneinfo import ZoneInfo

from django.utils.formats import date_format
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from evaluations.common.typed_figures import format_duration
from evaluations.common.wording import yes_no
from evaluations.models.siren_log import Activation
from evaluations.sirens.log.particulars import SIREN, TIMES, Particulars, Result

LABELS = {
    "kind": gettext_lazy("Kind"),
    "at": gettext_lazy("Time"),
    "person": gettext_lazy("Person"),
    "method": gettext_lazy("Place or method"),
    "seconds": gettext_lazy("Duration"),
    "notice_first": gettext_lazy("Exercise notice first"),
    "for_real": gettext_lazy("Really sounded"),
    "comment": gettext_lazy("Comments"),
    "cause": gettext_lazy("Cause"),
    "cause_at": gettext_lazy("Time of the cause"),
    "alerted_by": gettext_lazy("How the alert arrived"),
}


class Change(TypedDict):
    name: str
    siren: str
    before: Any
    after: Any


class Correction(TypedDict):
    uid: str  # Of the outbox entry that made it, if one did.
    by: str
    at: str
    reason: str
    changes: list[Change]


def correction(
    old: Particulars, new: Particulars, sirens: Mapping[str, object], by: str, at: datetime, reason: str = ""
) -> Correction:
    """Build the history item for changing the values in `new`."""
    changes = [
        Change(name=name, siren=str(sirens.get(name, "")), before=old.get(name), after=value)
        for name, value in new.items()
    ]
    return Correction(uid="", by=by, at=at.isoformat(), reason=reason, changes=changes)


def particulars_at_version(particulars: Particulars, history: list[Correction], version: int) -> Particulars:
    """Return the particulars as they were when the entry had `version` corrections."""
    undone = {change["name"]: change["before"] for each in reversed(history[version:]) for change in each["changes"]}
    return particulars | undone


def when(time: datetime, zone: ZoneInfo) -> str:
    """Format a moment as a short local date and time."""
    return date_format(time.astimezone(zone), "SHORT_DATETIME_FORMAT")


def sentences(history: list[Correction], zone: ZoneInfo, only: str = "") -> list[str]:
    """Return a sentence for each change in the history, or for those to the field named in `only`."""
    changes = ((each, change) for each in history for change in each["changes"] if only in ("", change["name"]))
    return [_sentence(each, change, zone) for each, change in changes]


def _sentence(made: Correction, change: Change, zone: ZoneInfo) -> str:
    name = change["name"]
    facts = {"by": made["by"], "when": when(datetime.fromisoformat(made["at"]), zone)}
    if name == "struck_out":
        text = _("Struck out by %(by)s on %(when)s.") if change["after"] else _("Restored by %(by)s on %(when)s.")
    else:
        text = _("%(what)s: was “%(before)s”, changed to “%(after)s” by %(by)s on %(when)s.")
        facts["what"] = change["siren"] or str(LABELS[name])
        facts |= {
            "before": _format_value(name, change["before"], zone),
            "after": _format_value(name, change["after"], zone),
        }
    reason = made["reason"] and change is made["changes"][-1] and _("Reason: %(reason)s") % {"reason": made["reason"]}
    return f"{text % facts} {reason}" if reason else text % facts


def _format_value(name: str, value: Any, zone: ZoneInfo) -> str:
    if name.startswith(SIREN):
        return str(Result(value).label) if value else _("Left out")
    if value is None or value == "":
        return "–"
    if isinstance(value, bool):
        return yes_no(value)
    if name in TIMES:
        time = datetime.fromisoformat(value)
        return when(time, zone) + (f":{time.second:02}" if time.second else "")
    if name == "seconds":
        return format_duration(timedelta(seconds=value))
    choices = {"kind": Activation.Kind, "cause": Activation.Cause}.get(name)
    return str(choices(value).label if choices else value)
