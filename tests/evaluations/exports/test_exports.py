"""Large exports. Here the limits are lowered, and a test does the child process's work itself."""

from datetime import timedelta
from io import BytesIO
from zipfile import ZipFile

import pytest
from asgiref.sync import async_to_sync
from django.db.models import F
from django.urls import reverse
from django.utils import timezone
from python_calamine import CalamineWorkbook

from caribewave_site.backups.create import write_backup
from caribewave_site.deletion.organisation.services import delete_organisation
from caribewave_site.deletion.services import delete_exercise
from caribewave_site.tasks.table import TASKS
from evaluations.documents import data_files
from evaluations.exports import jobs, responses
from evaluations.exports.jobs import make_export
from evaluations.models import Export, ExportPiece
from evaluations.public.erasing import erase
from evaluations.public.views import hosts as host_views
from evaluations.report import downloads
from evaluations.report import views as report_views
from exercises.models import Role
from tests.access.routes.reports import shared_copy
from tests.evaluations.public.registrants import desk_for, enrol, hosts
from tests.support.organisation import member_of
from tests.support.tabletop import WITHOUT_WAVES, Tabletop, signed_in

NAMES = ["=1+1", "<r>x</r>", "_x000D_", "Évacué & <b>"]


@pytest.fixture(autouse=True)
def low_limits(monkeypatch, settings, tmp_path):
    settings.DATA_DIR = tmp_path
    monkeypatch.setattr(jobs, "PIECE_BYTES", 1000)
    monkeypatch.setattr(host_views, "MAX_ROWS_AT_ONCE", len(NAMES) - 1)


@pytest.fixture
def play(facilitator):
    return Tabletop(facilitator, scenario=WITHOUT_WAVES)


@pytest.fixture
def desk(play):
    desk = desk_for(play)
    for name in NAMES:
        enrol(desk, name=name)
    return desk


@pytest.fixture
def browser(facilitator):
    client = signed_in(facilitator)
    client.defaults["HTTP_ACCEPT"] = "text/html,*/*;q=0.8"
    return client


def made(browser, url):
    """The address of the page of a finished export."""
    page = browser.get(url).url
    make_export(Export.objects.first())
    return page


@async_to_sync
async def pieces(response):
    return [each async for each in response.streaming_content]


def file_at(browser, page):
    return b"".join(pieces(browser.get(f"{page}&download")))


def contents(content, extension):
    if extension == "xlsx":
        book = CalamineWorkbook.from_filelike(BytesIO(content))
        return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    files = ZipFile(BytesIO(content))
    return {name: files.read(name) for name in files.namelist()}


@pytest.mark.parametrize(("route", "extension"), [("registrations-xlsx", "xlsx"), ("registrations-csv", "zip")])
def test_a_large_export_is_made_once_and_holds_what_a_small_one_would(
    desk, browser, monkeypatch, tmp_path, route, extension
):
    url = hosts(route, desk)
    page = browser.get(url).url
    assert browser.get(url).url == page
    assert "Making the file" in browser.get(f"{page}&download").text
    make_export(Export.objects.get())
    assert "It holds the data as it stood at" in browser.get(page).text
    assert list((tmp_path / "exporting").iterdir()) == []

    reply = browser.get(f"{page}&download", headers={"Accept-Encoding": "gzip"})
    sent = pieces(reply)
    assert (reply.is_async, max(map(len, sent)), int(reply["Content-Length"])) == (True, 1000, len(b"".join(sent)))
    assert "no-store" in reply["Cache-Control"]
    monkeypatch.setattr(host_views, "MAX_ROWS_AT_ONCE", len(NAMES))
    small = browser.get(url)
    assert small["Content-Disposition"] == reply["Content-Disposition"]
    assert contents(b"".join(sent), extension) == contents(small.content, extension)


def test_typed_text_stays_text_in_a_large_workbook(desk, browser):
    content = file_at(browser, made(browser, hosts("registrations-xlsx", desk)))
    assert [row[0].replace("\u2060", "") for row in contents(content, "xlsx")["Registrations"][3:]] == NAMES
    assert not any(b"<f>" in part for part in contents(content, "zip").values())


def test_the_reports_data_and_archive_go_the_same_way(play, browser, monkeypatch):
    play.reach(1)
    play.answer(play.belize, 1, 1, "Go uphill")
    report = shared_copy(play).report
    urls = [reverse("data-csv", args=[play.exercise.pk]), reverse("group-reports", args=[play.exercise.pk, report.pk])]
    small = [contents(browser.get(url).content, "zip") for url in urls]
    monkeypatch.setattr(report_views, "MAX_ROWS_AT_ONCE", 5)
    monkeypatch.setattr(downloads, "MAX_BYTES_AT_ONCE", 5)
    assert [contents(file_at(browser, made(browser, url)), "zip") for url in urls] == small


def test_asking_again_gives_the_data_as_it_is_now_and_files_do_not_pile_up(desk, browser):
    url = hosts("registrations-csv", desk)
    for _time in range(2):
        made(browser, url)
    enrol(desk, name="Latecomer")
    assert b"Latecomer" in contents(file_at(browser, made(browser, url)), "zip")["EXERCISE-registrations.csv"]
    assert Export.objects.count() == 2


def test_only_its_owner_gets_it_and_only_through_its_own_route(desk, browser, facilitator):
    page = made(browser, hosts("registrations-xlsx", desk))
    query, other = page[page.index("?") :] + "&download", member_of(desk.organisation)
    desk.organisation.colleagues.filter(user=other).update(standing="coordinator")
    desk.exercise.members.create(user=other, role=Role.FACILITATOR)
    assert signed_in(other).get(f"{page}&download").status_code == 404
    assert browser.get(hosts("registrations-xlsx", desk) + "?export=nonsense").status_code == 404
    desk.organisation.colleagues.filter(user=facilitator).update(standing="member")
    for url in (hosts("registrations-xlsx", desk), reverse("data-xlsx", args=[desk.exercise_id])):
        assert browser.get(url + query).status_code == 404


@pytest.mark.parametrize("what", ["exercise", "organisation", "registration"])
def test_it_goes_with_what_it_copies_even_while_it_is_being_made(desk, browser, facilitator, what):
    made(browser, hosts("registrations-xlsx", desk))
    browser.get(hosts("registrations-csv", desk))
    working = Export.objects.select_related("exercise").first()
    if what == "exercise":
        delete_exercise(desk.exercise_id, facilitator)
    elif what == "registration":
        erase(desk.registrations.first(), keep_counts=True)
    else:
        delete_organisation(desk.organisation, facilitator)
    make_export(working)
    assert (Export.objects.count(), ExportPiece.objects.count()) == (0, 0)


def test_it_lasts_an_hour_and_a_killed_process_leaves_no_files(desk, browser, tmp_path):
    page = made(browser, hosts("registrations-xlsx", desk))
    Export.objects.update(requested_at=F("requested_at") - timedelta(hours=1))
    assert "no longer here" in browser.get(f"{page}&download").text

    killed = browser.get(hosts("registrations-csv", desk)).url
    folder = tmp_path / "exporting" / str(Export.objects.first().uid)
    folder.mkdir()
    TASKS["clear_exports"].do()
    assert (Export.objects.count(), ExportPiece.objects.count(), folder.exists()) == (1, 0, True)
    Export.objects.update(alive_at=timezone.now() - timedelta(minutes=1))
    TASKS["clear_exports"].do()
    assert ("It was interrupted" in browser.get(killed).text, folder.exists()) == (True, False)


def test_it_is_in_no_backup(desk, browser, tmp_path):
    made(browser, hosts("registrations-xlsx", desk))
    tables = write_backup(tmp_path / "backup.zip").tables
    counts = [tables[f"evaluations.{name}"].rows for name in ("registration", "export", "exportpiece")]
    assert counts == [len(NAMES), 0, 0]


def test_more_rows_than_a_workbook_holds_are_refused_and_not_dropped(desk, browser, monkeypatch):
    monkeypatch.setattr(data_files, "MAX_SHEET_ROWS", 6)
    assert "Export them as csv." in browser.get(made(browser, hosts("registrations-xlsx", desk))).text


def test_a_program_that_waits_in_vain_gets_an_error_and_not_a_page(desk, facilitator, monkeypatch):
    monkeypatch.setattr(responses, "MAX_WAIT_SECONDS", 0)
    reply = signed_in(facilitator).get(hosts("registrations-xlsx", desk))
    assert (reply.status_code, reply["Retry-After"]) == (503, "10")
