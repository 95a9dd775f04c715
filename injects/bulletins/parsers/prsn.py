"""The Puerto Rico Seismic Network's form, in English or Spanish.

Copied from a PDF, its labels come apart from their values, so each value is known by its own shape.
"""

import re
from datetime import UTC, datetime

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Alert, Message, MessageKind, Source
from injects.bulletins.parsers.lines import Prose, key_of
from injects.bulletins.parsers.places import PRSN_REGIONS
from injects.bulletins.parsers.results import Problem
from injects.bulletins.parsers.source import MAGNITUDE, NUMBER, POSITION, SourceFigures
from injects.bulletins.parsers.times import MONTH, ZONE, ZONES, read_stamp, same_time, zone_named
from injects.vocabulary import Level

CENTRE = "PUERTO RICO SEISMIC NETWORK"
FORM = re.compile(r"SEISMIC EVENT ?/ ?TSUNAMI|EVENTO SISMICO|SEISMIC INFORMATION:|INFORMACION SISMICA:")
BULLETIN = re.compile(r"(?:BULLETIN|BOLETIN) #?([0-9]{1,4})\b")
TIME = (
    rf"(?P<clock>[0-9]{{1,2}}:[0-9]{{2}}) ?(?:(?P<half>[AP])M )?(?P<zone>{ZONE})"
    r"(?: \((?P<local>[0-9]{1,2}:[0-9]{2}) ?(?:(?P<local_half>[AP])M )?AST\))?"
)
ISSUED = re.compile(rf"(?P<year>[0-9]{{4}})-(?P<month>[0-9]{{2}})-(?P<day>[0-9]{{2}})(?P<day_first>) {TIME}")
UPDATED = re.compile(r"(?:LAST UPDATE|ACTUALIZACION):? [0-9-]{10} (?P<clock>[0-9]{1,2}:[0-9]{2}) ?(?P<half>[AP])M")
ORIGIN = re.compile(
    rf"\b(?:(?P<day_first>[0-9]{{1,2}}) DE )?(?P<month>{MONTH}) (?(day_first)DE|(?P<day>[0-9]{{1,2}}),?) "
    rf"(?P<year>[0-9]{{4}})[ ,-]{{1,3}}{TIME}"
)
DEPTH = re.compile(rf"(?P<depth>{NUMBER}) KM\b(?! (?:AL |[NSEWO]{{1,3}} ))(?: (?P<magnitude>[0-9][.,:][0-9])\b)?")
LOCATION = re.compile(r"(?:LOCATION|LOCALIZACION): +([^:]{1,300})$")
LABELS = re.compile(
    r"(?:LOCATION|LOCALIZACION|DEPTH|PROFUNDIDAD|RECOMMENDED ACTION|ACCION RECOMENDADA|TSUNAMI WARNING LEVEL"
    r"|NIVEL DE ALERTA|ISSUED DATE|TSUNAMI INFORMATION|SEISMIC INFORMATION):"
)
LEVEL = re.compile(
    r"(?P<words>(?:CANCELACION DE (?:LA |EL )?)?(?:AVISO|ADVERTENCIA|VIGILANCIA) DE TSUNAMI"
    r"|TSUNAMI (?:WARNING|ADVISORY|WATCH)(?: CANCELLATION)?(?: IS IN EFFECT| IS CANCELL?ED)?"
    r"|NO TSUNAMI THREAT|NO (?:HAY|EXISTE) (?:PELIGRO|AMENAZA) DE TSUNAMI) (?:FOR|PARA) PUERTO RICO"
    r"(?: (?:AND|[EY]) (?:THE |LAS )?(?:VIRGIN ISLANDS?|ISLAS VIRGENES))?\.?"
)
# Aviso is the highest level, and advertencia the one below it.
LEVELS = {
    Level.CANCELLATION: ("CANCEL",),
    Level.WARNING: ("WARNING", "AVISO"),
    Level.ADVISORY: ("ADVISORY", "ADVERTENCIA"),
    Level.WATCH: ("WATCH", "VIGILANCIA"),
    Level.INFORMATION: ("NO ",),
}
STRAY_LABEL = re.compile(r"(?:ESTIMATED MAXIMUM INTENSITY|MAGNITUDE|DATE AND TIME):")
REMARKS = re.compile(r"THE PRSN |THE PUERTO RICO SEISMIC NETWORK|LA RSPR |LA RED SISMICA|$")


def read_form(prose: Prose, problems: list[Problem]) -> Message:
    """Read all of a bulletin but its tables."""
    number = BULLETIN.search(prose.key, 0, 200)
    if not number:
        problems.append(prose.problem(0, _("this bulletin has no number")))
    alerts, action = _level_and_action(prose, problems)
    return Message(
        kind=MessageKind.DOMESTIC,
        number=int(number[1]) if number else None,
        issued_at=_issued(prose, problems),
        final=any(alert.level == Level.CANCELLATION for alert in alerts),
        centre=CENTRE,
        utc_offset_minutes=int(ZONES["AST"] * 60),
        source=_source(prose, problems),
        alerts=alerts,
        action=action,
    )


def _agrees(found: re.Match[str], moment: datetime) -> bool:
    return not found["local"] or same_time(moment, zone_named("AST"), found["local"], found["local_half"])


def _issued(prose: Prose, problems: list[Problem]) -> datetime | None:
    found = ISSUED.search(prose.key)
    moment = read_stamp(found) if found else None
    if not found or not moment or _agrees(found, moment):
        return moment
    # The form prints its time a third time, at the foot, and two that agree settle it.
    updated = UPDATED.search(prose.key)
    footed = ISSUED.match(f"{found[0][:10]} {updated['clock']} {updated['half']}M AST") if updated else None
    third = read_stamp(footed) if footed else None
    if third and (third == moment or _agrees(found, third)):
        cause = _("the UTC and local times disagree; %(time)s UTC was taken, as the last update confirms")
        problems.append(prose.problem(found.start(), cause % {"time": f"{third.astimezone(UTC):%H:%M}"}))
        return third
    problems.append(prose.problem(found.start(), _("the UTC and local times disagree, so neither was taken")))
    return None


def _source(prose: Prose, problems: list[Problem]) -> Source | None:
    gathered = SourceFigures(prose, problems)
    if (found := ORIGIN.search(prose.key)) and (origin := read_stamp(found)) and _agrees(found, origin):
        gathered.keep("origin_time", origin, found.start())
    position, depth = POSITION.search(prose.key), DEPTH.search(prose.key)
    gathered.keep_position(position)
    if depth:
        gathered.keep_number("depth_km", depth, "depth")
    if magnitude := depth if depth and depth["magnitude"] else MAGNITUDE.search(prose.key):
        gathered.keep_number("magnitude", magnitude, "magnitude")
    if position and depth:
        between = _without_labels(prose.text[position.end() : depth.start()])
        gathered.keep("location", between if 0 < len(between) <= 300 and ":" not in between else None, 0)
    for line in prose.lines:
        if found := LOCATION.match(line.key):
            gathered.keep("location", " ".join(line.text[found.start(1) :].split()), 0)
    names = {
        "origin_time": _("origin time"),
        "latitude": _("position"),
        "depth_km": _("depth"),
        "magnitude": _("magnitude"),
        "location": _("location"),
    }
    if missing := [name for figure, name in names.items() if figure not in gathered.figures]:
        problems.append(prose.problem(0, _("not found in this bulletin: %(names)s") % {"names": ", ".join(missing)}))
    return gathered.source()


def _level_and_action(prose: Prose, problems: list[Problem]) -> tuple[tuple[Alert, ...], str]:
    found = LEVEL.search(prose.key)
    if not found:
        problems.append(prose.problem(0, _("no alert level was found in this bulletin")))
        return (), ""
    level = next(level for level, words in LEVELS.items() if any(word in found["words"] for word in words))
    # Where a scan lost the level's own row, it was found in the remarks below the action.
    remarks = REMARKS.search(prose.key, max(0, found.start() - 60))
    action = _without_labels(prose.text[found.end() : remarks.start() if remarks else 0])
    action = action[: stray.start()].strip() if (stray := STRAY_LABEL.search(key_of(action))) else action
    if not action.endswith("."):
        problems.append(prose.problem(found.end(), _("the recommended action is missing or cut short")))
    return (Alert(level=level, regions=PRSN_REGIONS),), action


def _without_labels(text: str) -> str:
    edges = [0, *(edge for found in LABELS.finditer(key_of(text)) for edge in found.span()), len(text)]
    return " ".join(
        word for start, end in zip(edges[::2], edges[1::2], strict=True) for word in text[start:end].split()
    )
