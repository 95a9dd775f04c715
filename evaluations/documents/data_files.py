"""Write data tables as a workbook and as csv. Whatever somebody typed stays text."""

import csv
import re
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from io import BytesIO, TextIOWrapper
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from evaluations.common.results import Cell, DataTable
from injects.common.errors import UserError
from injects.spreadsheets.writing import as_text

HEADER = 2  # Counted from 0, as xlsxwriter does.
MAX_SHEET_ROWS = 1_048_576  # Excel's. xlsxwriter drops the rest without a word.
ROWS_A_STEP = 1000
LONGEST_SHEET_NAME = 31
LONGEST_CELL = 32_000
NOT_IN_SHEET_NAME = re.compile(r"[\[\]:*?/\\]|^'|'$")
# What a spreadsheet would run. One set to semicolons splits a line there, and ignores our quotes.
# The blanks are matched even with no sign after them, so that a run of them is read only once.
SEPARATOR = re.compile(r"[;\t\r\n]")
FORMULA = re.compile(rf"(?:(?P<first>^)|{SEPARATOR.pattern})[\s\"]*(?P<sign>[=+\-@＝＋－＠])?")


@dataclass(frozen=True)
class Output:
    """Where a file is written, and who is told what share of it is done."""

    file: IO[bytes]
    scratch: Path | None = None  # A folder for working files. Without one they are in memory.
    advance: Callable[[float], None] = lambda share: None


class _Counter:
    """Counts the rows of some tables as they are written."""

    def __init__(self, output: Output, tables: Sequence[DataTable]) -> None:
        self._advance, self._done, self._total = output.advance, 0, sum(len(table.rows) for table in tables)

    def rows(self, table: DataTable) -> Iterator[Sequence[Cell]]:
        for row in table.rows:
            yield row
            self._done += 1
            if not self._done % ROWS_A_STEP:
                self._advance(self._done / max(self._done, self._total))


def write_tables(output: Output, tables: Sequence[DataTable], exercise_name: str, extension: str) -> None:
    """Write tables as an xlsx or as a zip of csv files, a row at a time."""
    (_write_workbook if extension == "xlsx" else _write_csv_archive)(output, tables, exercise_name)


def workbook(tables: Sequence[DataTable], exercise_name: str) -> bytes:
    file = BytesIO()
    _write_workbook(Output(file), tables, exercise_name)
    return file.getvalue()


def csv_archive(tables: Sequence[DataTable], exercise_name: str) -> bytes:
    file = BytesIO()
    _write_csv_archive(Output(file), tables, exercise_name)
    return file.getvalue()


def _write_workbook(output: Output, tables: Sequence[DataTable], exercise_name: str) -> None:
    if any(HEADER + len(table.rows) >= MAX_SHEET_ROWS for table in tables):
        raise UserError(gettext_lazy("There are more rows than a workbook can hold. Export them as csv."))
    options = {"constant_memory": True, "tmpdir": str(output.scratch)} if output.scratch else {"in_memory": True}
    # Not `with`, which would go on to put the workbook together after a failure.
    book, top, counter = Workbook(output.file, options), {"valign": "top"}, _Counter(output, tables)
    styles = {
        "title": book.add_format({"bold": True, "font_size": 12}),
        "heading": book.add_format({"bold": True, "text_wrap": True, "bottom": 1, "bg_color": "#E0F0F5"}),
        # Formatted as text, so that editing a cell does not turn it into a formula either.
        "text": book.add_format(top | {"num_format": "@", "text_wrap": True}),
        "long text": book.add_format(top | {"text_wrap": True}),
        "number": book.add_format(top),
        "time": book.add_format(top | {"num_format": 'yyyy-mm-dd hh:mm:ss "UTC"'}),
        "day": book.add_format(top | {"num_format": "yyyy-mm-dd"}),
    }
    for table, name in zip(tables, _sheet_names(tables), strict=True):
        sheet = book.add_worksheet(name)
        sheet.write_string(0, 0, as_text(_("EXERCISE") + f" · {exercise_name} · {table.title}"), styles["title"])
        sheet.write_string(1, 0, _("For official use only."))
        sheet.set_header("&L" + _("EXERCISE") + "&R&A")
        _fill(sheet, table.headings, counter.rows(table), styles)
    book.close()


def _sheet_names(tables: Sequence[DataTable]) -> Iterator[str]:
    taken = {"history"}  # Excel's own.
    for number, table in enumerate(tables, 1):
        name = NOT_IN_SHEET_NAME.sub(" ", str(table.title)[:LONGEST_SHEET_NAME]).strip()
        if name.lower() in taken:
            name = f"{name[: LONGEST_SHEET_NAME - 4]} {number}"
        taken.add(name.lower())
        yield name


def _fill(sheet: Worksheet, headings: Sequence[str], rows: Iterator[Sequence[Cell]], styles: dict[str, Format]) -> None:
    for column, heading in enumerate(headings):
        sheet.write_string(HEADER, column, as_text(str(heading)), styles["heading"])
    widths, number = [max(12, min(len(heading), 20)) for heading in headings], HEADER
    for number, row in enumerate(rows, HEADER + 1):
        for column, cell in enumerate(row):
            _write(sheet, number, column, cell, styles)
            widths[column] = max(widths[column], 23 if isinstance(cell, datetime) else len(str(cell or "")))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(60, width) + 2)
    sheet.freeze_panes(HEADER + 1, 0)
    sheet.autofilter(HEADER, 0, number, len(headings) - 1)


def _write(sheet: Worksheet, row: int, column: int, cell: Cell, styles: dict[str, Format]) -> None:
    if isinstance(cell, datetime):
        sheet.write_datetime(row, column, cell.astimezone(UTC).replace(tzinfo=None, microsecond=0), styles["time"])
    elif isinstance(cell, date):
        sheet.write_datetime(row, column, cell, styles["day"])
    elif isinstance(cell, int | float):
        sheet.write_number(row, column, cell, styles["number"])
    elif text := as_text(str(cell or "")).replace("\r\n", "\n"):
        if len(text) > LONGEST_CELL:
            text = text[:LONGEST_CELL] + " " + _("[The csv has the rest.]")
        # Excel shows a longer cell in the text format as ####.
        sheet.write_string(row, column, text, styles["text" if len(text) <= 255 else "long text"])


def _write_csv_archive(output: Output, tables: Sequence[DataTable], exercise_name: str) -> None:
    """Write a zip with a csv for each table. The first column names the exercise, so that years can be stacked."""
    counter, name = _Counter(output, tables), _plain(exercise_name)
    with ZipFile(output.file, "w") as archive:
        for table in tables:
            member = ZipInfo(f"EXERCISE-{table.key}.csv", time.localtime()[:6])
            member.compress_type = ZIP_DEFLATED
            # Without the mark, Excel garbles accents.
            with TextIOWrapper(archive.open(member, "w"), "utf-8-sig", newline="") as text:
                lines = csv.writer(text)
                lines.writerow(map(_plain, [_("EXERCISE"), *table.headings]))
                lines.writerows([name, *map(_plain, row)] for row in counter.rows(table))


def _plain(cell: Cell) -> str | int | float:
    if isinstance(cell, datetime):
        return f"{cell.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"
    if isinstance(cell, date):
        return cell.isoformat()
    if isinstance(cell, int | float):
        return cell
    return FORMULA.sub(_as_words, str(cell or "").replace("\r\n", "\n"))


def _as_words(found: re.Match[str]) -> str:
    """Put an apostrophe wherever a cell that opens with this formula could begin."""
    if not found["sign"]:
        return found[0]
    return ("" if found["first"] is None else "'") + SEPARATOR.sub(r"\g<0>'", found[0])
