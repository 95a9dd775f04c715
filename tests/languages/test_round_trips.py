"""What is written for a reader of one language is read the same for a reader of another."""

import json
from datetime import UTC, date, time
from uuid import uuid4

import pytest
from django.utils import translation

from evaluations.models.sirens import Siren
from evaluations.organisations.people import create_organisation
from evaluations.sirens.register.files.sheet import read_list, write_list
from evaluations.sirens.register.listing import Listed
from evaluations.sirens.register.ranges import read_range
from evaluations.timing.imports.parsing.messages import Message
from evaluations.timing.imports.parsing.reading import read_timing
from evaluations.timing.imports.parsing.words import ChannelNames, MessageName, Said, message_named, said_in
from evaluations.timing.imports.template import HEADER, write_template
from exercises.chain.outline import outline_of, puerto_rico_outline, read_outline, set_chain
from exercises.delivery.importing import ImportPlan
from exercises.delivery.roster import read_roster, write_roster
from exercises.record import Record
from exercises.setup.preparation import GroupPlan, add_groups
from injects.common.parsing.times import read_time
from injects.geography.territories import TERRITORIES
from injects.msel.export import write_xlsx
from injects.msel.reading import read_msel
from injects.spreadsheets.reading import read_workbook
from injects.vocabulary import TIMED_CHANNELS
from tests.injects.spreadsheets.test_reading import as_csv, as_xlsx
from tests.support.server import caribewave
from tests.support.tabletop import SCENARIO

each_pair = pytest.mark.parametrize(("writer", "reader"), [("es", "fr"), ("fr", "en"), ("en", "es")])


def in_language(language, function, *arguments):
    with translation.override(language):
        return function(*arguments)


@each_pair
def test_an_inject_list_reads_back_with_or_without_its_hidden_sheet(writer, reader):
    def facts(content):
        listed = in_language(reader, read_msel, content)
        rows = [
            (each.offset_minutes, each.body.strip(), each.guidance.strip(), each.discuss_minutes)
            for each in listed.injects
        ]
        return rows, listed.columns

    written = in_language(writer, write_xlsx, SCENARIO)
    assert facts(written) == facts(as_csv(read_workbook(written).sheets[0].rows)) == facts(write_xlsx(SCENARIO))


def test_times_are_read_as_the_spanish_and_french_pages_write_them():
    listed = read_msel(as_csv([["Hora", "Título"], ["HO−5", "a"], ["HO", "b"], ["HO+25", "c"], ["HO+4h25", "d"]]))
    assert [each.offset_minutes for each in listed.injects] == [-5, 0, 25, 265]
    typed = ("14 h 30", "14\N{NO-BREAK SPACE}h\N{NO-BREAK SPACE}30", "2:30 p. m.", "14 heures 30", "14:30 horas")
    assert set(map(read_time, typed)) == {time(14, 30)}
    assert read_time("14 h 30 TU") == time(14, 30, tzinfo=UTC)


@each_pair
def test_a_timing_sheet_reads_back(play, writer, reader):
    rows = read_workbook(in_language(writer, write_template, Record(play.exercise))).sheets[0].rows
    rows[2][1], rows[3][1], rows[HEADER + 1][1] = "Belice", "Belice (UTC−6)", "9 h 02"
    rows[HEADER + 1][-3:] = "9:05", "Police", "Slow"
    sheet = in_language(reader, read_timing, as_xlsx(rows), ChannelNames())
    assert sheet.warnings == []
    assert [(each.office, each.zone, each.text, each.to) for each in sheet.noted if each.text] == [
        ("Belice", "Belice (UTC−6)", "9 h 02", ""),
        ("Belice", "Belice (UTC−6)", "9:05", "Police"),
    ]


@pytest.mark.parametrize(("language", "missed"), [("es", "no recibido"), ("fr", "non reçu")])
def test_a_timing_sheet_knows_our_words_for_channels_and_messages(language, missed):
    with translation.override(language):
        assert [ChannelNames().key(str(channel.label)) for channel in TIMED_CHANNELS] == list(TIMED_CHANNELS)
        labels = [Message(1, "", number, 3, None).label for number in (0, 2, None)]
    assert list(map(message_named, labels)) == [MessageName(0), MessageName(2), MessageName(3, is_inject=True)]
    assert said_in(missed) == Said.MISSED


@each_pair
def test_the_contacts_template_and_the_chain_of_all_48_countries_read_back(play, writer, reader):
    exercise = play.exercise
    playing = {group.territory_key for group in exercise.groups.all()}
    add_groups(exercise, [GroupPlan(key) for key in TERRITORIES if key not in playing])
    roster = in_language(reader, read_roster, in_language(writer, write_roster, exercise))
    enrolment = in_language(reader, ImportPlan, exercise, roster.rows)
    assert (roster.warnings, enrolment.problems, enrolment.changed) == ([], [], [])
    outline = read_outline(in_language(writer, outline_of, Record(exercise)))
    assert in_language(reader, set_chain, exercise, outline) == []
    assert len(read_outline(in_language(writer, puerto_rico_outline))) == 14


@each_pair
def test_the_siren_register_reads_back(facilitator, writer, reader):
    organisation = create_organisation(uuid4(), "Ponce", "America/Puerto_Rico", facilitator)
    days = {"in_service_from": date(2020, 3, 4), "retired_on": date(2024, 5, 6)}
    organisation.sirens.create(name="Pier", address="Quay", range_metres=1234, range_typed="1.234 km", **days)
    listed = in_language(reader, read_list, in_language(writer, write_list, organisation))
    (row,) = listed.rows
    assert (row.name, row.address, row.since, row.retired) == ("Pier", "Quay", "2020-03-04", "2024-05-06")
    assert (read_range(row.range), listed.warnings) == ((1234, "1.234 km"), [])


@pytest.mark.parametrize(
    ("reader", "metres", "typed", "shown"),
    [
        ("es", 1200, "1.2 km", ("1,2 km", "")),
        ("es-x-ft", 1200, "1.2 km", ("1,2 km", "3940 pies")),
        ("fr", 805, "0.5 mi", ("0,5 mi", "805 m")),
        ("en-x-ft", 792, "2600 ft", ("2600 ft", "")),
    ],
)
def test_a_sirens_range_is_also_in_the_readers_unit(reader, metres, typed, shown):
    listed = Listed(Siren(range_metres=metres, range_typed=typed))
    with translation.override(reader):
        assert (listed.range, listed.metric_range) == shown


@pytest.mark.process
def test_a_command_speaks_the_terminals_language_but_writes_the_same_json(tmp_path):
    assert "no es un mes" in caribewave(tmp_path, "sirens", "calendar", "March", LANGUAGE="nl:es_DO").stderr
    tests = json.loads(caribewave(tmp_path, "sirens", "calendar", "2026-03", LANGUAGE="es").stdout)
    assert tests[0] == {"date": "2026-03-02", "test": "silent"}
