import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from injects.bulletins.outlook import highest_band
from injects.bulletins.warnings import warnings_for
from injects.geography.territories import TERRITORIES
from injects.models import SavedScenario
from injects.scenarios.editing import fingerprint
from injects.scenarios.scenario import library
from injects.storage import scenario_store
from tests.support.attachments import picture
from tests.support.forms import fields_of, submit
from tests.support.tabletop import SCENARIO, at, signed_in

pytestmark = pytest.mark.slow


class Editor:
    def __init__(self, user, scenario):
        self.client, self.key = signed_in(user), scenario_store.save_new(user, scenario).pk

    def url(self, route, *position):
        return reverse(route, args=[self.key, *position])

    def save(self, route, *position, **changes):
        return submit(self.client, self.url(route, *position), **changes)

    def arrange(self, position, action, seen=None):
        fields = {"action": action, "seen": seen or fingerprint(self.scenario.injects[position])}
        return self.client.post(self.url("arrange-inject", position), fields, follow=True)

    @property
    def scenario(self):
        return SavedScenario.objects.get(pk=self.key).scenario

    @property
    def titles(self):
        return [inject.title for inject in self.scenario.injects]


@pytest.fixture
def editor(facilitator):
    return Editor(facilitator, SCENARIO)


@pytest.mark.parametrize("slug", ["southern-cuba-tabletop", "mount-pelee-2023", "venezuela-2016"])
def test_saving_a_page_untouched_changes_nothing(facilitator, slug):
    editor = Editor(facilitator, library()[slug])
    for position, inject in enumerate(library()[slug].injects[:6]):
        assert editor.save("edit-inject", position).status_code == 302
        assert not inject.bulletin or editor.save("figures", position).status_code == 302
    trimmed = [inject.model_copy(update={"body": inject.body.strip()}) for inject in library()[slug].injects[:6]]
    assert list(editor.scenario.injects[:6]) == trimmed


def test_a_new_inject_takes_its_place_with_its_questions_recipients_and_file(editor):
    questions = {
        "question": ["b", "a", "unused"],
        "a-text": "Which road?",
        "a-kind": "one-choice",
        "unused-kind": "text",
    }
    questions |= {"a-choices": "North\r\nSouth", "b-text": "How high?", "b-kind": "marked-band"}
    upload = SimpleUploadedFile("roads.png", picture())
    aim = {"audience": "some", "countries": ["BZ"], "others": "Police"}
    editor.save("add-inject", title="Bridge down", offset_minutes=20, files=upload, **aim, **questions)
    inject = editor.scenario.injects[2]
    assert (inject.title, inject.recipients, inject.attachments[0].name) == (
        "Bridge down",
        ("Belize", "Police"),
        "roads.png",
    )
    assert [(each.key, next(iter(each.choices))) for each in inject.questions] == [("band", "over-3m"), (None, "north")]


def test_an_error_keeps_what_was_typed_and_attached(editor):
    page = editor.save("add-inject", body="A long report", files=SimpleUploadedFile("roads.png", picture()))
    assert (page.status_code, editor.scenario) == (200, SCENARIO)
    editor.client.post(editor.url("add-inject"), fields_of(page) | {"title": "Roads"})
    inject = editor.scenario.injects[-1]
    assert (inject.body, inject.attachments[0].name) == ("A long report", "roads.png")


def test_a_form_sent_twice_adds_one_inject(editor):
    fields = fields_of(editor.client.get(editor.url("add-inject"))) | {"title": "Roads"}
    for _ in range(2):
        editor.client.post(editor.url("add-inject"), fields)
    assert editor.titles.count("Roads") == 1


def test_saving_again_after_going_back_edits_the_same_inject(editor):
    fields = fields_of(editor.client.get(editor.url("edit-inject", 1)))
    for title in ("First try", "Second try"):
        editor.client.post(editor.url("edit-inject", 1), fields | {"title": title})
    assert (editor.titles[1], len(editor.titles), len(editor.scenario.bulletins)) == (
        "Second try",
        len(SCENARIO.injects),
        4,
    )


def test_two_windows_editing_one_inject_both_keep_their_text(editor):
    stale = fields_of(editor.client.get(editor.url("edit-inject", 0)))
    editor.save("edit-inject", 0, title="From the other window")
    page = editor.client.post(editor.url("edit-inject", 0), stale | {"title": "From this one"}, follow=True)
    assert editor.titles[:2] == ["From the other window", "From this one"]
    assert "Both are kept" in page.text


def test_an_inject_is_found_after_another_window_moved_it(editor):
    stale, seen = fields_of(editor.client.get(editor.url("edit-inject", 2))), fingerprint(SCENARIO.injects[0])
    editor.arrange(0, "remove")
    editor.client.post(editor.url("edit-inject", 2), stale | {"title": "Renamed"})
    assert "in another window" in editor.arrange(0, "remove", seen).text
    rounds = [each.title for each in editor.scenario.rounds]
    assert rounds == ["First message, no heights", "Renamed", "Waves observed", "Final message"]


def test_a_removal_can_be_undone(editor):
    page = editor.arrange(1, "remove")
    assert len(editor.titles) == len(SCENARIO.injects) - 1
    editor.client.post(editor.url("undo-edit"), {"seen": fields_of(page)["seen"][-1]})
    assert editor.scenario == SCENARIO


def test_figures_take_times_and_decimals_as_people_type_them(editor):
    changes = {
        "arrival-2-eta": "15h20",
        "magnitude": "7,9",
        "arrival-3-eta": "2023-03-24 09:00",
        "1-3m": "CUBA\r\nHAITI",
    }
    editor.save("figures", 1, **changes)
    bulletin = editor.scenario.bulletins[0]
    assert (bulletin.source.magnitude, bulletin.threat[0].regions) == (7.9, ("CUBA", "HAITI"))
    assert [row.eta for row in bulletin.arrivals[2:]] == [at(15, 20), at(9, 0).replace(day=24)]
    assert fields_of(editor.client.get(editor.url("figures", 1)))["arrival-3-eta"] == ["2023-03-24 09:00"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"arrival-0-eta": "soon"}, "Type a time as hours and minutes"),
        ({"arrival-0-latitude": ""}, "both latitude and longitude"),
        ({"magnitude": "74"}, "less than or equal to 10"),
    ],
)
def test_a_wrong_figure_is_pointed_out_and_nothing_is_saved(editor, changes, message):
    assert message in editor.save("figures", 1, **changes).text
    assert editor.scenario == SCENARIO


def test_the_details_page_moves_the_date_and_sets_objectives(editor):
    editor.save("scenario-details", day="2027-03-18", origin="3 pm", objectives="Warn\r\n\r\nEvacuate")
    assert editor.scenario.objectives == ("Warn", "Evacuate")
    assert editor.scenario.bulletins[0].issued_at.isoformat() == "2027-03-18T15:07:00+00:00"


def test_a_preview_is_for_one_country_and_shows_nothing_meant_for_staff(editor):
    page = editor.client.get(editor.url("preview-inject", 2), {"as": "JM"}).text
    assert "15:49 UTC · 10:49 local" in page
    assert "named for the first time" not in page


def test_the_library_itself_cannot_be_changed(editor):
    assert editor.client.get(reverse("edit-inject", args=[SCENARIO.slug, 0])).status_code == 404
    editor.client.post(reverse("copy-scenario", args=[SCENARIO.slug]))
    assert SavedScenario.objects.first().scenario.title == "Gulf of Honduras tabletop (copy)"


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        ({"over-3m": "Belize, Guatemala\r\nHondurass"}, "No country is called “Hondurass”. Is it HONDURAS?"),
        ({"longitude": "87.5"}, "West is negative"),
        ({"arrival-1-eta": "10:57"}, "perhaps not UTC: COZUMEL"),
    ],
)
def test_a_likely_slip_is_saved_only_when_confirmed(editor, changes, doubt):
    assert (doubt in editor.save("figures", 2, **changes).text, editor.scenario) == (True, SCENARIO)
    editor.save("figures", 2, anyway="on", **changes)
    assert doubt in editor.client.get(editor.url("scenario")).text
    assert highest_band(TERRITORIES["BZ"], editor.scenario.bulletins[1:2]) == "over-3m"


def test_a_message_moved_before_its_readings_says_so(editor):
    assert "Measured after this message is issued" in editor.arrange(3, "up").text


@pytest.mark.parametrize("slug", library())
def test_no_library_message_is_doubted(slug):
    assert [doubt for bulletin in library()[slug].bulletins for doubt in warnings_for(bulletin)] == []


def test_a_time_in_a_text_is_read_as_planners_write_it():
    text = "{OT} {ot+5} {OT + 1h30} {T−8} {OT+2h} {OT+10 min} {OT+600 date} {OT+}"
    assert SCENARIO.with_times(text).replace(" UTC", "") == "14:00 14:05 15:30 13:52 16:00 14:10 24 March 2023 {OT+}"


def test_an_edit_keeps_when_a_question_is_asked_and_a_reports_intensity_unless_told_otherwise(editor):
    fields = fields_of(editor.client.get(editor.url("edit-inject", 0))) | {"question-0-asked_if": "threatened"}
    del fields["report-1-shaking"]
    editor.client.post(editor.url("edit-inject", 0), fields)
    before, after = SCENARIO.injects[0], editor.scenario.injects[0]
    assert [each.asked_if for each in after.questions] == ["threatened", None, None, None, "said-yes", "said-yes", None]
    assert (after.reports[0], after.reports[2:]) == (before.reports[0], before.reports[2:])
    assert (after.reports[1].intensity, after.reports[1].zone_intensities) == (None, {})
