"""From a result to a scenario, and what can be done with it."""

import re
from dataclasses import replace

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils.html import strip_tags

from injects.bulletins.outlook import highest_band
from injects.geography.territories import TERRITORIES
from injects.models import SavedScenario
from injects.scenarios.computed import Graphic, LocalReport
from injects.scenarios.scenario import library
from injects.storage import scenario_store
from injects.storage.wave_store import load_waves
from tests.support.forms import fields_of, submit
from tests.support.model_runs import finished_run
from tests.support.tabletop import signed_in

pytestmark = pytest.mark.slow


def choices(author, run):
    return fields_of(author.get(reverse("model-run", args=[run.pk])))


def words(reply):
    return " ".join(strip_tags(reply.text).split())


@pytest.fixture
def made(author, facilitator):
    run = finished_run(facilitator)
    author.post(reverse("write-scenario", args=[run.pk]), choices(author, run))
    return SavedScenario.objects.get()


def current(saved):
    return SavedScenario.objects.get(pk=saved.pk).scenario


def test_the_result_gives_each_country_the_band_that_its_scenario_will(author, made):
    result = author.get(reverse("make-scenario")).context["result"]
    shown = {row.name: section.band for section in result.sections if section.band for row in section.rows}
    bands = {str(each.name): highest_band(each, made.scenario.bulletins) for each in TERRITORIES.values()}
    assert shown == {name: band for name, band in bands.items() if band not in (None, "possible")}
    assert "Honduras" in shown


@pytest.mark.parametrize(
    ("change", "inland_km", "why"),
    [
        ({"depth_km": 150}, 0, "only an information statement. At 100 km deep or more"),
        ({"magnitude": 6.8}, 0, "only an information statement. Up to magnitude 7.0"),
        ({}, 300, "only an information statement. The earthquake is 300 km inland"),
        ({"magnitude": 5.5}, 0, "would send nothing"),
    ],
)
def test_a_harmless_earthquake_says_why_it_gets_no_threat(author, facilitator, monkeypatch, change, inland_km, why):
    run = finished_run(facilitator)
    waves = load_waves(run.digest)
    summary = waves.summary.model_copy(update={"source": run.source.model_copy(update=change), "inland_km": inland_km})
    monkeypatch.setattr("injects.editor.maker.results.waves_of", lambda run_id: replace(waves, summary=summary))
    page = author.get(reverse("model-run", args=[run.pk]))
    assert (why in words(page), "data-band" in page.text) == (True, False)


def test_a_double_click_makes_one_scenario_which_outlives_its_run(author, facilitator):
    run = finished_run(facilitator)
    url, fields = (
        reverse("write-scenario", args=[run.pk]),
        choices(author, run) | {"title": "Ola", "layout": "schedule"},
    )
    assert fields_of(author.post(url, fields | {"day": ""}))["title"] == ["Ola"]
    opened = {author.post(url, fields | {"day": "2027-03-18"})["HX-Redirect"] for _ in range(2)}
    run.delete()
    saved = SavedScenario.objects.get()
    assert opened == {reverse("scenario", args=[saved.pk])}
    scenario = saved.scenario
    assert (scenario.title, str(scenario.origin_time.date()), scenario.simulation().layout) == (
        "Ola",
        "2027-03-18",
        "schedule",
    )
    assert scenario_store.import_file(facilitator, scenario_store.export_file(scenario)).scenario == scenario


def test_the_preview_has_a_countrys_own_report_and_only_the_injects_graphics(author, made):
    first = made.scenario.injects[0]
    own = next(each for each in first.reports if "Honduras" in each.recipients)
    shown = author.get(reverse("preview-inject", args=[made.pk, 0]), {"as": "HN"})
    told = "Computed intensity, where it is strongest in your country: IX (violent)."
    assert shown.context["reports"] == [f"{made.scenario.with_times(own.text)}\n{told}"]
    assert "Shaking map" in author.get(reverse("scenario", args=[made.pk])).text
    url = re.search('<tsunami-graphics[^>]* data-url="([^"]+)"', shown.text)[1]
    statuses = [author.get(url, {"graphic": each, "show": "table"}).status_code for each in ("shaking", "coastal")]
    assert statuses == [200, 404]


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_inject_form_keeps_graphics_and_reports_and_can_change_them(author, made, settings, language):
    author.cookies[settings.LANGUAGE_COOKIE_NAME] = language
    url, before = reverse("edit-inject", args=[made.pk, 0]), made.scenario.injects[0]
    submit(author, url)
    assert current(made).injects[0] == before
    added = {"report": ["report-1", "new"], "new-recipients": "Police", "new-text": "The road is cut."}
    submit(author, url, graphics=["gauges", "shaking"], **added)
    after = current(made).injects[0]
    assert after.graphics == (Graphic.SHAKING, Graphic.GAUGES)
    assert after.reports == (before.reports[1], LocalReport(recipients=("Police",), text="The road is cut."))


def test_a_new_source_rewrites_a_made_scenario_once_and_can_be_undone(author, facilitator, made):
    url = reverse("change-source", args=[made.pk])
    opened = fields_of(author.get(url))
    assert (opened["position"], opened["magnitude"]) == (["16.07, -87.54"], ["7.6"])
    run = finished_run(facilitator, "venezuela-2016", opened["page"][0])
    fields = choices(author, run)
    for _ in range(2):
        assert author.post(reverse("rewrite-scenario", args=[run.pk]), fields)["HX-Redirect"]
    assert current(made).bulletins[-1].source.magnitude == 8.4
    assert highest_band(TERRITORIES["VE"], current(made).bulletins) == "over-3m"
    author.post(reverse("undo-edit", args=[made.pk]), {"seen": SavedScenario.objects.get().changed_at.isoformat()})
    assert current(made) == made.scenario
    assert fields_of(author.get(url))["magnitude"] == ["7.6"]


def test_a_moved_epicentre_in_a_typed_message_leads_to_what_no_longer_fits(author, facilitator):
    typed = library()["gulf-of-honduras-tabletop"]
    key = scenario_store.save_new(facilitator, typed).pk
    position = next(at for at, each in enumerate(typed.injects) if each.bulletin and each.bulletin.source)
    figures = reverse("figures", args=[key, position])
    assert "have not followed" not in author.get(submit(author, figures, number=7).url).text
    told = author.get(submit(author, figures, latitude="10.8", longitude="-66", anyway="on").url).text
    url = re.search('have not followed.</span><a href="([^"]+)"', told)[1]
    opened = fields_of(author.get(url))
    assert opened["position"] == ["10.8, -66"]

    run, edited = finished_run(facilitator, "venezuela-2016", opened["page"][0]), SavedScenario.objects.get().scenario
    page = author.get(url)
    assert any("Venezuela" in each for each in page.context["result"].misfits)
    assert "Make a new scenario instead" in page.text
    author.post(reverse("rewrite-scenario", args=[run.pk]), {"page": run.page})
    assert SavedScenario.objects.get().scenario == edited


def test_a_spreadsheet_keeps_its_waves_only_for_somebody_who_has_them(author, made, monkeypatch):
    monkeypatch.setattr("injects.storage.importing.library_waves", lambda digest: None)
    sheet = author.get(reverse("export-msel", args=[made.pk])).content

    def imported(client):
        preview = client.post(reverse("import-msel"), {"file": SimpleUploadedFile("a.xlsx", sheet)}).url
        page = client.get(preview)
        key = client.post(preview, fields_of(page)).url.split("/")[-2]
        return "computed waves are left out" in page.text, SavedScenario.objects.get(pk=key).scenario

    is_told, own = imported(author)
    assert (is_told, own.simulations, own.injects) == (False, made.scenario.simulations, made.scenario.injects)
    is_told, theirs = imported(signed_in(User.objects.create_superuser("other")))
    assert (is_told, theirs.simulations, theirs.injects) == (True, (), made.scenario.injects)
