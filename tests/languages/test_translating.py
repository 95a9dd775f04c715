from hashlib import sha256
from importlib import import_module
from io import BytesIO
from uuid import uuid4
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import translation

from evaluations.findings.objectives import move, objectives
from exercises.control import controls
from exercises.models import Exercise
from exercises.record import Record
from exercises.setup.preparation import GroupPlan, create_exercise
from exercises.setup.script import set_date
from injects.bulletins.writers.text import write_text
from injects.models import SavedScenario
from injects.msel.export import write_xlsx
from injects.scenarios import editing
from injects.scenarios.files import read_scenario_file, write_scenario_file
from injects.scenarios.questions import Kind, Question, read_answer
from injects.scenarios.scenario import InjectContent, ScriptedInject, library
from injects.scenarios.tracks import with_track
from injects.storage import scenario_store
from injects.translations import Translation
from tests.support.forms import fields_of, submit
from tests.support.server import ROOT
from tests.support.tabletop import SCENARIO, at, device_of, signed_in

BRIDGE = editing.with_fields(
    editing.blank_scenario("Bridge", at(14, 0)),
    injects=[ScriptedInject(title="Bridge down", body="It fell at {OT+5}, with 3 cars.", offset_minutes=5)],
    translations=[Translation(text="It fell at {OT+5}, with 3 cars.", es="Cayó a las {HO+5}, con 3 autos.")],
)


def reading(language, read):
    with translation.override(language):
        return read()


def first_in(language, scenario):
    inject = reading(language, lambda: scenario.as_played(scenario.as_read().injects[0]))
    return inject.title, inject.body


def stored(key):
    return SavedScenario.objects.get(pk=key).scenario


@pytest.fixture
def author(facilitator):
    client = signed_in(facilitator)
    client.cookies["caribewave_language"] = "es"
    yield client
    translation.deactivate()


@pytest.fixture
def key(facilitator):
    return scenario_store.save_new(facilitator, BRIDGE).pk


def test_each_text_falls_back_on_its_own_and_times_are_spelled_out():
    assert first_in("es", BRIDGE) == ("Bridge down", "Cayó a las 14:05 UTC, con 3 autos.")
    assert first_in("fr", BRIDGE) == ("Bridge down", "It fell at 14:05 UTC, with 3 cars.")


def test_a_scenario_without_translations_is_stored_as_before():
    assert (
        not {"language", "translations"} & editing.with_fields(BRIDGE, translations=()).model_dump(mode="json").keys()
    )


def test_copying_and_saving_in_spanish_never_overwrites_the_english(author):
    page = author.post(reverse("copy-scenario", args=[SCENARIO.slug]), follow=True)
    key = page.context["stored"].key
    assert "Ejercicio de mesa del golfo de Honduras (copia)" in page.text
    for url in (reverse("scenario-details", args=[key]), reverse("edit-inject", args=[key, 0])):
        assert submit(author, url).status_code == 302
    assert stored(key).title == "Gulf of Honduras tabletop (copy)"
    assert stored(key).injects[0].questions == SCENARIO.injects[0].questions
    assert first_in("fr", stored(key))[0] == "Fortes secousses"

    author.post(reverse("new-exercise"), {"scenario": SCENARIO.slug, "countries": ["HT"]})
    exercise = Exercise.objects.get()
    with translation.override("es"):
        exercise.refresh_from_db()
        exercise.save()
    assert editing.with_fields(exercise.written, translations=()) == editing.with_fields(SCENARIO, translations=())
    assert reading("es", lambda: exercise.name) == "Ejercicio de mesa del golfo de Honduras"
    assert Exercise.objects.values_list("name", flat=True).get() == SCENARIO.title
    assert reading("fr", lambda: exercise.name) == "Exercice sur table du golfe du Honduras"


def test_an_edit_hides_the_translation_until_it_is_revised_or_confirmed(author, key):
    edit, translate = (reverse(name, args=[key, 0]) for name in ("edit-inject", "translate-inject"))
    submit(author, edit, body="Eight cars fell with it at {OT+5}.")
    assert first_in("es", stored(key))[1] == "Eight cars fell with it at 14:05 UTC."
    assert "1 por revisar" in author.get(reverse("scenario", args=[key])).text
    assert fields_of(author.get(translate))["es-1"] == ["Cayó a las {HO+5}, con 3 autos."]

    submit(author, translate, **{"es-0": "Puente caído"})
    assert first_in("es", stored(key)) == ("Puente caído", "Eight cars fell with it at 14:05 UTC.")
    submit(author, translate, **{"es-1-right": "on"})
    assert first_in("es", stored(key))[1] == "Cayó a las 14:05 UTC, con 3 autos."


def test_a_translation_with_another_time_is_refused_and_kept_on_the_page(author, key):
    page = submit(author, reverse("translate-inject", args=[key, 0]), **{"fr-1": "Tombé à {OT+50}."})
    assert "con sus llaves: {OT+5}." in page.text
    assert (fields_of(page)["fr-1"], stored(key)) == (["Tombé à {OT+50}."], BRIDGE)


def test_what_is_typed_while_the_original_changes_is_kept_for_revision(author, key):
    translate = reverse("translate-inject", args=[key, 0])
    opened = fields_of(author.get(translate))
    submit(author, reverse("edit-inject", args=[key, 0]), body="It fell at {OT+5}, with 8 cars.")
    author.post(translate, opened | {"fr-1": "Tombé à {OT+5}, avec 3 voitures."})
    assert first_in("fr", stored(key))[1] == "It fell at 14:05 UTC, with 8 cars."
    assert fields_of(author.get(translate))["fr-1"] == ["Tombé à {OT+5}, avec 3 voitures."]


def test_translations_survive_the_file_and_one_edited_there_is_outdated():
    assert read_scenario_file(write_scenario_file(SCENARIO, {})).scenario == SCENARIO
    text = ZipFile(BytesIO(write_scenario_file(BRIDGE, {}))).read("scenario.yaml")
    [entry] = read_scenario_file(text.replace(b"3 cars", b"8 cars", 1)).scenario.translations
    assert (entry.versions, entry.outdated["es"].text) == ({}, "Cayó a las {HO+5}, con 3 autos.")


def test_translations_survive_the_spreadsheet_also_into_another_scenario(author, key):
    sheet = SimpleUploadedFile("list.xlsx", write_xlsx(SCENARIO))
    preview = author.post(f"{reverse('import-msel')}?into={key}", {"file": sheet}).url
    author.post(preview)
    titles = [inject.title for inject in reading("fr", stored(key).as_read).injects]
    assert titles[:3] == ["Fortes secousses", "Bridge down", "Premier message, sans hauteurs"]


def test_scenarios_written_in_two_languages_merge():
    spanish = editing.with_fields(
        BRIDGE,
        language="es",
        injects=[ScriptedInject(title="Puente caído", offset_minutes=-5)],
        translations=[Translation(text="Puente caído", en="Bridge down")],
    )
    merged = with_track(SCENARIO, spanish)
    assert [first_in(language, merged)[0] for language in ("en", "es", "fr")] == ["Bridge down", *["Puente caído"] * 2]


def test_imported_bulletins_get_titles_and_questions_in_every_language(author):
    preview = author.post(reverse("import-bulletins"), {"text": write_text(SCENARIO.bulletins[0])}).url
    author.post(preview, {"chosen": ["0"]})
    scenario = SavedScenario.objects.get().scenario
    inject = reading("en", scenario.as_read).injects[0]
    assert (scenario.language, scenario.injects[0].title, inject.title) == ("es", "Mensaje 1", "Message 1")
    assert inject.questions[2].choices["schools"] == "Schools"


@pytest.mark.parametrize(("unit", "typed"), [("m", "1,5 mètres"), ("min", "1.5 mn"), ("boats", "1.5 botes")])
def test_a_unit_is_read_in_any_language_on_any_screen(unit, typed):
    content = InjectContent(title="?", questions=[Question(text="?", kind=Kind.NUMBER, unit=unit)])
    for language in ("en", "es", "fr"):
        with translation.override(language):
            assert read_answer(content.as_read({"es": {"boats": "botes"}}).questions[0], [typed]).value == 1.5


def test_a_group_named_in_spanish_gets_its_recipients_injects_with_dates_in_each_language(db):
    exercise = create_exercise(library()["mount-pelee-2023"], "Run", [GroupPlan(name="Centro de alerta")], by=None)
    reading("es", lambda: set_date(exercise, at(15, 0)))
    inject, group = exercise.injects.get(position=0), exercise.groups.get()
    assert (inject.is_for(group), str(group)) == (True, "Warning centre")
    assert "à 14:30 UTC le 23 mars 2023" in reading("fr", lambda: inject.content.body)
    assert "23 March 2023" in inject.content.body


def test_a_script_is_translated_while_it_is_played(play, author):
    play.reach(1)
    url = reverse("translate-script-inject", args=[play.exercise.pk, 0])
    guidance = [name for name in fields_of(author.get(url)) if name.startswith("es-")][-1]
    submit(author, url, **{"es-0": "Temblor fuerte", guidance: "Escuche."})
    round = play.round(1)
    assert reading("es", lambda: (round.inject.content.title, round.guidance)) == ("Temblor fuerte", "Escuche.")
    assert round.inject.written.title == "Strong shaking"


@pytest.mark.parametrize("kind", ["note", "inject"])
def test_the_console_sends_in_several_languages(play, author, kind):
    play.do(controls.start)
    typed = {"kind": kind, "title": "Pausa", "text": "Diez minutos", "text_fr": "Dix minutes", "audience": "all"}
    author.post(reverse("send", args=[play.exercise.pk]), {"uid": uuid4(), **typed})
    for language, text in (("fr", "Dix minutes"), ("en", "Diez minutos")):
        assert text in device_of(play.belize).get(reverse("group", args=[play.belize.pk]), {"language": language}).text


@pytest.mark.parametrize("route", ["schedule", "agenda"])
def test_saving_a_form_in_spanish_leaves_the_exercise_named_in_each_language(facilitator, route):
    exercise = create_exercise(SCENARIO, SCENARIO.title, [GroupPlan("HT")], by=facilitator)
    client, url = signed_in(facilitator), reverse(route, args=[exercise.pk]) + "?language=es"

    def names():
        return [reading(language, lambda: Exercise.objects.get().name) for language in ("en", "es")]

    assert submit(client, url).status_code == 302
    assert names() == ["Gulf of Honduras tabletop", "Ejercicio de mesa del golfo de Honduras"]
    submit(client, url, name="Ola 27")
    assert names() == ["Ola 27", "Ola 27"]


def test_an_objective_is_the_same_one_in_every_language(play):
    [first, *_rest] = reading("es", lambda: objectives(Record(play.exercise)))
    reading("es", lambda: move(play.exercise, first.uid, 3))
    last = reading("en", lambda: objectives(Record(play.exercise)))[-1]
    assert (last.uid, last.text) == (first.uid, SCENARIO.objectives[0])


def test_an_exercise_made_before_the_library_was_translated_gains_the_translations(db):
    create_exercise(editing.with_fields(SCENARIO, translations=()), SCENARIO.title, [GroupPlan("HT")], by=None)
    import_module("exercises.migrations.0008_translations").give_copies_the_librarys_translations(apps, None)
    exercise = Exercise.objects.get()
    assert editing.with_fields(exercise.written, translations=()) == editing.with_fields(SCENARIO, translations=())
    assert reading("es", lambda: exercise.name) == "Ejercicio de mesa del golfo de Honduras"
    assert reading("fr", lambda: exercise.injects.get(position=0).content.title) == "Fortes secousses"


def test_what_that_migration_has_frozen_is_as_it_was_released():
    frozen = (ROOT / "exercises/migrations/frozen_0008/translations.json").read_text(encoding="utf-8")
    assert sha256(frozen.encode()).hexdigest()[:16] == "ccc4b8d1cc621c14"
