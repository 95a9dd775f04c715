"""A scenario as a workbook for planners to edit, which imports again."""

from io import BytesIO
from math import ceil

from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from injects.msel.companion import SHEET_NAME, Contents, pack
from injects.msel.edits import CONTINUES, shown, texts_of
from injects.msel.lists import FIELDS
from injects.scenarios.scenario import Scenario, ScriptedInject
from injects.spreadsheets.sheets import text_of
from injects.spreadsheets.writing import as_text

WIDTHS = {
    "time": 11,
    "title": 28,
    "body": 66,
    "sender": 18,
    "recipients": 20,
    "expected_action": 32,
    "guidance": 36,
    "discuss_minutes": 12,
    "reserve": 10,
    "carried": 24,
    "reference": 13,
}
COLUMNS = list(WIDTHS)
HEADER = 3  # Counted from 0, as xlsxwriter does.
LINE_HEIGHT = 15
MAX_HEIGHT = 409
SPARE_ROWS = 500


def write_xlsx(scenario: Scenario) -> bytes:
    headings = {field: str(FIELDS.get(field) or _("Also carries")) for field in COLUMNS}
    companion = pack(Contents(scenario=scenario, headings=headings))
    output = BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet("MSEL")
        styles = _lay_out(book, sheet, scenario, headings)
        for number, (inject, reference) in enumerate(zip(scenario.injects, companion.references, strict=True)):
            cells = _cells(inject, scenario.condition_text(inject))
            _write_row(sheet, HEADER + 1 + number, cells | {"reference": reference}, styles)
        hidden = book.add_worksheet(SHEET_NAME)
        note = _("CaribeWave keeps the scenario's questions and bulletins here. Do not change this sheet.")
        for row, text in enumerate([note, *companion.cells]):
            hidden.write_string(row, 0, text)
        hidden.hide()
    return output.getvalue()


def _typed_offset(minutes: int) -> str:
    hours, rest = divmod(abs(minutes), 60)
    return f"OT{'-' if minutes < 0 else '+'}{hours}h{rest:02}"


def _cells(inject: ScriptedInject, condition: str) -> dict[str, str | int]:
    texts = {field: shown(text) for field, text in texts_of(inject).items()}
    carried = [_("Bulletin")] if inject.bulletin else []
    carried += [condition] if condition else []
    if count := len(inject.questions):
        carried.append(ngettext("%(count)d question", "%(count)d questions", count) % {"count": count})
    carried += [attachment.name for attachment in inject.attachments]
    if any(texts[field] != text_of(text) for field, text in texts_of(inject).items()):
        carried.append(_("More text than a cell holds: leave the%(mark)s to keep it") % {"mark": CONTINUES})
    cells: dict[str, str | int] = {"discuss_minutes": inject.discuss_minutes, "carried": shown("\n".join(carried))}
    if inject.offset_minutes is None:
        return cells | texts | {"reserve": _("Yes") if inject.reserve else _("No")}
    return cells | texts | {"time": _typed_offset(inject.offset_minutes)}


def _lay_out(book: Workbook, sheet: Worksheet, scenario: Scenario, headings: dict[str, str]) -> dict[str, Format]:
    cell = {"text_wrap": True, "valign": "top"}
    ruled = cell | {"bottom": 1, "bottom_color": "#C9D1D9"}
    # As text, "+5" and "0900" stay as typed. The prefix keeps "=…" or "- …" from becoming a formula when edited.
    kinds = {field: {"quote_prefix": True} for field in COLUMNS} | {
        "time": {"num_format": "@"},
        "discuss_minutes": {"align": "center"},
        "carried": {"font_color": "#57606A", "bg_color": "#F3F5F7"},
        "reference": {"font_color": "#57606A", "bg_color": "#F3F5F7"},
    }
    head = book.add_format(cell | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#12395B"})
    for column, field in enumerate(COLUMNS):
        sheet.set_column(column, column, WIDTHS[field], book.add_format(cell | kinds[field]))
        sheet.write_string(HEADER, column, headings[field], head)
    sheet.set_row(HEADER, 2 * LINE_HEIGHT)

    name = _("EXERCISE: %(title)s") % {"title": " ".join(text_of(scenario.title).split())}
    sheet.write_string(0, 0, shown(name), book.add_format({"bold": True, "font_size": 15}))
    advice = _(
        "OT is %(origin)s UTC. Edit, add, sort or delete rows. Leave To empty for everyone. "
        "Keep each Reference with its row: it ties the row to its questions and bulletin."
    )
    sheet.write_string(1, 0, advice % {"origin": f"{scenario.origin_time:%Y-%m-%d %H:%M}"}, book.add_format())

    last = HEADER + len(scenario.injects)
    sheet.freeze_panes(HEADER + 1, 0)
    sheet.autofilter(HEADER, 0, last, len(COLUMNS) - 1)
    for field, rule in {
        "reserve": {"validate": "list", "source": [_("Yes"), _("No")]},
        "discuss_minutes": {"validate": "integer", "criteria": "between", "minimum": 1, "maximum": 600},
    }.items():
        sheet.data_validation(HEADER + 1, COLUMNS.index(field), last + SPARE_ROWS, COLUMNS.index(field), rule)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(HEADER)
    # In a header & starts a code, and 255 characters is the most.
    sheet.set_header("&C&B" + name[:120].replace("&", "&&"))
    sheet.set_footer("&C&P / &N")
    return {field: book.add_format(ruled | kinds[field]) for field in COLUMNS}


def _write_row(sheet: Worksheet, row: int, cells: dict[str, str | int], styles: dict[str, Format]) -> None:
    lines = 1
    for column, field in enumerate(COLUMNS):
        value = cells.get(field, "")
        if isinstance(value, int):
            sheet.write_number(row, column, value, styles[field])
        elif not value:
            sheet.write_blank(row, column, None, styles[field])
        else:
            sheet.write_string(row, column, as_text(value), styles[field])
            lines = max(lines, sum(ceil(len(line) / (WIDTHS[field] - 2)) or 1 for line in value.split("\n")))
    # Not every program fits a row to its wrapped text.
    sheet.set_row(row, min(lines * LINE_HEIGHT + 4, MAX_HEIGHT))
