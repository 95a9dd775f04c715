"""Compose a product's text from its templates and arrival times.

static/js/wording.js composes the same text from the same values, so that it follows the form offline too.
"""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime, tzinfo
from typing import Literal

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from injects.alert_zones.coast import WHOLE_COAST, CoastZone
from injects.alert_zones.threats import ZoneThreat
from injects.common.formatting import hhmm, utc_offset
from injects.common.values import Frozen
from injects.wording.templates import STOCK, fill, marked

# A whole coast of more zones than this is not spelt out.
MAX_NAMED_ZONES = 12
Source = Literal["listed", "computed", "shared"]


class Version(Frozen):
    """All that a group's products say in one language."""

    templates: dict[str, str]  # By level.
    values: dict[str, str]  # Of the placeholders that never vary.
    zones: tuple[tuple[str, str], ...]  # Keys and names, in order along the coast.
    whole_coast: str  # What stands for all of them together.
    phrases: dict[str, str]  # For the arrival times.


class Wording(Frozen):
    versions: tuple[Version, ...]


class ArrivalLine(Frozen):
    time: str  # Local.
    source: Source
    zones: tuple[str, ...]


class Arrivals(Frozen):
    """When the first wave is due in a group's zones, earliest first, in no language."""

    offset: str = ""
    lines: tuple[ArrivalLine, ...] = ()


def make_version(
    office: str, coast: Sequence[CoastZone], own_templates: Mapping[str, str], update_every_minutes: int | None
) -> Version:
    """Return the version in the active language. A level without a template of its own has the stock one."""
    names = [zone.name for zone in coast]
    return Version(
        templates={level: marked(own_templates.get(level) or _(stock)) for level, stock in STOCK.items()},
        values={"office": office, "next_update": _next_update(update_every_minutes)},
        zones=tuple((zone.key, zone.name) for zone in coast),
        whole_coast=WHOLE_COAST.name if len(names) > MAX_NAMED_ZONES else "; ".join(names),
        phrases={
            "heading": _("First wave expected, in local time ({offset}):"),
            "listed": "{time} – {zones}",
            "computed": _("{time} (computed) – {zones}"),
            "shared": _("{time} (earliest in the country) – {zones}"),
            "untimed": _("No time yet – {zones}"),
            "unknown": _("Arrival times will follow."),
        },
    )


def _next_update(minutes: int | None) -> str:
    if minutes is None:
        return _("We will send another message as soon as we know more.")
    words = ngettext("Next update within %(count)d minute.", "Next update within %(count)d minutes.", minutes)
    return words % {"count": minutes}


def make_arrivals(threats: Sequence[ZoneThreat], time_zone: tzinfo) -> Arrivals:
    """Return the zones' first waves, with one line for those that are due in the same minute."""
    due: dict[tuple[datetime, Source], list[str]] = {}
    for threat in threats:
        if threat.first_wave:
            source: Source = "computed" if threat.has_computed_time else "shared" if threat.shared else "listed"
            due.setdefault((threat.first_wave.replace(second=0, microsecond=0), source), []).append(threat.zone.key)
    lines = (
        ArrivalLine(time=hhmm(time, time_zone), source=source, zones=tuple(keys))
        for (time, source), keys in sorted(due.items())
    )
    return Arrivals(offset=utc_offset(min(due)[0], time_zone), lines=tuple(lines)) if due else Arrivals()


def compose(wording: Wording, arrivals: Arrivals, level: str, zones: Collection[str] | None) -> str:
    """Return the text for a level in the zones with these keys, in each language in turn. None is the whole coast."""
    texts = []
    for version in wording.versions:
        picked = [key for key, _name in version.zones if zones is None or key in zones]
        values = {"zones": _names(version, picked), "arrivals": _arrival_lines(version, arrivals, picked)}
        texts.append(fill(version.templates[level], version.values | values))
    return "\n\n".join(texts)


def _names(version: Version, keys: Collection[str]) -> str:
    names = [name for key, name in version.zones if key in keys]
    return version.whole_coast if len(names) == len(version.zones) else "; ".join(names) or "—"


def _arrival_lines(version: Version, arrivals: Arrivals, picked: Sequence[str]) -> str:
    phrases, lines, untimed = version.phrases, [], set(picked)
    for line in arrivals.lines:
        if keys := untimed.intersection(line.zones):
            lines.append(fill(phrases[line.source], {"time": line.time, "zones": _names(version, keys)}))
            untimed -= keys
    if not lines:
        return phrases["unknown"]
    if untimed:
        lines.append(fill(phrases["untimed"], {"zones": _names(version, untimed)}))
    return "\n".join([fill(phrases["heading"], {"offset": arrivals.offset}), *lines])
