"""A spreadsheet of sirens, read as text and written from the register."""

import re
from dataclasses import dataclass
from datetime import date, datetime
from io import BytesIO

import xlsxwriter
from django.utils.translation import gettext as _

from evaluations.models.organisations import Organisation
from evaluations.sirens.register.listing import Listed
from evaluations.sirens.register.ranges import UNITS
from evaluations.sirens.register.services import MAX_ENTRIES, name_key
from injects.common.errors import UserError
from injects.spreadsheets.reading import read_workbook
from injects.spreadsheets.sheets import Cell, Sheet, cell_at, column_letters, text_of
from injects.spreadsheets.writing import as_text

HEADINGS_WITHIN = 20
# Within a column, an earlier heading wins over a later one.
_HEADINGS = {
    "name": "name|siren name|nombre|nombre sirena|nom|nom sirene|siren|sirens|sirena|sirenas|sirene|sirenes"
    "|site|sitio|place|lugar|lieu|siren id|id|code|codigo",
    "address": "address|street address|physical address|direccion|direccion fisica|adresse|location|ubicacion"
    "|localizacion|emplacement|localisation",
    "latitude": "latitude|latitud|lat|y",
    "longitude": "longitude|longitud|lon|long|lng|x",
    "pair": "coordinates|coordenadas|coordonnees|coordinates gps|gps coordinates|coordenadas gps|coordonnees gps|gps"
    "|position|posicion|lat lon|lat long|lat lng|latitude longitude|latitud longitud",
    "range": "range|audible range|radius|coverage|alcance|radio alcance|radio cobertura|cobertura|radio|portee|rayon",
    "unit": "range unit|unit|units|unidad|unidades|unite",
    "since": "service from|service since|installed|servicio desde|instalada|fecha instalacion|service depuis"
    "|mise service",
    "retired": "retired on|retired|retirada|retiree",
}
COLUMNS = {
    heading: (column, rank) for column, each in _HEADINGS.items() for rank, heading in enumerate(each.split("|"))
}
SMALL_WORDS = {"in", "en", "de", "la", "le", "el", "of", "the"}
UNIT_WORDS = {name_key(name): unit for name, unit in UNITS.items()}
EXPONENT = re.compile(r"-?[0-9][.,][0-9]{4,20}[eE][-+][0-9]{2}")  # With fewer decimals, the figure has been rounded.
SIDE_NOTE = re.compile(r"\(\s*°?\s*(w|o|s|west|oeste|ouest|south|sur|sud)\s*\)")


@dataclass(frozen=True)
class Row:
    number: int
    name: str = ""
    address: str = ""
    latitude: str = ""
    longitude: str = ""
    pair: str = ""
    range: str = ""
    unit: str = ""
    since: str = ""
    retired: str = ""


@dataclass(frozen=True)
class SirenList:
    rows: list[Row]
    warnings: list[str]


def read_list(content: bytes) -> SirenList:
    """Read the sirens from the first sheet that has headings. Raises Unreadable."""
    workbook = read_workbook(content)
    sheets = [sheet for sheet in workbook.sheets if not sheet.hidden and sheet.filled_rows]
    for sheet in sheets:
        found = {number: _column_indexes(sheet.row(number)) for number in sheet.filled_rows[:HEADINGS_WITHIN]}
        # A title above the table may well be “Sirens”, so the row with most headings is taken.
        top = max(found, key=lambda number: (len(found[number]), -number))
        if {"name", "address"} & set(found[top]):
            rows, warnings = _read_below(sheet, top, found[top])
            unread = _("The sheet “%(name)s” is not read.")
            warnings += [unread % {"name": other.name} for other in sheets if other is not sheet]
            return SirenList(rows, [*workbook.warnings, *warnings[:20]])
    raise UserError(_("No column is headed “Name” or “Address”. Start from the template."))


def _words(heading: str) -> list[str]:
    return [word for word in re.findall(r"[^\W_]+", name_key(heading[:100])) if word not in SMALL_WORDS]


def _column_indexes(cells: list[Cell]) -> dict[str, int]:
    found = []
    for place, heading in enumerate(map(text_of, cells)):
        words = [word for word in _words(re.sub(r"[(\[].*", "", heading)) if word not in UNIT_WORDS]
        if known := COLUMNS.get(" ".join(words)):
            found.append((*known, place))
    return {column: place for column, _rank, place in sorted(found, reverse=True)}


def _read_below(sheet: Sheet, top: int, places: dict[str, int]) -> tuple[list[Row], list[str]]:
    headings = [" ".join(text_of(cell).split()) for cell in sheet.row(top)]
    warnings = [
        _("Column %(letter)s, “%(heading)s”, is not read.") % {"letter": column_letters(place), "heading": text[:60]}
        for place, text in enumerate(headings)
        if text and place not in places.values()
    ]
    if not {"latitude", "longitude", "pair"} & set(places):
        warnings.append(_("No column is headed “Latitude”, “Longitude” or “Coordinates”, so none are read."))
    units = {UNIT_WORDS.get(word, "") for word in _words(text_of(cell_at([*headings], places.get("range"))))} - {""}
    unit = units.pop() if len(units) == 1 else ""
    numbers = [number for number in sheet.filled_rows if number > top]
    if len(numbers) > MAX_ENTRIES:
        raise UserError(_("A list may have up to %(most)d rows.") % {"most": MAX_ENTRIES})
    width, rows = max(place for place, text in enumerate(headings) if text) + 1, []
    for number in numbers:
        cells = sheet.row(number)
        texts = {column: _text(cell_at(cells, place), column) for column, place in places.items()}
        is_blank = not any(map(str.isalnum, "".join(texts.values())))  # Or a line ruled with dashes.
        if is_blank or all(texts[column] == headings[place] for column, place in places.items()):
            continue
        if any(map(text_of, cells[width:])):
            stray = _("Row %(row)d has more cells than there are headings. Check that its values are in their columns.")
            warnings.append(stray % {"row": number})
        for axis in {"latitude", "longitude"} & set(places):
            # Under “Longitude (W)”, a bare figure is west.
            side = SIDE_NOTE.search(headings[places[axis]].lower())
            if side and texts[axis] and not re.search("[a-z]", texts[axis].lower()):
                texts[axis] += f" {side[1]}"
        rows.append(Row(number, **texts | {"unit": texts.get("unit") or unit}))
    if not rows:
        raise UserError(_("There is nothing under the headings."))
    return rows, warnings


def _text(cell: Cell, column: str) -> str:
    if isinstance(cell, datetime) and column in ("since", "retired"):
        cell = cell.date()
    text = " ".join(text_of(cell).split())
    if column in ("latitude", "longitude", "range") and EXPONENT.fullmatch(text):
        return text_of(float(text.replace(",", ".")))
    return "" if column != "name" and text.lower() in ("-", "–", "—", "n/a", "n/d") else text


def write_list(organisation: Organisation) -> bytes:
    """Return the register as an xlsx workbook.

    It is also the template for importing, so that nothing in that is an example to be deleted.
    """
    headings = [_("Name"), _("Address"), _("Latitude"), _("Longitude"), _("Range")]
    headings += [_("In service from"), _("Retired on")]
    saved = BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as book:
        sheet, day = book.add_worksheet(), book.add_format({"num_format": "yyyy-mm-dd"})
        sheet.set_column(0, 1, 36)
        sheet.set_column(2, 4, 16)
        sheet.set_column(5, 6, 18, day)
        sheet.freeze_panes(1, 0)
        sheet.write_row(0, 0, headings, book.add_format({"bold": True}))
        for number, siren in enumerate(organisation.sirens.all(), 1):
            values = [siren.name, siren.address, siren.latitude, siren.longitude, Listed(siren).range]
            for place, value in enumerate([*values, siren.in_service_from, siren.retired_on]):
                if isinstance(value, date):
                    sheet.write_datetime(number, place, value, day)
                elif isinstance(value, float):
                    sheet.write_number(number, place, value)
                elif value:
                    sheet.write_string(number, place, as_text(value))
    return saved.getvalue()
