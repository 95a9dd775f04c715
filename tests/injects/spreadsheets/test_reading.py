"""The builders here make the files of the inject-list tests too."""

import csv
import zipfile
from datetime import datetime, time, timedelta
from io import BytesIO, StringIO

import pytest
import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import CoveredTableCell, Table, TableCell, TableRow
from odf.text import P

from injects.common.errors import UserError
from injects.spreadsheets.reading import COMPOUND_FILE, read_workbook
from injects.spreadsheets.sheets import text_of

FORMATS = {time: "hh:mm", datetime: "yyyy-mm-dd hh:mm", timedelta: "[h]:mm"}


def at(text):
    return datetime.fromisoformat(text)


def as_csv(rows, separator=",", encoding="utf-8"):
    text = StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows, merges=(), **other_sheets):
    """Merges are (top, left, bottom, right), from 0. Other sheets come first."""
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        formats = {kind: book.add_format({"num_format": code}) for kind, code in FORMATS.items()}
        for name, cells in (other_sheets | {"List": rows}).items():
            sheet = book.add_worksheet(name)
            for merge in merges if name == "List" else ():
                sheet.merge_range(*merge, "")
            for number, row in enumerate(cells):
                for column, cell in enumerate(row):
                    sheet.write(number, column, cell, formats.get(type(cell)))
    return content.getvalue()


def as_xls(rows, merges=()):
    book, content = xlwt.Workbook(), BytesIO()
    sheet = book.add_sheet("List", cell_overwrite_ok=True)
    styles = {kind: xlwt.easyxf(num_format_str=code) for kind, code in FORMATS.items()}
    for top, left, bottom, right in merges:
        sheet.merge(top, bottom, left, right)
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            value = cell / timedelta(days=1) if isinstance(cell, timedelta) else cell
            sheet.write(number, column, value, styles.get(type(cell), xlwt.Style.default_style))
    book.save(content)
    return content.getvalue()


def as_ods(rows, merges=()):
    book, table, content = OpenDocumentSpreadsheet(), Table(name="List"), BytesIO()
    for number, row in enumerate(rows):
        table.addElement(line := TableRow())
        for column, value in enumerate(row or [""]):
            merge = next((m for m in merges if m[0] <= number <= m[2] and m[1] <= column <= m[3]), None)
            cell = CoveredTableCell() if merge and merge[:2] != (number, column) else _ods_cell(value)
            if merge and merge[:2] == (number, column):
                cell.setAttribute("numberrowsspanned", merge[2] - number + 1)
                cell.setAttribute("numbercolumnsspanned", merge[3] - column + 1)
            line.addElement(cell)
    book.spreadsheet.addElement(table)
    book.write(content)
    return content.getvalue()


def _ods_cell(value):
    if isinstance(value, datetime):
        return TableCell(valuetype="date", datevalue=value.isoformat())
    if isinstance(value, time | timedelta):
        return TableCell(valuetype="time", timevalue="PT{:0>2}H{}M00S".format(*text_of(value).split(":")))
    if not isinstance(value, str):
        return TableCell(valuetype="float", value=value)
    cell = TableCell(valuetype="string") if value else TableCell()
    for line in value.splitlines():
        cell.addElement(P(text=line))
    return cell


def with_part(content, name, change):
    changed = BytesIO()
    with zipfile.ZipFile(BytesIO(content)) as old, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new:
        for each in old.namelist():
            new.writestr(each, change(old.read(each)) if each == name else old.read(each))
    return changed.getvalue()


def texts(content):
    sheet = read_workbook(content).sheets[-1]
    return {number: [text_of(cell) for cell in sheet.row(number)] for number in sheet.filled_rows}


@pytest.mark.parametrize("build", [as_xlsx, as_xls, as_ods])
def test_every_workbook_gives_the_same_cells_under_the_row_numbers_on_screen(build):
    rows = [
        [],
        ["", "Île\nhaute", 900, time(9, 5)],
        ["", "", 1.5, at("2026-03-19 23:50")],
        ["", "x", "", timedelta(hours=26)],
    ]
    assert texts(build(rows, merges=[(1, 1, 2, 1)])) == {
        2: ["", "Île\nhaute", "900", "09:05"],
        3: ["", "Île\nhaute", "1.5", "2026-03-19 23:50"],
        4: ["", "x", "", "26:00"],
    }


@pytest.mark.parametrize("separator", ",;\t|")
def test_the_separator_is_found_though_the_text_holds_others(separator):
    rows = [["A title, with a comma"], [], ["a", "b"], ["one, two, three", 'say "go"; now\nplease'], ["x, y, z", "w"]]
    assert texts(as_csv(rows, separator)) == {number: row for number, row in enumerate(rows, 1) if row}


def test_a_declared_separator_wins_and_takes_no_row_number():
    assert texts(b'sep=;\r\na,b,c;="0900"\r\n') == {1: ["a,b,c", "0900"]}


def test_an_unclosed_quotation_mark_does_not_swallow_rows():
    with pytest.raises(UserError, match="Row 2 has a quotation mark"):
        read_workbook(b'a,b\n1,"open\n2,next\n3,"closed"\n')
    assert texts(b'a,b\n1,"Help" she said\n2,next')[3] == ["2", "next"]


@pytest.mark.parametrize(
    ("cell", "text"),
    [(b'<c r="B1" t="e"><f>A9</f><v>#REF!</v></c>', "#REF!"), (b'<c r="B1"><f>A1+1</f><v></v></c>', "#N/A")],
)
def test_a_formula_without_a_result_is_not_an_empty_cell(cell, text):
    content = with_part(
        as_xlsx([["a"]]), "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"</row>", cell + b"</row>")
    )
    assert texts(content) == {1: ["a", text]}


def far_cell(cell, number=1048576):
    row = b'<row r="%d">%b</row></sheetData>' % (number, cell)
    return with_part(as_xlsx([["a"]]), "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"</sheetData>", row))


def repeated(row):
    return with_part(
        as_ods([["a"]]), "content.xml", lambda xml: xml.replace(b"</table:table>", row + b"</table:table>")
    )


def test_formatting_that_reaches_the_last_cell_is_no_obstacle():
    empty = b'<table:table-row table:number-rows-repeated="1048575"><table:table-cell table:number-columns-repeated'
    assert texts(repeated(empty + b'="16384"/></table:table-row>')) == {1: ["a"]}
    assert texts(far_cell(b'<c r="XFD1048576" s="0"/>')) == {1: ["a"]}


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: far_cell(b'<c r="XFD1048576"><v>1</v></c>'), "past the limit"),
        # With no place of its own the cell escapes the survey, and meets the limit on memory.
        (lambda: far_cell(b'<c r="XFC5000"/><c><v>1</v></c>', 5000), "too much memory"),
        (
            lambda: repeated(
                b'<table:table-row table:number-rows-repeated="999999999"><table:table-cell office:value-type="float"'
                b' office:value="1" table:number-columns-repeated="16000"/></table:table-row>'
            ),
            "past the limit",
        ),
        (lambda: b"a,b\n" * 100_001, "past the limit"),
        (lambda: COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: with_part(as_ods([["a"]]), "META-INF/manifest.xml", lambda _: b"<m:encryption-data/>"), "password"),
        (lambda: as_xlsx([["a"]])[:-40], "damaged"),
        (lambda: as_xls([["a"]])[:-4000] + "Workbook".encode("utf-16-le"), "damaged"),
        (lambda: b"%PDF-1.7\n", "not a spreadsheet"),
        (lambda: bytes(range(256)), "not a spreadsheet"),
        (lambda: b" \n,,\n", "nothing in it"),
    ],
)
def test_a_refusal_names_its_cause(build, cause):
    with pytest.raises(UserError, match=cause):
        read_workbook(build())
