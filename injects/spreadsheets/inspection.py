"""Inspect a workbook's XML for what calamine does not tell.

That is a sheet's extent before a grid is allocated for it, failed formulas, and ods merges.
"""

import re
from dataclasses import dataclass, field
from functools import cache
from io import BytesIO
from typing import IO
from xml.parsers import expat
from zipfile import ZipFile

from injects.spreadsheets.sheets import MAX_CELLS, Merge, fits

NOT_CALCULATED = "#N/A"
# A cell that is not empty, and how it starts: with a formula, a value, or both.
XLSX_CELL = re.compile(
    rb"""<(?:\w+:)?c(\s[^<>]*)(?<!/)>\s*(?=<[^/])
         (<(?:\w+:)?f\b[^<>]*(?:/>|>[^<]*</[^<>]*>))?\s*(?:<(?:\w+:)?v>([^<]{1,20}))?""",
    re.VERBOSE,
)
XLSX_PLACE = re.compile(rb"""\sr=["']([A-Z]{1,7})([1-9][0-9]{0,11})["']""")


class TooLarge(Exception):
    pass


class Locked(Exception):
    pass


@dataclass
class SheetInfo:
    """What one sheet's XML shows: its extent, failed formulas and merges."""

    is_ods: bool = False  # calamine leaves its durations as text.
    height: int = 0
    width: int = 0
    errors: dict[tuple[int, int], str] = field(default_factory=dict)  # calamine gives these as empty cells.
    merges: list[Merge] = field(default_factory=list)


def inspect_sheets(content: bytes) -> dict[str, SheetInfo]:
    """Inspect each sheet, and return the results by name.

    An xls is not inspected: its format keeps a sheet small enough to try.
    """
    if not content.startswith(b"PK"):
        return {}
    with ZipFile(BytesIO(content)) as archive:
        parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        if "xl/workbook.xml" in parts:
            return _survey_xlsx(archive, parts)
        if "content.xml" not in parts:
            return {}
        if "meta-inf/manifest.xml" in parts and b"encryption-data" in archive.read(parts["meta-inf/manifest.xml"]):
            raise Locked
        return _OdsSurvey(archive.open(parts["content.xml"])).sheets


def _parser() -> expat.XMLParserType:
    def refuse(*_declaration: object) -> None:
        raise ValueError("a spreadsheet declares no entities")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    return parser


def _elements(part: IO[bytes], tag: str) -> list[dict[str, str]]:
    found = []

    def start(name: str, attributes: dict[str, str]) -> None:
        if name.rpartition(":")[2] == tag:
            found.append({key.rpartition(":")[2]: value for key, value in attributes.items()})

    parser = _parser()
    parser.StartElementHandler = start
    parser.ParseFile(part)
    return found


def _survey_xlsx(archive: ZipFile, parts: dict[str, str]) -> dict[str, SheetInfo]:
    links = _elements(archive.open(parts["xl/_rels/workbook.xml.rels"]), "Relationship")
    targets = {link["Id"]: "xl/" + link["Target"].lower().lstrip("/").removeprefix("xl/") for link in links}
    return {
        sheet["name"]: _survey_xlsx_sheet(archive.read(parts[target]))
        for sheet in _elements(archive.open(parts["xl/workbook.xml"]), "sheet")
        if (target := targets.get(sheet.get("id", ""), "")) in parts
    }


@cache
def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _survey_xlsx_sheet(xml: bytes) -> SheetInfo:
    seen = SheetInfo()
    for cell in XLSX_CELL.finditer(xml):
        attributes, formula, value = cell.groups()
        if not (place := XLSX_PLACE.search(attributes)):
            continue
        number, column = int(place[2]), _column(place[1])
        if number > seen.height or column >= seen.width:
            seen.height, seen.width = max(seen.height, number), max(seen.width, column + 1)
            if not fits(seen.height, seen.width):
                break
        if b't="e"' in attributes or (formula and not value and b't="' not in attributes.replace(b't="n"', b"")):
            seen.errors[number, column] = value.decode(errors="replace") if value else NOT_CALCULATED
    return seen


class _OdsSurvey:
    """A parser that measures the sheets of an ods.

    calamine unrolls every sheet of an ods on opening it, so one that is too large refuses the whole file.
    """

    def __init__(self, part: IO[bytes]) -> None:
        self.sheets: dict[str, SheetInfo] = {}
        self.seen = SheetInfo()
        self.top = self.bottom = self.column = self.cells_before = 0
        parser = _parser()
        parser.StartElementHandler = self.start
        parser.ParseFile(part)

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table:table":
            self.cells_before += self.seen.height * self.seen.width
            self.seen = self.sheets[attributes.get("table:name", "")] = SheetInfo(is_ods=True)
            self.bottom = 0
        elif name == "table:table-row":
            self.top, self.column = self.bottom + 1, 0
            self.bottom += max(int(attributes.get("table:number-rows-repeated", 1)), 1)
        elif name in ("table:table-cell", "table:covered-table-cell"):
            left = self.column
            self.column += max(int(attributes.get("table:number-columns-repeated", 1)), 1)
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                self.filled(left, attributes)

    def filled(self, left: int, attributes: dict[str, str]) -> None:
        seen = self.seen
        seen.height, seen.width = self.bottom, max(seen.width, self.column)
        if not fits(seen.height, seen.width) or self.cells_before + seen.height * seen.width > MAX_CELLS:
            raise TooLarge
        if attributes.get("calcext:value-type") == "error":
            seen.errors[self.top, left] = NOT_CALCULATED
        down = int(attributes.get("table:number-rows-spanned", 1))
        across = int(attributes.get("table:number-columns-spanned", 1))
        if down > 1 or across > 1:
            seen.merges.append(Merge(self.top, left, self.top + down - 1, left + across - 1))
