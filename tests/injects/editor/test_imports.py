from datetime import UTC, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from injects.bulletins.writers.cap import write_cap
from injects.bulletins.writers.text import write_text
from injects.common.files import MB
from injects.models import SavedScenario
from injects.scenarios.adjusting import moved_to
from injects.scenarios.scenario import library
from injects.storage import scenario_store
from tests.support.forms import fields_of
from tests.support.tabletop import SCENARIO, at, signed_in

HONDURAS = library()["gulf-of-honduras-2023"]
SHEET = """Simulacro;;;
Hora;Mensaje;Para;Acción esperada
09:00;Tiembla;Todos;Protegerse
09h20;Puente caído;Belice, Policía;Desviar
;Un rumor;;Desmentir
"""


@pytest.fixture
def client(facilitator):
    return signed_in(facilitator)


def pasted(scenario):
    return "\n\n".join(map(write_text, scenario.bulletins))


def preview(client, route, query="", **fields):
    return client.post(reverse(route) + query, fields, follow=True)


def upload(text, name="list.csv"):
    return SimpleUploadedFile(name, text if isinstance(text, bytes) else text.encode("cp1252"))


def confirm(client, page, query="", **changes):
    return client.post(page.redirect_chain[-1][0] + query, fields_of(page) | changes, follow=True)


def imported():
    return SavedScenario.objects.get().scenario


def test_a_pasted_sequence_becomes_injects_at_its_offsets_with_questions_on_what_is_new(client):
    page = preview(client, "import-bulletins", text=pasted(HONDURAS))
    assert "8 messages were found" in page.text
    assert not SavedScenario.objects.exists()
    confirm(client, page)
    scenario = imported()
    assert (scenario.title, scenario.origin_time) == ("North Of Honduras, 2023", at(14, 0))
    assert [inject.offset_minutes for inject in scenario.injects] == [0, 7, 25, 45, 90, 150, 210, 270]
    assert [each.arrivals for each in scenario.bulletins] == [each.arrivals for each in HONDURAS.bulletins]
    keys = [[question.key for question in inject.questions if question.key] for inject in scenario.injects]
    assert keys == [[], ["first-arrival"], ["band", "arrived"], [], [], [], [], ["in-time"]]
    assert "TSUNAMI MESSAGE NUMBER 2" in scenario.bulletins[2].original


def test_made_up_figures_stay_labelled_when_they_are_read_again(client):
    confirm(client, preview(client, "import-bulletins", text=pasted(library()["southern-cuba-tabletop"])))
    assert [each.illustrative for each in imported().bulletins] == [True] * 4


def test_domestic_bulletins_ask_for_a_level_only_when_it_changes(client):
    confirm(client, preview(client, "import-bulletins", text=pasted(library()["venezuela-2016"])))
    asking = [each.title for each in imported().injects if any(one.kind == "alert-level" for one in each.questions)]
    assert asking == ["Bulletin 1: Warning", "Bulletin 10: Advisory", "Bulletin 13: Cancellation"]


def test_a_row_that_cannot_be_read_is_shown_by_line_and_stays_in_the_guidance(client):
    text = write_text(SCENARIO.bulletins[0]).replace("1545 03/23", "15?5 03/23")
    line = next(number for number, each in enumerate(text.splitlines(), 1) if "15?5" in each)
    page = preview(client, "import-bulletins", text=text)
    assert f"Line {line}<" in page.text
    confirm(client, page)
    assert (len(imported().bulletins[0].arrivals), f"Line {line}" in imported().injects[0].guidance) == (3, True)


def test_a_repeat_is_left_unticked_and_another_event_kept_apart(client):
    first, other = SCENARIO.bulletins[0], library()["southern-cuba-tabletop"].bulletins[0]
    files = [upload(write_text(first), "1.txt"), upload(write_text(first), "2.txt"), upload(write_text(other), "3.txt")]
    page = preview(client, "import-bulletins", uploads=files)
    assert fields_of(page)["chosen"] == ["0"]
    assert "repeats the number" in page.text
    assert "2 separate series" in page.text


def test_two_events_on_one_day_are_offered_apart(client):
    pelee = library()["mount-pelee-2023"]
    page = preview(client, "import-bulletins", text=pasted(HONDURAS) + "\n".join(map(write_text, pelee.bulletins[1:])))
    assert [len(members) for _name, members, _chosen in page.context["series"]] == [8, 6]
    url = page.redirect_chain[-1][0] + "?series=2"
    client.post(url, fields_of(client.get(url)))
    assert [each.arrivals for each in imported().bulletins] == [each.arrivals for each in pelee.bulletins[1:]]


def test_messages_added_to_a_scenario_move_to_its_date_and_hide_their_original(client, facilitator):
    day = datetime(2027, 3, 18, 15, 0, tzinfo=UTC)
    saved = scenario_store.save_new(facilitator, moved_to(SCENARIO, day))
    cap = upload(write_cap(HONDURAS.bulletins[3]).encode(), "3.xml")
    confirm(client, preview(client, "import-bulletins", f"?into={saved.pk}", uploads=cap))
    added = imported().injects[3]
    assert (added.offset_minutes, added.bulletin.source.origin_time) == (45, day)
    assert "The original text" not in client.get(reverse("preview-inject", args=[saved.pk, 3])).text
    assert "The original text" in client.get(reverse("figures", args=[saved.pk, 3])).text


def test_text_that_is_no_bulletin_is_handed_back_with_a_reason(client):
    page = preview(client, "import-bulletins", text="Minutes of the March meeting")
    assert page.context["form"].errors.keys() == {"text"}
    assert "Minutes of the March meeting" in page.text


def test_a_spreadsheet_on_a_local_clock_becomes_a_script(client):
    page = preview(client, "import-msel", file=upload(SHEET))
    assert "Belice → Belize" in page.text
    assert "which time zone" in confirm(client, page).text
    confirm(client, page, "?zone=America/Puerto_Rico")
    assert [(each.title, each.offset_minutes, each.reserve, each.recipients) for each in imported().injects] == [
        ("Tiembla", 0, False, ()),
        ("Puente caído", 20, False, ("Belice", "Policía")),
        ("Un rumor", None, True, ()),
    ]
    assert (imported().origin_time.hour, imported().question_count) == (13, 2)


def test_clock_times_added_to_a_scenario_count_from_its_origin(client, facilitator):
    saved = scenario_store.save_new(facilitator, SCENARIO)
    page = preview(client, "import-msel", f"?into={saved.pk}", file=upload(SHEET))
    assert "<b>OT+1h20</b><br>15:20" in client.get(page.redirect_chain[-1][0] + "&zone=America/Belize").text
    confirm(client, page, "&zone=America/Belize")
    assert {each.title: each.offset_minutes for each in imported().injects}["Puente caído"] == 80


def test_the_columns_can_be_corrected_in_the_preview(client):
    confirm(client, preview(client, "import-msel", file=upload(SHEET)), "?sender=2&recipients=none&zone=UTC")
    assert [(each.sender, each.recipients) for each in imported().injects][1] == ("Belice, Policía", ())


def test_a_faulty_row_stops_the_whole_import_until_it_is_given_up(client):
    page = preview(client, "import-msel", file=upload(SHEET + "25:70;Sin hora;;\n"))
    assert "Row 6:" in page.text
    assert "Nothing was imported" in confirm(client, page, "?zone=UTC").text
    assert not SavedScenario.objects.exists()
    confirm(client, page, "?zone=UTC", without_faults="on")
    assert "imported already" in confirm(client, page, "?zone=UTC", without_faults="on").text
    assert len(imported().injects) == 3


@pytest.mark.parametrize(("export", "route"), [("export-msel", "import-msel"), ("export-scenario", "import-scenario")])
def test_an_export_imports_again_unchanged(client, export, route):
    exported = client.get(reverse(export, args=["mount-pelee-2023"])).content
    page = preview(client, route, file=upload(exported, "exported"))
    if route == "import-msel":
        confirm(client, page)
    assert imported() == library()["mount-pelee-2023"]


@pytest.mark.parametrize(("route", "field"), [("import-msel", "file"), ("import-bulletins", "uploads")])
def test_a_file_over_the_limit_is_refused(client, route, field):
    errors = preview(client, route, **{field: upload(bytes(25 * MB + 1))}).context["form"].errors
    assert errors == {field: ["This file is over the limit of 25 MB."]}


def test_an_afternoon_time_written_as_morning_is_asked_about(client):
    page = preview(client, "import-msel", file=upload("Time,Message\n11:30,a\n12:00,b\n1:15,c\n2:00,d\n"))
    assert "morning or afternoon" in page.text
    confirm(client, page, "?zone=UTC&times_are=daytime")
    assert [each.offset_minutes for each in imported().injects] == [0, 30, 105, 150]
