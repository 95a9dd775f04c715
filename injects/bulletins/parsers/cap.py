"""Read an alert in the Common Alerting Protocol: a warning centre's, or one that we wrote."""

import re
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml.ElementTree import DefusedXMLParser
from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Alert, Arrival, Message, MessageKind, Observation, Source, Threat
from injects.bulletins.parsers.regions import BANDS, areas_in, names_in
from injects.bulletins.parsers.results import Problem, ReadMessage, in_order
from injects.bulletins.parsers.sequence import check_count
from injects.bulletins.parsers.source import KM_PER_MILE
from injects.bulletins.parsers.text import PTWC
from injects.common.errors import UserError
from injects.common.values import Frozen
from injects.vocabulary import Band, Level

OPENING = re.compile(r"<(?:\w{1,20}:)?alert[\s>]")
CLOSING = re.compile(r"</(?:\w{1,20}:)?alert\s{0,20}>")
DECLARATION = re.compile(r"<\?xml[^>]{0,200}>\s{0,20}\Z")
TSUNAMI_CENTRE = re.compile(r"tsunami|PTWC|NTWC|PHEB|PAAQ", re.IGNORECASE)
NUMBERED = re.compile(r"[A-Z]{4}-([0-9]{1,4})-")
DEPTH = re.compile(r"([0-9.]{1,40}) ?(?:km|kilomet(?:er|re)s?|(miles?))", re.IGNORECASE)
POINT = re.compile(r"(-?[0-9.]{1,40}), ?(-?[0-9.]{1,40})(?: [0-9.]{1,40})?")
EVENT_LEVELS = {level.value.upper(): level for level in Level if level != Level.NONE} | {"CANCEL": Level.CANCELLATION}


def _depth(value: str) -> dict[str, Any]:
    if not (found := DEPTH.fullmatch(value)):
        raise ValueError(value)
    return {"depth_km": round(float(found[1]) * KM_PER_MILE) if found[2] else float(found[1])}


def _point(value: str) -> dict[str, Any]:
    if not (found := POINT.fullmatch(value)):
        raise ValueError(value)
    return {"latitude": found[1], "longitude": found[2]}


# The first five are the warning centres' own parameters.
SOURCE_PARAMETERS: dict[str, Callable[[str], dict[str, Any]]] = {
    "EventLocationName": lambda value: {"location": value},
    "EventPreliminaryMagnitude": lambda value: {"magnitude": value},
    "EventOriginTime": lambda value: {"origin_time": datetime.fromisoformat(value)},
    "EventDepth": _depth,
    "EventLatLon": _point,
    "EventLatitude": lambda value: {"latitude": value},
    "EventLongitude": lambda value: {"longitude": value},
}
MESSAGE_PARAMETERS = {
    "MessageKind": "kind",
    "MessageNumber": "number",
    "FinalMessage": "final",
    "WarningCentre": "centre",
    "UtcOffsetMinutes": "utc_offset_minutes",
    "RecommendedAction": "action",
}


def alerts_in(text: str) -> Iterator[tuple[int, int]]:
    """Yield where each CAP alert in the text starts and ends."""
    position = count = 0
    while opening := OPENING.search(text, position):
        if text.find("<!ENTITY", position, opening.start()) >= 0:
            raise UserError(_("This XML declares entities, which a CAP alert never does."))
        declaration = DECLARATION.search(text, max(position, opening.start() - 250), opening.start())
        closing = CLOSING.search(text, opening.end())
        position = closing.end() if closing else len(text)
        check_count(count := count + 1)
        yield (declaration or opening).start(), position


class _LinedTree(TreeBuilder):
    """A tree builder that notes each element's line, and drops namespaces, which differ between CAP's versions."""

    def __init__(self, first_line: int) -> None:
        super().__init__()
        self.first_line = first_line
        self.parser = DefusedXMLParser(target=self, forbid_dtd=True)

    def start(self, tag: str, attrs: dict[str, str], /) -> Element:
        line = self.first_line + self.parser.parser.CurrentLineNumber - 1
        return super().start(tag.rpartition("}")[2], {"line": str(line)})


def read_cap(text: str, first_line: int) -> ReadMessage | None:
    """Parse one CAP alert. Return None if it is not about a tsunami."""
    tree = _LinedTree(first_line)
    try:
        tree.parser.feed(text)
        alert: Element = tree.parser.close()
    except (ParseError, ValueError) as error:
        line = first_line + (error.position[0] - 1 if isinstance(error, ParseError) else 0)
        raise UserError(_("This CAP alert is damaged or cut short at line %(line)d.") % {"line": line}) from None
    events = [_text(info, "event") for info in alert.findall("info")]
    if not TSUNAMI_CENTRE.search(
        " ".join(events or [_text(alert, name) for name in ("identifier", "sender", "source")])
    ):
        return None
    reader = _AlertReader(alert, text.split("\n"), first_line)
    message = reader.read()
    exercise = _text(alert, "status") in ("Exercise", "Test")
    return ReadMessage(message, exercise, text, first_line, in_order(reader.problems))


def _text(parent: Element, name: str) -> str:
    return " ".join(parent.findtext(name, "").split())


class _AlertReader:
    def __init__(self, alert: Element, lines: list[str], first_line: int) -> None:
        self.alert, self.lines, self.first_line = alert, lines, first_line
        self.problems: list[Problem] = []
        self.fields: dict[str, Any] = {}
        self.source: dict[str, Any] = {}
        self.arrivals: list[Arrival] = []
        self.observations: list[Observation] = []
        self.threats: list[Threat] = []
        self.alerts: list[Alert] = []

    def read(self) -> Message:
        try:
            _add_valid(self.fields, Message, {"issued_at": datetime.fromisoformat(_text(self.alert, "sent"))})
        except ValueError:
            self._report(self.alert, "sent", _("the time of issue needs a date, a time and a zone"))
        infos = self.alert.findall("info")
        if not infos:
            self._report(self.alert, "identifier", _("this alert has no information block, and so no figures"))
        for info in infos:
            self._read_info(info)
        inferred = {} if "kind" in self.fields else self._inferred(infos)
        return Message(
            **(inferred | self.fields),
            source=Source(**self.source) if self.source else None,
            threat=tuple(self.threats),
            alerts=tuple(self.alerts),
            arrivals=tuple(self.arrivals),
            observations=tuple(self.observations),
        )

    def _report(self, parent: Element, name: str, cause: str) -> None:
        element = parent.find(name)
        line = int((parent if element is None else element).attrib["line"])
        self.problems.append(Problem(line, self.lines[min(line - self.first_line, len(self.lines) - 1)], cause))

    def _read_info(self, info: Element) -> None:
        names = {}
        for parameter in info.findall("parameter"):
            name, value = _text(parameter, "valueName"), _text(parameter, "value")
            names[name] = value
            try:
                self._read_parameter(name, value)
            except ValueError:
                self._report(parameter, "value", _("%(name)s could not be read, and is left out") % {"name": name})
        areas = tuple(filter(None, (_text(area, "areaDesc") for area in info.findall("area"))))
        try:
            if "ThreatBand" in names:
                self.threats.append(Threat(band=Band(names["ThreatBand"]), regions=areas))
            elif "AlertLevel" in names:
                self.alerts.append(Alert(level=Level(names["AlertLevel"]), regions=areas))
            elif "MessageKind" not in names:
                self._read_event(info, areas)
        except ValueError:
            self._report(info, "event", _("this is no threat band or alert level with regions, and is left out"))

    def _read_parameter(self, name: str, value: str) -> None:
        if name in SOURCE_PARAMETERS:
            _add_valid(self.source, Source, SOURCE_PARAMETERS[name](value))
        elif name in MESSAGE_PARAMETERS:
            _add_valid(self.fields, Message, {MESSAGE_PARAMETERS[name]: value})
        elif name == "Arrival":
            self.arrivals.append(Arrival.model_validate_json(value))
        elif name == "Observation":
            self.observations.append(Observation.model_validate_json(value))

    def _read_event(self, info: Element, areas: tuple[str, ...]) -> None:
        """Read a band or level as a warning centre gives it: in the event's name, with a whole list as one area."""
        event = _text(info, "event").upper()[:200]
        band = next((band for band, words in BANDS.items() if words.search(event)), None)
        level = next((level for word, level in reversed(EVENT_LEVELS.items()) if word in event), None)
        if band:
            lists = [names_in(area) for area in areas]
            threat = Threat(band=band, regions=tuple(name for names, _causes in lists for name in names))
            for cause in (cause for _names, causes in lists for cause in causes):
                self._report(info, "area", cause)
            # An alert repeats each block for every language.
            self.threats += [threat] * (threat not in self.threats[-20:])
        elif level:
            alert = Alert(level=level, regions=tuple(name for area in areas for name in areas_in(area)))
            self.alerts += [alert] * (alert not in self.alerts[-20:])
        elif areas:
            raise ValueError(event)

    def _inferred(self, infos: list[Element]) -> dict[str, Any]:
        """Infer the fields that a warning centre's alert does not state in a parameter."""
        number = NUMBERED.match(_text(self.alert, "identifier"))
        sender = _text(infos[0], "senderName") if infos else ""
        levels = {alert.level for alert in self.alerts}
        international = not sender or PTWC in sender.upper()
        if international and levels == {Level.INFORMATION}:
            kind, self.alerts = MessageKind.INFORMATION, []
        else:
            kind = MessageKind.DOMESTIC if levels else MessageKind.THREAT
        said_final = any("FINAL" in _text(info, "headline").upper() for info in infos)
        return {
            "kind": kind,
            "number": int(number[1]) if number else None,
            "final": said_final or _text(self.alert, "msgType") == "Cancel" or levels == {Level.CANCELLATION},
            "centre": None if international else sender,
            "action": _text(infos[0], "instruction") if kind == MessageKind.DOMESTIC else "",
        }


def _add_valid(fields: dict[str, Any], model: type[Frozen], values: dict[str, Any]) -> None:
    """Validate `values` against `model`, and add those that `fields` does not have yet.

    Raises ValueError for values that the model refuses.
    """
    checked = model.model_validate(values)
    for name in values:
        fields.setdefault(name, getattr(checked, name))
