from datetime import UTC, datetime, timedelta
from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from xlsxwriter import Workbook

from evaluations.models import Passing, TimingEntry
from evaluations.models.timing_import import ImportedRow, TimingFile
from evaluations.timing.channels import add_channel
from evaluations.timing.figures.gather import figures_of
from evaluations.timing.imports.for_report import tables, unsettled
from evaluations.timing.services import note_timing
from exercises.setup.preparation import GroupPlan, add_groups
from injects.spreadsheets.reading import read_workbook

pytestmark = pytest.mark.slow

LONG = "Agency,Message,Channel,Received\nBelice,1,email,09:02\nBelice,1,fax,not received\nBelice,2,email,09:20\n"
WIDE = "País;Boletín;Correo;Fax\nBelize;#01;1502Z;No se recibió\n;2;9:20 a.m.;N/A\n"
FIGURES = [("email", 90), ("fax", None), ("email", 0)]


def stored():
    return [model.objects.count() for model in (TimingEntry, Passing, ImportedRow, TimingFile)]


def test_a_preview_changes_nothing_and_the_import_counts_from_the_actual_sending(desk):
    page = desk.upload(north=LONG)
    assert ("3 new" in page.text, desk.delays()) == (True, [])
    assert "Imported: 3. Already there: 0. Flagged: 0." in desk.confirm().text
    assert desk.delays() == FIGURES
    assert set(TimingEntry.objects.values_list("source", flat=True)) == {"north.csv"}


def test_a_repeated_import_adds_nothing_in_any_layout_or_on_a_double_click(desk):
    desk.upload(north=LONG)
    desk.upload(north=LONG, copy=WIDE)
    fields = desk.fields() | {"action": "import"}
    for _click in range(2):
        desk.client.post(desk.url("preview-timing"), fields)
    assert stored() == [3, 0, 3, 2]
    desk.take(north=LONG, other=WIDE)
    assert (stored(), desk.delays()) == ([3, 0, 3, 3], FIGURES)


def test_one_bad_file_does_not_spoil_the_rest(desk):
    page = desk.upload(photo=b"%PDF-1.7", north=LONG, blank="Message,Fax\n1,\n", empty="")
    assert all(said in page.text for said in ("not a spreadsheet", "nobody has filled it in", "has nothing in it"))
    assert "left out: photo.csv, blank.csv, empty.csv" in desk.confirm().text
    assert desk.delays() == FIGURES


def test_an_unknown_office_waits_for_a_choice_which_is_remembered(desk):
    text = LONG.replace("Belice", "NEMO")
    assert "Choose a group for each office" in desk.take(north=text).text
    assert desk.delays() == []
    desk.confirm(group=desk.play.belize.pk)
    assert "Imported: 0. Already there: 3." in desk.take(later=text).text


def test_an_office_becomes_one_new_group_in_the_chosen_zone(desk):
    desk.upload(north="Agency,Message,Fax\nCoast Guard,1,11:04")
    desk.confirm(group="new:0", zone="America/Puerto_Rico")
    made = desk.play.exercise.groups.last()
    assert (made.name, made.time_zone, desk.delays(made)) == ("Coast Guard", "America/Puerto_Rico", [("fax", 210)])


def test_with_no_agency_the_file_name_may_tell_the_group(desk):
    add_groups(desk.play.exercise, [GroupPlan(name="Honduras Zone 1", time_zone="UTC")])
    page = desk.upload(
        **dict.fromkeys(["tiempos_Belice (1)", "honduras-zone-1", "Cuba y Belice"], "Message,Fax\n1,1504Z")
    )
    assert [office.group and str(office.group) for office in page.context["preview"].offices] == [
        "Belize",
        "Honduras Zone 1",
        None,
    ]


def test_changing_the_zone_recomputes_the_preview(desk):
    assert "2 flagged" in desk.upload(north="Agency,Message,Fax\nBelize,1,15:02\n,2,15:23").text
    changed = desk.client.post(desk.url("preview-timing"), desk.fields(zone="UTC"), headers={"HX-Request": "true"})
    assert ("2 new" in changed.text, "flagged" in changed.text) == (True, False)


def test_a_whole_files_wrong_zone_is_settled_at_once_and_stays_settled(desk):
    text = "Agency,Message,Email,Fax\nBelize,1,15:02,15:45\n,2,15:23,"
    desk.take(north=text)
    assert (desk.delays(), unsettled(desk.play.record, None), unsettled(desk.play.record, desk.play.cuba)) == ([], 3, 0)
    rows = desk.open
    assert "Read them in UTC" in desk.client.get(desk.url("timing-file", rows[0].file_id)).text
    for _click in range(2):
        desk.settle("suggested", rows=rows)
    desk.take(again=text)
    assert (desk.delays(), stored(), desk.open) == ([("email", 90), ("fax", 2670), ("email", 150)], [3, 0, 3, 2], [])


@pytest.mark.parametrize(
    ("action", "value", "delays"),
    [
        ("time", "9.05", [("fax", 270)]),
        ("as-is", "", [("fax", 3690)]),
        ("missed", "", [("fax", None)]),
        ("dismiss", "", []),
    ],
)
def test_a_row_settled_any_way_is_not_flagged_again(desk, action, value, delays):
    desk.take(north="Agency,Message,Fax\nBelize,1,10:02")
    desk.settle(action, value)
    desk.take(other="Agencia,Boletín,Medio,Hora\nBelice,01,FAX,10h02")
    assert (desk.delays(), desk.open) == (delays, [])


@pytest.mark.parametrize(
    ("typed", "said"), [("8:50", "before the message"), ("later", "Type a time"), ("2299-01-01 9:05", "still to come")]
)
def test_a_wrong_correction_is_refused_and_shown_again(desk, typed, said):
    desk.take(north="Agency,Message,Fax\nBelize,1,8:40")
    desk.settle("as-is")
    page = desk.settle("time", typed)
    assert (said in page.text, f'value="{typed}"' in page.text, desk.delays()) == (True, True, [])


def test_a_sheet_never_silently_overrules_what_the_group_entered(desk):
    for channel in ("email", "fax"):
        at = desk.first.wall_time + timedelta(seconds=105)
        note_timing(desk.play.belize, desk.play.envelope(), desk.first, channel, "received", received_at=at)
    assert "Imported: 1. Already there: 1. Flagged: 1." in desk.take(north=LONG).text
    assert desk.delays() == [("email", 105), ("fax", 105), ("email", 0)]
    desk.settle("as-is")
    assert desk.delays()[1] == ("fax", None)
    desk.client.post(desk.url("timing-file", TimingFile.objects.get().pk), {"undo": "all"})
    assert desk.delays() == [("email", 105), ("fax", 105)]


def test_a_settled_time_that_contradicts_the_record_is_asked_about_once_more(desk):
    desk.take(north=LONG)
    desk.take(south="Agency,Message,Email\nBelize,1,10:04")
    rows = desk.open
    for _click in range(2):
        desk.settle("as-is", rows=rows)
    assert ([row.doubt for row in desk.open], desk.delays()) == (["contradicts"], FIGURES)


def test_choosing_one_of_two_rival_rows_answers_both(desk):
    desk.take(north="Agency,Message,Fax\nBelize,1,9:02\nBelize,1,9:04")
    desk.settle("as-is", rows=desk.open[1:])
    assert (desk.delays(), desk.open) == ([("fax", 210)], [])


def test_a_corrected_sheet_answers_the_flagged_row_until_it_is_undone(desk):
    desk.take(north="Agency,Message,Fax\nBelize,1,illegible")
    desk.take(mended="Agency,Message,Fax\nBelize,1,9:04")
    assert (desk.delays(), desk.open) == ([("fax", 210)], [])
    desk.client.post(desk.url("timing-file", TimingFile.objects.last().pk), {"undo": "all"})
    assert (desk.delays(), len(desk.open)) == ([], 1)


def test_an_unknown_channel_can_be_added_and_an_unsent_message_replaced(desk):
    text = "Agency,Message,Email,WhatsApp\nBelize,1,,9:01\n,2,,9:22\n,6,9:23,"
    desk.take(north=text)
    assert "Add “WhatsApp” as a channel" in desk.client.get(desk.url("timing-file", desk.open[0].file_id)).text
    desk.settle("channel", "own", desk.open[:2])
    desk.settle("message", desk.play.round(3).inject_id)
    desk.take(again=text)
    assert (desk.delays(), desk.open) == ([("own-1", 30), ("email", 150), ("own-1", 90)], [])


def test_a_group_whose_receipts_are_flagged_is_not_said_to_have_got_nothing(desk):
    desk.take(north="Agency,Message,Email,Fax\nBelize,1,smudged,no\nCuba,1,smudged,")
    figures = figures_of(desk.play.record)
    assert [each.standing for each in figures.groups] == ["unsettled", "no-reply", "unsettled"]
    desk.settle("missed")
    assert [each.standing for each in figures_of(desk.play.record).groups] == ["nothing", "no-reply", "nothing"]


def test_passing_on_and_comments_are_kept_once(desk):
    text = "Agency,Message,Email,Fax,Passed on at,To whom,Comment\n"
    text += "Belize,1,9:01,no,9:06,Cuba,Fax had no paper\n,2,,,9:25,Police,"
    desk.take(north=text)
    desk.take(again=text)
    assert [(each.to, each.recipient, f"{each.passed_at:%H:%M}") for each in Passing.objects.all()] == [
        (desk.play.cuba, "Cuba", "15:06"),
        (None, "Police", "15:25"),
    ]
    assert list(TimingEntry.objects.values_list("channel", "comment")) == [("email", ""), ("fax", "Fax had no paper")]


def test_an_import_to_the_wrong_group_is_undone_and_placed_again(desk):
    desk.upload(north=LONG + "Cuba,1,sms,11:03")
    desk.confirm(group=desk.play.honduras.pk)
    undo = desk.url("timing-file", TimingFile.objects.get().pk), {"undo": desk.play.honduras.pk}
    for _click in range(2):
        desk.client.post(*undo)
    assert "Imported: 3. Already there: 0." in desk.confirm().text
    assert [desk.delays(group) for group in desk.play.groups] == [FIGURES, [], [("sms", 150)]]


def test_the_template_gives_nothing_away_and_reads_back(desk):
    add_channel(desk.play.exercise, "Relay")
    rows = read_workbook(desk.client.get(desk.url("timing-template")).content).sheets[0].rows
    assert rows[0][0].startswith("EXERCISE")
    assert [row[0] for row in rows[6:] if row[0]] == ["Message", "Message 1", "Message 2", "Message 6", "Message 7"]
    rows[2][1], rows[7][1:7] = "Belize", ["9:02", "not received", "N/A", "", "", "9:03"]
    filled = BytesIO()
    with Workbook(filled, {"in_memory": True}) as book:
        page = book.add_worksheet()
        for number, row in enumerate(rows):
            page.write_row(number, 0, row)
    desk.take(filled=filled.getvalue())
    assert desk.delays() == [("email", 90), ("fax", None), ("own-1", 150)]
    assert TimingEntry.objects.get(channel="sms").outcome == "absent"


def test_the_data_tables_list_imported_and_flagged_rows(desk):
    desk.take(north="Agency,Message,Email,Fax\nBelize,1,9:02,8:30")
    imported, flagged = tables(desk.play.record)
    assert [row[6:] for row in imported.rows] == [
        ["Email", "", "9:02", "America/Belize", datetime(2025, 3, 20, 15, 2, tzinfo=UTC), "Imported", ""]
    ]
    assert [(row[2], row[-1]) for row in flagged.rows] == [
        (2, "“8:30” is before the message was sent, at 09:00 UTC−6.")
    ]


def test_queries_do_not_grow_with_the_offices(desk):
    add_groups(desk.play.exercise, [GroupPlan(name=f"Zone {number}") for number in range(9)])
    counts = []
    for numbers in (range(2), range(2, 9)):
        with CaptureQueriesContext(connection) as queries:
            desk.take(**{f"zone {number}": "Message,Email,Fax\n1,15:02,soon" for number in numbers})
            tables(desk.play.record)
        counts.append(len(queries))
    assert counts[0] == counts[1]
