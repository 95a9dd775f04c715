"""Read one message that is printed as text."""

import re
from datetime import datetime, timedelta, timezone

from django.utils.translation import gettext as _

from injects.bulletins.bulletin import Alert, Message, MessageKind
from injects.bulletins.parsers import prsn
from injects.bulletins.parsers.lines import Line, Prose, lines_of
from injects.bulletins.parsers.regions import area_served, read_alerts, read_threats
from injects.bulletins.parsers.results import Problem, ReadMessage, in_order
from injects.bulletins.parsers.rows import Timing
from injects.bulletins.parsers.source import misread_zero_warning, read_source
from injects.bulletins.parsers.tables import TableParser, sort_lines
from injects.bulletins.parsers.times import STAMP, ZONES, read_stamp
from injects.vocabulary import Level

LONGEST_EVENT = timedelta(days=3)
HEAD_END = re.compile(r"ORIGIN TIME|EARTH.UAKE|PARAMETERS|\* EVALUATION|\* ESTIMATED|$")
NUMBER = re.compile(r"(?:MESSAGE|BULLETIN|STATEMENT) NUMBER\b(?: ([0-9]{1,4})(?!\w))?")
ISSUED = re.compile(STAMP)
LOCAL_TIME = re.compile(r"LOCAL TIME [0-9:]{5} \(UTC(?P<sign>[+-])(?P<hours>0[0-9]|1[0-4]):(?P<minutes>[0-5][0-9])\)")
CENTRE = re.compile(
    r"SIMULATED (?P<ours>.{1,200}?) MESSAGE (?=[0-9]{2}:?[0-9]{2})"
    r"|(?P<theirs>(?:PACIFIC|NATIONAL|WEST COAST/ALASKA) TSUNAMI WARNING CENTER)"
)
PTWC = "PACIFIC TSUNAMI WARNING CENTER"
# Not the bare word: real messages advise people to "exercise normal caution".
EXERCISE = re.compile(
    r"TEST(?: ?\.\.\.| MESSAGE| PURPOSES)|\.\.\. ?(?:TEST|EXERCISE ?\.\.\.)|THIS IS (?:ONLY )?AN? (?:TEST|EXERCISE)"
    r"|EXERCISE(?:\.\.\.| ONLY| MESSAGE)|(?:TSUNAMI|WAVE ?[0-9]{2,4}|LANTEX ?[0-9]{2,4}) EXERCISE\b(?! NORMAL| CAUTION)"
    r"|EJERCICIO|SIMULACRO|/T\.[A-Z]{3}\.[A-Z]{4}\.TS\."
)
TITLE = re.compile(
    r"\.\.\. ?EXERCISE (?P<final>FINAL )?(?:(?P<threat>TSUNAMI THREAT MESSAGE)|(?P<domestic>DOMESTIC TSUNAMI BULLETIN)"
    r"|(?P<information>TSUNAMI INFORMATION STATEMENT)|(?P<dummy>DUMMY MESSAGE)) ?\.\.\."
)
FINAL = re.compile(
    r"FINAL TSUNAMI|(?:WILL BE|THIS IS) THE (?:FINAL|LAST) (?:STATEMENT|BULLETIN|MESSAGE|PRODUCT|U\.S\.)"
    r"|(?:WARNING|WATCH|ADVISORY) CANCELLATION"
)
INFORMATION = re.compile(r"TSUNAMI (?:INFORMATION (?:STATEMENT|BULLETIN)|(?:SUPPLEMENT )?STATEMENT)")
DOMESTIC = re.compile(r"/[OT]\.[A-Z]{3}\.[A-Z]{4}\.TS\.|\bWE(?:HW|GM|ZS|AK)[0-9]{2} | PAAQ ")
ADVICE = re.compile(
    r"(?:IF YOU ARE LOCATED|PERSONS LOCATED IN OR NEAR|NO ACTION (?:IS )?REQUIRED)(?:[^.*]|\.\.\.){0,300}+\."
)
LEVEL_WORD = re.compile(r"TSUNAMI (WARNING|ADVISORY|WATCH) IS")
AREA_ARRIVAL = re.compile(rf"(?:ARRIVAL[^*.]{{0,60}} IS|BEGIN AROUND) {STAMP}")


def read_text(text: str, first_line: int) -> ReadMessage | None:
    """Parse one message. Return None if it has neither a time of issue nor any figure."""
    lines = lines_of(text, first_line)
    rows, others = sort_lines(lines)
    if not lines:
        return None
    problems: list[Problem] = []
    prose = Prose(others or lines)
    exercise = bool(EXERCISE.search(prose.key))
    is_prsn = bool(prsn.FORM.search(prose.key))
    message = prsn.read_form(prose, problems) if is_prsn else _read_prose(prose, problems, has_rows=bool(rows))
    origin = message.source.origin_time if message.source else None
    timing = Timing(message.issued_at, origin, timezone(timedelta(minutes=message.utc_offset_minutes)))
    named = {name for each in message.threat for name in each.regions}
    named |= {name for each in message.alerts for name in each.regions}
    tables = TableParser(timing, named, problems, prsn=is_prsn)
    tables.read(rows)
    message = message.model_copy(
        update={"arrivals": tuple(tables.arrivals), "observations": tuple(tables.observations)}
    )
    if not (message.issued_at or message.source or message.threat or message.alerts):
        return None
    problems += _warnings(message, prose)
    return ReadMessage(message, exercise, text, first_line, in_order(problems))


def _read_prose(whole: Prose, problems: list[Problem], *, has_rows: bool) -> Message:
    # Advice is free text, which could be mistaken for figures.
    advice, others = _recommended_actions(whole)
    prose = Prose(others or whole.lines)
    head_end = HEAD_END.search(prose.key, 0, 1500)
    head = prose.key[: head_end.start() if head_end else 0]
    issued, offset = _issued(prose, head, problems)
    title = TITLE.search(head)
    domestic = bool(title["domestic"] if title else offset or DOMESTIC.search(head))
    source = read_source(prose, issued, problems)
    threat = read_threats(prose, problems)
    alerts = read_alerts(prose, problems, domestic=domestic)
    if title:
        kind = MessageKind(title.lastgroup or "")
    elif not (source or threat or alerts or has_rows) and EXERCISE.search(prose.key):
        kind = MessageKind.DUMMY
    elif domestic:
        kind = MessageKind.DOMESTIC
        if not alerts and INFORMATION.search(head):
            alerts = (Alert(level=Level.INFORMATION, regions=area_served(prose)),)
    else:
        kind = MessageKind.INFORMATION if INFORMATION.search(head) and not (threat or alerts) else MessageKind.THREAT
    number = NUMBER.search(head)
    if number and not number[1]:
        problems.append(prose.problem(number.start(), _("the message's number could not be read")))
    cancelled = {alert.level for alert in alerts} == {Level.CANCELLATION}
    standing = any(alert.level in (Level.WARNING, Level.ADVISORY, Level.WATCH) for alert in alerts)
    return Message(
        kind=kind,
        number=int(number[1]) if number and number[1] else None,
        issued_at=issued,
        final=bool(title["final"] if title else cancelled or (FINAL.search(prose.key) and not standing)),
        centre=_centre(prose, head),
        utc_offset_minutes=offset,
        source=source,
        threat=threat,
        alerts=alerts,
        action=(advice or ("" if title else _advice_in_sentences(prose))) if kind == MessageKind.DOMESTIC else "",
    )


def _issued(prose: Prose, head: str, problems: list[Problem]) -> tuple[datetime | None, int]:
    found = ISSUED.search(head)
    if not found:
        return None, 0
    if slip := misread_zero_warning(found["clock"]):
        problems.append(prose.problem(found.start(), slip))
    offset = int(ZONES[found["zone"]] * 60)
    if local := LOCAL_TIME.search(head):
        offset = (int(local["hours"]) * 60 + int(local["minutes"])) * (-1 if local["sign"] == "-" else 1)
    return read_stamp(found), offset if -720 <= offset <= 840 else 0


def _centre(prose: Prose, head: str) -> str | None:
    found = CENTRE.search(head)
    name = found and prose.printed(found, found.lastgroup or "").upper()
    return None if name == PTWC else name


def _recommended_actions(prose: Prose) -> tuple[str, list[Line]]:
    advice: list[str] = []
    others = []
    inside = False
    for line in prose.lines:
        unfinished = bool(advice) and advice[-1][-1].isalnum()
        # Ending at the first line of any other sort keeps a damaged heading from hiding what follows.
        inside = inside and not line.heading and (line.bullet or not line.after_blank or unfinished)
        if inside:
            advice += line.text.split()
        else:
            others.append(line)
        inside = inside or line.heading == "RECOMMENDED ACTIONS"
    return " ".join(advice), others


def _advice_in_sentences(prose: Prose) -> str:
    advice: dict[str, str] = {}
    position = 0
    for found in ADVICE.finditer(prose.key):
        levels = LEVEL_WORD.findall(prose.key, position, found.start())
        position = found.end()
        if levels or not advice:
            advice.setdefault(levels[-1] if levels else "", prose.text[found.start() : position])
    # One message can put two coasts under two levels, each with its own advice.
    return " ".join(f"{level}: {text}" if len(advice) > 1 and level else text for level, text in advice.items())


def _warnings(message: Message, prose: Prose) -> list[Problem]:
    warnings = []
    origin = message.source.origin_time if message.source else None
    if not message.issued_at:
        warnings.append(prose.problem(0, _("the time of issue of the message that starts here was not found")))
    elif origin and not timedelta(0) <= message.issued_at - origin <= LONGEST_EVENT:
        cause = _("check the origin time, which is after the message or days before it")
        warnings.append(prose.problem(max(0, prose.key.find("ORIGIN TIME")), cause))
    if not message.arrivals and (found := AREA_ARRIVAL.search(prose.key)):
        cause = _("this time is for a whole area and names no place, so it is not among the arrivals")
        warnings.append(prose.problem(found.start("clock"), cause))
    sources = [line for line in prose.lines if line.heading and line.heading.endswith("PARAMETERS")]
    if len(sources) > 1:
        warnings.append(
            sources[1].problem(_("another message seems to start above, without its heading; paste it apart"))
        )
    return warnings
