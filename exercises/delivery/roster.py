"""A spreadsheet of groups and contacts, read as text and written from an exercise."""

import re
from dataclasses import dataclass, field
from io import BytesIO

import xlsxwriter
from django.utils.translation import gettext as _

from exercises.common.languages import TAG_NAMES
from exercises.delivery.addresses import one_line
from exercises.delivery.contact_pages import by_group
from exercises.delivery.contacts import contacts_of
from exercises.models import Exercise
from injects.common.errors import UserError
from injects.geography.names import fold
from injects.geography.territories import TERRITORIES
from injects.spreadsheets.reading import read_workbook
from injects.spreadsheets.sheets import Sheet, cell_at, column_letters, text_of
from injects.spreadsheets.writing import as_text

MAX_ROWS = 5000
HEADINGS_WITHIN = 20
_HEADINGS = {
    "group": "group|group name|office|agency|grupo|nombre del grupo|oficina|agencia|groupe|nom du groupe|bureau",
    "country": "country|territory|country or territory|país|territorio|país o territorio|pays|territoire",
    "zone": "time zone|timezone|zona horaria|huso horario|fuseau horaire|fuseau",
    "above": "reports to|above|depende de|reporta a|informa a|superior|dépend de|relève de|rend compte à|rattaché à",
    "name": "contact name|contact|name|nombre del contacto|nombre de contacto|contacto|nombre|nom du contact|nom",
    "email": "email|e-mail|emails|e-mails|mail|email address|e-mail address|contact email|correo|correos"
    "|correo electrónico|dirección de correo|courriel|courriels|adresse e-mail|adresse courriel|adresse électronique",
    "language": "language|lang|idioma|lengua|langue",
}
COLUMNS = {fold(heading): column for column, headings in _HEADINGS.items() for heading in headings.split("|")}


@dataclass(frozen=True)
class Row:
    number: int
    group: str = ""
    country: str = ""
    zone: str = ""
    above: str = ""
    name: str = ""
    email: str = ""
    language: str = ""


@dataclass(frozen=True)
class Roster:
    rows: list[Row]
    warnings: list[str] = field(default_factory=list)


def read_roster(content: bytes) -> Roster:
    """Read the first sheet that has headings. Raise UserError if the file cannot be used."""
    workbook = read_workbook(content)
    sheets = [sheet for sheet in workbook.sheets if not sheet.hidden and sheet.filled_rows]
    for sheet in sheets:
        for number in sheet.filled_rows[:HEADINGS_WITHIN]:
            if {"group", "country"} & {_column(text_of(cell)) for cell in sheet.rows[number - 1]}:
                rows, warnings = _read_below(sheet, number)
                unread = _("The sheet “%(name)s” is not read.")
                warnings += [unread % {"name": other.name} for other in sheets if other is not sheet]
                return Roster(rows, [*workbook.warnings, *warnings])
    raise UserError(_("No column is headed “Group” or “Country”. Start from the template."))


def _column(heading: str) -> str | None:
    return COLUMNS.get(re.sub(r" [0-9]+$", "", fold(heading[:100])))


def _read_below(sheet: Sheet, top: int) -> tuple[list[Row], list[str]]:
    places: dict[str, list[int]] = {}
    warnings = []
    for place, heading in enumerate(map(text_of, sheet.rows[top - 1])):
        column = _column(heading)
        if column and (column == "email" or column not in places):
            places.setdefault(column, []).append(place)
        elif heading:
            facts = {"letter": column_letters(place), "heading": one_line(heading)[:60]}
            warnings.append(_("Column %(letter)s, “%(heading)s”, is not read.") % facts)
    if "email" not in places:
        warnings.append(_("No column is headed “Email”, so no contact is added."))
    numbers = [number for number in sheet.filled_rows if number > top]
    if len(numbers) > MAX_ROWS:
        raise UserError(_("A list may have up to %(most)d rows.") % {"most": MAX_ROWS})
    rows = []
    for number in numbers:
        cells = sheet.row(number)
        texts = {column: "\n".join(text_of(cell_at(cells, each)) for each in own) for column, own in places.items()}
        texts = {column: text.strip() if column == "email" else one_line(text) for column, text in texts.items()}
        if any(texts.values()):
            rows.append(Row(number, **texts))
    if not rows:
        raise UserError(_("There is nothing under the headings."))
    return rows, warnings[:20]


def write_roster(exercise: Exercise) -> bytes:
    """Write the import template as an xlsx file.

    It holds the exercise as it stands, so that nothing in it is an example to be deleted.
    """
    groups = {group.pk: group for group in exercise.groups.all()}
    rows = [[_("Group"), _("Country"), _("Time zone"), _("Reports to"), _("Contact name"), _("Email"), _("Language")]]
    for group, own in by_group(groups.values(), contacts_of(exercise)).items():
        country = str(TERRITORIES[group.territory_key].name) if group.territory_key else ""
        facts = [str(group), country, group.time_zone, str(groups[group.above_id]) if group.above_id else ""]
        rows += [[*facts, each.name, each.email, TAG_NAMES[each.language]] for each in own] or [facts]
    saved = BytesIO()
    with xlsxwriter.Workbook(saved, {"in_memory": True}) as book:
        sheet, bold = book.add_worksheet(), book.add_format({"bold": True})
        sheet.set_column(0, 6, 28)
        sheet.freeze_panes(1, 0)
        for number, row in enumerate(rows):
            for place, text in enumerate(row):
                sheet.write_string(number, place, as_text(text), None if number else bold)
    return saved.getvalue()
