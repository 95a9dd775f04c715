"""In Puerto Rico, bulletins 1, 2 and 10 of this scenario went out at 10:05, 10:25 and 14:20 on 17 March 2016."""

import json
import random
from datetime import UTC, datetime, time, timedelta
from io import BytesIO
from zoneinfo import ZoneInfo

import pytest
from django.core.management import CommandError, call_command
from xlsxwriter import Workbook

from evaluations.timing.imports.parsing.messages import Message, published
from evaluations.timing.imports.parsing.reading import read_timing
from evaluations.timing.imports.parsing.summary import summary
from evaluations.timing.imports.parsing.table import SheetCell
from evaluations.timing.imports.parsing.validation import CellValidator
from evaluations.timing.imports.parsing.words import ChannelNames
from injects.common.errors import UserError
from injects.scenarios.scenario import library
from injects.scenarios.tracks import with_track
from injects.vocabulary import TIMED_CHANNELS
from tests.injects.spreadsheets.test_reading import as_ods

PUERTO_RICO = ZoneInfo("America/Puerto_Rico")
SCHEDULE = published(library()["venezuela-2016"])


def read(content, messages=SCHEDULE):
    sheet = read_timing(content.encode() if isinstance(content, str) else content, ChannelNames())
    return summary(sheet.noted, messages, PUERTO_RICO, "file")


def receipts(content, messages=SCHEDULE):
    found = read(content, messages)
    assert found["problems"] == []
    return [tuple(each.values()) for each in found["receipts"]]


def judged(text, message="1", messages=SCHEDULE, zone=PUERTO_RICO):
    return CellValidator(messages, ChannelNames(), zone).one(SheetCell(2, "", message, "fax", text))


def workbook(**sheets):
    output = BytesIO()
    with Workbook(output, {"in_memory": True, "default_date_format": "hh:mm"}) as book:
        for name, (rows, *merges) in sheets.items():
            sheet = book.add_worksheet(name.replace("_", " "))
            for merge in merges:
                sheet.merge_range(merge, "")
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return output.getvalue()


SPELLINGS = """10:12|10.12|10,12
    |1012|10h12|10 h 12|10h12min|10:12 a.m.|10:12 a. m.|10:12AM|10:12a|10:12 hrs|1012 hours|101200
    |10.12.00|10:12:00.000|1412Z|14:12 UTC|14h12 TU|14:12 GMT|2:12 pm UTC|10:12 AST|10:12 (local)|10:12 hora local
    |09:12 UTC-5|09:12 EST|10:12-04:00|2016-03-17T14:12:00Z|2016-03-17T15:12:00+01:00|2016-03-17T14:12:00.000+0000
    |17/03/2016 10:12|3/17/16 10:12 AM|17.03.2016 10:12|17 de marzo de 2016, 10:12|March 17, 2016 at 10:12 am
    |10:12 17/03/2016|10:12 am, March 17|171412Z MAR 16|a las 10:12|0.425|0,425|42446.425|1899-12-30 10:12"""


@pytest.mark.parametrize("text", SPELLINGS.split("|"))
def test_seven_minutes_after_bulletin_1_however_it_is_typed(text):
    reading = judged(text.strip())
    assert (reading.cause, reading.delay) == ("", timedelta(minutes=7))


@pytest.mark.parametrize(
    ("text", "message", "doubt", "suggested"),
    [
        ("soon", "1", "unreadable", None),
        ("25:70", "1", "unreadable", None),
        ("10.1", "1", "unreadable", "10:10"),
        ("about 10:20", "1", "unreadable", "10:20"),
        ("10:06-10:10", "1", "unreadable", None),
        ("not received until 10:40", "1", "unreadable", "10:40"),
        ("2016-03-17", "1", "unreadable", None),
        ("sí", "1", "no-time", None),
        ("2:22", "10", "half", "14:22"),
        ("9:30", "1", "before", None),
        ("10:04", "1", "before", None),
        ("10:04:59", "1", "before", None),
        ("14:07", "1", "zone", "10:07"),
        ("11:06", "1", "zone", "10:06"),
        ("9:06", "1", "zone-before", "10:06"),
        ("10:07Z", "1", "zone-before", "10:07"),
        ("2016-03-16 10:07", "1", "date", "10:07"),
        ("2016-03-18 10:07", "1", "late", "10:07"),
        ("23:30", "1", "late", None),
        ("10:07", "15", "message", None),
        ("10:07", "1 y 2", "message", None),
        ("10:07", "1.5", "message", None),
    ],
)
def test_a_doubtful_time_is_flagged_and_never_guessed(text, message, doubt, suggested):
    reading = judged(text, message)
    assert (reading.doubt, reading.suggested and f"{reading.suggested.astimezone(PUERTO_RICO):%H:%M}") == (
        doubt,
        suggested,
    )
    assert reading.cause


@pytest.mark.parametrize(
    ("text", "minutes"), [("10:05", 0), ("10:52", 47), ("11:30", 85), ("12:07", 122), ("0.4208", 1)]
)
def test_a_slow_channel_is_no_wrong_zone(text, minutes):
    assert (judged(text).doubt, judged(text).delay) == (None, timedelta(minutes=minutes))


@pytest.mark.parametrize(
    ("zone", "sent", "text", "seconds"),
    [
        ("America/Puerto_Rico", "2026-03-20 03:58:00", "00:03", 300),
        ("America/Puerto_Rico", "2026-03-19 23:58:00", "0003Z", 300),
        ("America/Puerto_Rico", "2026-03-19 14:05:40", "10:05", 0),
        ("America/Puerto_Rico", "2026-04-03 14:05:00", "03/04/2026 10:06", 60),
        ("America/Puerto_Rico", "2026-03-04 14:05:00", "03/04/2026 10:06", 60),
        ("America/Nassau", "2026-03-08 06:58:00", "03:02", 240),
        ("America/Nassau", "2026-11-01 05:55:00", "01:02", 420),
        ("America/Havana", "2026-03-19 14:05:00", "10:06 CDT", 60),
    ],
)
def test_midnight_summer_time_and_the_minute_of_sending(zone, sent, text, seconds):
    message = Message(1, "", 1, 1, datetime.fromisoformat(sent).replace(tzinfo=UTC))
    reading = judged(text, messages=[message], zone=ZoneInfo(zone))
    assert (reading.cause, reading.delay) == ("", timedelta(seconds=seconds))


def test_an_hour_that_the_clocks_skipped_is_flagged():
    message = Message(1, "", 1, 1, datetime(2026, 3, 8, 6, 58, tzinfo=UTC))
    assert judged("02:03", messages=[message], zone=ZoneInfo("America/Nassau")).doubt == "skipped-hour"


@pytest.mark.parametrize(
    "text", ["2", "02", "#2", "2.0", "2E+00", "Boletín 2", "Bulletin n° 2", "Msg. No. 2", "2nd", "PTWC message #2"]
)
def test_a_message_is_known_by_its_bulletin_number(text):
    assert judged("10:26", text).message.number == 2


def test_the_dummy_is_0_and_an_inject_is_named_as_one():
    pelee = published(library()["mount-pelee-2023"])
    sheet = "Message,Fax\nprueba,10:01\n1,10:09\nInject 2,9:58\n"
    assert receipts(sheet, pelee) == [("file", 0, "fax", 60), ("file", 1, "fax", 120), ("file", "inject 2", "fax", 180)]
    assert judged("9:58", "Volcano notice 2", pelee).doubt == "message"


def test_with_no_bulletins_a_number_is_an_injects():
    scenario = library()["gulf-of-honduras-tabletop"]
    bare = scenario.model_copy(
        update={"injects": [each.model_copy(update={"bulletin": None}) for each in scenario.injects]}
    )
    assert receipts("Message,Fax\n2,10:08", published(bare)) == [("file", 2, "fax", 60)]


def test_every_channel_is_known_by_its_key_and_label():
    names = ChannelNames({"own-1": "Ham radio"})
    assert [(names.key(each.value), names.key(str(each.label))) for each in TIMED_CHANNELS] == [
        (each, each) for each in TIMED_CHANNELS
    ]
    typed = ["Courriel", "Télécopie", "Teléfono satelital", "Radio NOAA", "HAM RADIO", "Fax o correo", "WhatsApp"]
    assert list(map(names.key, typed)) == ["email", "fax", "satellite-phone", "noaa-radio", "own-1", "", ""]


def test_a_miss_counts_but_no_reply_and_no_such_channel_do_not():
    sheet = "Bureau;Bulletin;Courriel;Télécopie;SMS;Radio\nNord;1;Non reçu;s/o;;-\n;2;No llegó, sin luz;N/A;;10h27\n"
    assert receipts(sheet) == [("Nord", 1, "email", None), ("Nord", 2, "email", None), ("Nord", 2, "radio", 120)]
    assert read(sheet)["channels"][0] == {"channel": "email", "received": 0, "missed": 2} | dict.fromkeys(
        ["median_seconds", "p90_seconds", "max_seconds"]
    )


@pytest.mark.parametrize(
    "sheet",
    [
        "Office,Msg,Via,Received (UTC)\nPonce,1,email,14:06\n,,fax,14:09",
        "All times in UTC\nAgency: Ponce\n\nMessage,Email,Fax\n1,14:06,14:09",
        "Oficina,Ponce\nZona horaria,America/Bogota\nBoletín,Correo,Fax\n1,9:06,9:09",
        "Agency,Message,Time received,\n,,Email,Fax\nPonce,1,10:06,10:09",
        "Agency,Channel,Bulletin 1,Bulletin 2\nPonce,Email,10:06,\n,Fax,10:09,",
        "No.,Agency,Msg,Time sent,Medio,Fecha,Hora\n7,Ponce,1,10:05,Email,17/3/16,10:06\n8,Ponce,1,10:05,Fax,,10:09",
        "Agency,Message,Channel,Received?,Local time,UTC\nPonce,1,email,yes,10:06,14:06\nPonce,1,fax,yes,,14:09",
        "Agency,Message,Channel,Time\nPonce,1,email,10:06\nAgency,Message,Channel,Time\nPONCE,1,fax,10:09\n,1,fax,1409Z",
        "Agencia,Mensaje,Hora de recibo por correo electrónico,Hora de recibo por fax\nPonce,1,10:06,10:09\nFirma:,,,",
    ],
)
def test_the_same_two_receipts_in_many_layouts(sheet):
    assert receipts(sheet) == [("Ponce", 1, "email", 60), ("Ponce", 1, "fax", 240)]


def test_a_table_may_start_again_with_another_office_and_other_columns():
    sheet = "Agency:,Ponce\nMessage,Email,Fax,SMS\n1,10:06,,\n\nAgency:,Arecibo\nMessage,Radio\n1,10:07"
    assert receipts(sheet) == [("Ponce", 1, "email", 60), ("Arecibo", 1, "radio", 120)]


def test_a_row_of_words_is_flagged_and_not_taken_for_headings():
    found = read("Message,Channel,Time\nBulletin one,Fax,late\n,Fax,\n2,Email,10:26")
    assert ([each["row"] for each in found["problems"]], len(found["receipts"])) == ([2], 1)


def test_a_workbook_with_time_cells_merges_and_a_sheet_for_each_office():
    headings = ["Message", "Email", "Fax"]
    ponce = [["Timing"], headings, [1, time(10, 6), datetime.fromisoformat("2016-03-17 10:09")], [2, "not received"]]
    arecibo = [headings, [1, 10.14, 0.425], [2, 1027, timedelta(hours=10, minutes=30)]]
    content = workbook(Read_me=[[["Fill in one sheet"]]], Ponce=[ponce, "A1:C1", "B4:C4"], Arecibo=[arecibo])
    assert [(office, delay) for office, _, _, delay in receipts(content)] == [
        *(("Ponce", delay) for delay in (60, 240, None, None)),
        *(("Arecibo", delay) for delay in (540, 420, 120, 300)),
    ]


def test_an_ods_file_with_time_cells():
    rows = [["Agence", "Bulletin", "Courriel", "SMS"], ["Nord", 10, time(14, 22), time(14, 21)]]
    assert receipts(as_ods(rows)) == [("Nord", 10, "email", 120), ("Nord", 10, "sms", 60)]


def test_a_sheet_for_each_message_is_one_office():
    rows = [["Canal", "Hora"], ["Fax", "10:30"]]
    assert receipts(workbook(Boletín_1=[rows], Boletín_2=[rows])) == [("file", 1, "fax", 1500), ("file", 2, "fax", 300)]


def test_problems_carry_the_sheets_own_row_numbers_and_stay_out_of_the_figures():
    found = read("Title\n\nMessage,Email,Pigeon\n1,10:06,10:30\n\n2,10:20,\n10,14:21,\n10,14:25,\n,14:30,\n")
    assert [(each["row"], each["cause"]) for each in found["problems"]] == [
        (4, "“Pigeon” is an unknown channel, or names more than one."),
        (6, "“10:20” is before the message was sent, at 10:25 UTC−4."),
        (7, "“14:21” conflicts with “14:25” in row 8, for the same message and channel."),
        (8, "“14:25” conflicts with “14:21” in row 7, for the same message and channel."),
        (9, "It does not say which message it is about."),
    ]
    assert [each["received"] for each in found["channels"]] == [1]


def test_a_sheet_in_the_wrong_zone_is_flagged_even_where_the_delay_was_long():
    found = read("Message,Email,Fax\n1,14:06,14:50\n2,14:27,14:28\n")
    assert (found["receipts"], len(found["problems"])) == ([], 4)
    assert all("UTC in place of UTC−4" in each["cause"] for each in found["problems"])


@pytest.mark.parametrize("content", [b"", b"Name,Age\nx,3", b"%PDF-1.4", b"1,email,10:06\n2,fax,10:30"])
def test_what_is_no_timing_sheet_is_refused(content):
    with pytest.raises(UserError):
        read(content)


def test_two_scenarios_side_by_side_need_the_part(tmp_path, capsys):
    both = with_track(library()["gulf-of-honduras-2023"], library()["mount-pelee-2023"])
    (tmp_path / "both.yaml").write_text(both.model_dump_json())
    (tmp_path / "Saba.csv").write_text("Message,Fax\n2,14:32")
    arguments = ["timing", "read", tmp_path / "Saba.csv", "--scenario", tmp_path / "both.yaml", "--time-zone", "UTC"]
    with pytest.raises(CommandError, match="--part"):
        call_command(*arguments)
    call_command(*arguments, "--part", "2")
    assert json.loads(capsys.readouterr().out)["receipts"] == [
        {"agency": "Saba", "message": 2, "channel": "fax", "delay_seconds": 120}
    ]


def test_any_delay_reads_back_in_any_zone_spelling_and_season():
    chance = random.Random(5)
    spellings = ["%H:%M", "%H%M", "%Hh%M", "%I:%M %p", "%d/%m/%Y %H:%M", "%m/%d/%y %I:%M %p", "%Y-%m-%dT%H:%M:00%z"]
    for _ in range(1500):
        zone = ZoneInfo(chance.choice(["America/Havana", "America/Belize", "America/Cayenne", "UTC"]))
        sent = datetime(2026, 1, 1, tzinfo=UTC) + timedelta(seconds=chance.randrange(365 * 86400))
        came = (sent + timedelta(seconds=chance.randrange(3400))).replace(second=0)
        text = came.astimezone(zone).strftime(chance.choice(spellings))
        reading = judged(text, messages=[Message(1, "", 1, 1, sent)], zone=zone)
        assert (reading.cause, reading.delay) == ("", max(came - sent, timedelta())), (text, sent, zone)


def test_no_cell_can_crash_the_reader():
    chance = random.Random(5)
    pieces = [*"0123456789:./-+ hZT#(,%", "10", "24", "pm", "utc", "mar", "2016", "9999", "1600", "12-31", "é", "٣"]
    for _ in range(4000):
        text, other = ("".join(chance.choices(pieces, k=chance.randint(1, 9))) for _ in range(2))
        noted = SheetCell(2, "", "1", "fax", text, **{chance.choice(["date", "zone", "comment"]): other})
        for reading in CellValidator(SCHEDULE, ChannelNames(), PUERTO_RICO).all(
            [noted, SheetCell(3, "", other, text, "10:06")]
        ):
            assert reading.cause or reading.outcome != "received" or reading.delay <= timedelta(hours=12)
