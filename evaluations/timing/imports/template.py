"""The blank spreadsheet that offices are sent beforehand. It names messages only by number."""

from io import BytesIO

from django.utils import timezone
from django.utils.translation import gettext as _
from xlsxwriter import Workbook

from evaluations.timing.channels import setup_of
from evaluations.timing.imports.ledger import Ledger
from evaluations.timing.imports.parsing.messages import has_bulletins
from exercises.record import Record
from injects.spreadsheets.writing import as_text
from injects.vocabulary import Channel

HEADER = 6  # Counted from 0, as xlsxwriter does.
SPARE_ROWS = 3


def write_template(record: Record) -> bytes:
    ledger = Ledger(record, timezone.now())
    messages = list(ledger.messages.values())
    # An earlier test of the channels, or the same number in another track, needs no second row.
    timed = [each for each in messages if each.number is not None or (each.inject and not has_bulletins(messages))]
    timed.sort(key=lambda each: (each.number is None, each.number or 0))
    labels = list(dict.fromkeys(each.label for each in timed))
    channels = [ledger.labels[key] for key in setup_of(record).channels if key in ledger.labels and key != Channel.APP]
    headings = [_("Message"), *(channels or [str(Channel.EMAIL.label)]), _("Passed on at"), _("To whom"), _("Comment")]
    advice = _(
        "For each message, write the time at which it reached you on each channel, like 14:06 or 2:06 pm. "
        "Write “not received” if it never came, and N/A if you do not have that channel. "
        "Use your own clock, or name another time zone above. Send the file back to the exercise's evaluators."
    )
    output = BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet(_("Timing")[:31])
        # As text, or a spreadsheet turns 10.10 into 10.1 and 2:22 into the small hours.
        box = {"num_format": "@", "border": 1, "border_color": "#748897", "valign": "vcenter", "text_wrap": True}
        cell, bold = book.add_format(box), book.add_format({"bold": True, "valign": "vcenter"})
        heading = book.add_format(box | {"bold": True, "bg_color": "#102635", "font_color": "#FFFFFF"})
        label = book.add_format(box | {"bold": True, "bg_color": "#E9EFF3"})
        last = len(headings) - 1
        sheet.set_column(0, last - 2, 15, book.add_format({"num_format": "@"}))
        sheet.set_column(last - 1, last, 28)
        title = " · ".join([_("EXERCISE"), record.exercise.name, _("Communication timing")])
        sheet.write_string(0, 0, as_text(title), book.add_format({"bold": True, "font_size": 14}))
        for row, name in ((2, _("Agency")), (3, _("Time zone"))):
            sheet.write_string(row, 0, f"{name}:", bold)
            sheet.merge_range(row, 1, row, 3, "", cell)
            sheet.set_row(row, 22)
        sheet.merge_range(4, 0, 4, last, advice, book.add_format({"text_wrap": True, "valign": "vcenter"}))
        sheet.set_row(4, 54)
        sheet.set_row(HEADER, 32)
        for column, text in enumerate(headings):
            sheet.write_string(HEADER, column, as_text(text), heading)
        for row, text in enumerate([*labels, *[""] * SPARE_ROWS], HEADER + 1):
            sheet.write_row(row, 0, [""] * len(headings), cell)
            sheet.write_string(row, 0, text, label)
            sheet.set_row(row, 22)
        sheet.freeze_panes(HEADER + 1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(HEADER)
        sheet.set_header("&C" + _("EXERCISE"))
    return output.getvalue()
