import zipfile
from datetime import UTC, datetime, timedelta
from io import BytesIO

import pytest
from django.core.management import call_command
from hypothesis import example, given, settings
from hypothesis import strategies as st

from injects.bulletins.bulletin import Bulletin
from injects.msel.companion import SHEET_NAME
from injects.msel.export import COLUMNS, write_xlsx
from injects.msel.reading import read_msel
from injects.msel.script import scripted_injects
from injects.scenarios.questions import Question
from injects.scenarios.scenario import FARTHEST_OFFSET, FIRST_SCENARIO, Attachment, Scenario, ScriptedInject, library
from injects.spreadsheets.reading import read_workbook
from tests.injects.spreadsheets.test_reading import as_csv, as_xlsx
from tests.support.library import ONE_OF_EACH

pytestmark = pytest.mark.slow

ORIGIN = datetime(2026, 3, 19, 14, tzinfo=UTC)
TABLETOP = library()[FIRST_SCENARIO]
AWKWARD = [
    "=1+1",
    "- a",
    " ",
    "-",
    "All",
    "a; b",
    "Title",
    "Phase 1",
    "<r>a</r>",
    "_x0041_",
    "_x005F_x000D_",
    "a\r\nb",
    "#REF!",
]
AWKWARD += ["PT01H00M00S", "e\u0301\x00", "0900", "a  b\n", "http://example.org"]
texts = st.text(max_size=12) | st.sampled_from(AWKWARD)
titles = texts.filter(bool)


def scenario_of(injects, title="Drill"):
    return Scenario(format=1, slug="drill", title=title, origin_time=ORIGIN, length_minutes=90, injects=injects)


@st.composite
def scenarios(draw):
    injects = []
    for offset in sorted(draw(st.lists(st.integers(-FARTHEST_OFFSET, FARTHEST_OFFSET), max_size=6))):
        timed = draw(st.booleans())
        bulletins = st.builds(Bulletin, issued_at=st.just(ORIGIN + timedelta(minutes=offset)), original=texts)
        attachment = st.builds(Attachment, name=titles, digest=st.just("a" * 64), media_type=texts, size=st.just(1))
        inject = st.builds(
            ScriptedInject,
            title=titles,
            offset_minutes=st.just(offset if timed else None),
            reserve=st.just(False) if timed else st.booleans(),
            bulletin=st.none() | bulletins if timed else st.none(),
            discuss_minutes=st.integers(1, 600),
            recipients=st.lists(texts, max_size=2),
            questions=st.lists(st.builds(Question, text=titles), max_size=2),
            attachments=st.lists(attachment, max_size=1),
            **dict.fromkeys(["body", "sender", "guidance", "expected_action"], texts),
        )
        injects.append(draw(inject))
    return scenario_of(injects, draw(titles))


def imports_unchanged(scenario):
    found = read_msel(write_xlsx(scenario))
    assert (found.skipped, found.warnings, found.problem, found.exported) == ([], [], "", scenario)
    assert scripted_injects(found, scenario.origin_time) == list(scenario.injects)


def edited(scenario, edit):
    """`edit` changes the list of rows, each a dict by field, as a planner would in a spreadsheet program."""
    visible, hidden = read_workbook(write_xlsx(scenario)).sheets
    rows = [dict(zip(COLUMNS, row, strict=True)) for row in visible.rows[4:]]
    edit(rows)
    cells = visible.rows[:4] + [[row.get(field, "") for field in COLUMNS] for row in rows]
    return read_msel(as_xlsx(cells, **{SHEET_NAME: hidden.rows}))


@pytest.mark.parametrize("slug", ONE_OF_EACH)
def test_a_library_scenario_imports_again_unchanged(slug):
    imports_unchanged(library()[slug])


@settings(derandomize=True, max_examples=8, deadline=None, database=None)
@given(scenarios())
@example(scenario_of([ScriptedInject(title=text, body=text, recipients=[text]) for text in AWKWARD]))
@example(scenario_of([ScriptedInject(title="Long", body="wave 🌊 " * 9000)]))
def test_any_scenario_imports_again_unchanged(scenario):
    imports_unchanged(scenario)


def test_edited_added_sorted_and_deleted_rows_win():
    def edit(rows):
        rows[0] |= {"title": "Tremor", "recipients": "Cuba, Haiti", "discuss_minutes": 9}
        rows.append({"time": "14:10", "title": "A reporter calls"})
        del rows[2]
        rows.reverse()

    # Rows with no time keep their places, so reversing them would move the reactions to the top.
    found = edited(TABLETOP.model_copy(update={"injects": tuple(TABLETOP.rounds)}), edit)
    first, second, third, *rest = TABLETOP.rounds
    assert scripted_injects(found, TABLETOP.origin_time) == [
        first.model_copy(update={"title": "Tremor", "recipients": ("Cuba", "Haiti"), "discuss_minutes": 9}),
        second,
        ScriptedInject(title="A reporter calls", offset_minutes=10),
        *rest,
    ]
    assert third.title in found.warnings[-1]


def test_a_moved_row_moves_its_message_and_not_the_waves():
    found = edited(TABLETOP, lambda rows: rows[1].update(time="T+10"))
    moved = {"issued_at": TABLETOP.origin_time + timedelta(minutes=10), "revised": True}
    assert scripted_injects(found, TABLETOP.origin_time)[1].bulletin == TABLETOP.bulletins[0].model_copy(update=moved)


def test_another_origin_time_moves_the_waves_too():
    later = scripted_injects(read_msel(write_xlsx(TABLETOP)), TABLETOP.origin_time + timedelta(days=2))
    assert later[1].bulletin.arrivals[0].eta == TABLETOP.bulletins[0].arrivals[0].eta + timedelta(days=2)


def test_a_bulletin_cannot_lose_its_time():
    [fault] = edited(TABLETOP, lambda rows: rows[1].update(time="")).faults
    assert (fault.row, fault.cause) == (6, "It carries a bulletin, so it needs a time and cannot be in reserve.")


def test_a_text_too_long_for_its_cell_keeps_its_end_when_its_start_is_edited():
    scenario = scenario_of([ScriptedInject(title="Long", body="a" * 40_000)])
    found = edited(scenario, lambda rows: rows[0].update(body="New " + rows[0]["body"]))
    assert found.injects[0].body == "New " + "a" * 40_000
    found = edited(scenario, lambda rows: rows[0].update(body="Short"))
    assert (found.injects[0].body, found.warnings) == (
        "Short",
        ["A long text now ends where its cell ends in rows: 5."],
    )


def test_without_its_hidden_sheet_the_columns_still_import():
    visible, hidden = read_workbook(write_xlsx(TABLETOP)).sheets
    damaged = read_msel(as_xlsx(visible.rows, **{SHEET_NAME: [[hidden.rows[1][0][:-8]]]}))
    assert "hidden sheet is damaged" in damaged.warnings[0]
    for found in (damaged, read_msel(as_csv(visible.rows))):
        assert found.exported is None
        assert [(each.offset_minutes, each.title, each.discuss_minutes) for each in found.injects] == [
            (each.offset_minutes, each.title, each.discuss_minutes) for each in TABLETOP.injects
        ]


def test_the_sheet_says_exercise_and_holds_no_formula():
    content = write_xlsx(scenario_of([ScriptedInject(title="=1+1", body="{=A1}")], title="Sea & shore"))
    xml = zipfile.ZipFile(BytesIO(content)).read("xl/worksheets/sheet1.xml").decode()
    assert read_workbook(content).sheets[0].rows[0][0] == "EXERCISE: Sea & shore"
    assert "EXERCISE: Sea &amp;&amp; shore</oddHeader>" in xml
    assert 'state="frozen"' in xml
    assert "<f" not in xml.replace("<formula", "")


def test_the_command_writes_a_library_scenario(tmp_path):
    call_command("msel", "write", FIRST_SCENARIO, str(tmp_path / "list.xlsx"))
    assert read_msel((tmp_path / "list.xlsx").read_bytes()).exported == TABLETOP
