"""Colleagues, and the public, who share an organisation's texts but not a language."""

import re
from datetime import UTC, date, datetime

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import translation

from evaluations.models import Printout
from evaluations.models.press import PressRelease
from evaluations.programme.planning.editing import start_timeline
from evaluations.sirens.exercise.broadcast import exercise_messages
from exercises.setup.scheduling import set_schedule
from tests.evaluations.public.registrants import SCHOOL, desk_for, enrol, hosts, own
from tests.evaluations.sirens.registers import Register
from tests.support.forms import fields_of, submit
from tests.support.organisation import organisation_of
from tests.support.tabletop import signed_in


@pytest.fixture(autouse=True)
def english_afterwards():
    with translation.override("en"):
        yield


@pytest.fixture
def press(play, facilitator):
    url = reverse("press-release", args=[organisation_of(facilitator, play.exercise).pk, play.exercise.pk])
    return signed_in(facilitator), url


def test_blanks_left_in_a_spanish_release_stop_an_english_reader_from_printing_it(press):
    client, url = press
    submit(client, f"{url}?language=es", headline="Nuestro titular")
    page = client.post(url, fields_of(client.get(url)) | {"print": ""}, follow=True).text
    assert "Fill in [fecha], [hora] first." in page
    assert "has changed since" not in page
    assert not Printout.objects.exists()


def test_a_release_filled_in_in_one_language_and_saved_in_another_still_follows_the_exercise(play, press):
    client, url = press
    client.post(f"{url}?language=fr", fields_of(client.get(f"{url}?language=es")) | {"contact": "787"})
    assert not PressRelease.objects.get().is_reworded
    set_schedule(play.exercise, scheduled=True, starts_at=datetime(2099, 3, 19, 15, tzinfo=UTC))
    assert "on Thursday 19 March 2099" in client.get(url).text


def test_the_default_wording_in_any_language_is_still_the_default(facilitator):
    register = Register(facilitator)
    url = register.url("reword-protocol", "warning")
    assert register.client.post(url, fields_of(register.client.get(f"{url}?language=es"))).status_code == 302
    assert not register.organisation.wordings.exists()
    assert '<blockquote lang="es">Aviso de tsunami. Esto no es' in register.open("siren-protocol").text


@pytest.mark.parametrize(("language", "mark"), [("en", "EXERCISE."), ("es", "EJERCICIO."), ("fr", "EXERCICE.")])
def test_in_an_exercise_no_default_message_says_that_it_is_not_a_test(facilitator, language, mark):
    with translation.override(language):
        spoken = exercise_messages(organisation_of(facilitator))
    for key in ("warning", "reminder", "advisory", "all_clear"):
        assert spoken[key].startswith(mark)
        assert spoken[key].endswith(mark)
        assert not re.search("test|prueba", spoken[key].replace("Restez", ""))


@pytest.mark.parametrize(
    ("own_wording", "spoken"),
    [
        (
            "Aviso de tsunami. ¡No se trata de un simulacro! Desaloje la costa.",
            "EJERCICIO. Esto es solo un ejercicio. Aviso de tsunami. Desaloje la costa. "
            "Esto es solo un ejercicio. EJERCICIO.",
        ),
        (
            "Alerte tsunami. Il ne s’agit pas d’un exercice. Gagnez les hauteurs.",
            "EXERCICE. Ceci n’est qu’un exercice. Alerte tsunami. Gagnez les hauteurs. "
            "Ceci n’est qu’un exercice. EXERCICE.",
        ),
    ],
)
def test_own_wording_is_marked_in_its_own_language_whoever_reads_it(facilitator, own_wording, spoken):
    register = Register(facilitator)
    register.submit("reword-protocol", "warning", text=own_wording)
    assert exercise_messages(register.organisation)["warning"] == spoken


def test_changing_language_while_renaming_a_milestone_is_no_clash(facilitator):
    office, client = organisation_of(facilitator), signed_in(facilitator)
    timeline = start_timeline(office, office.pk, name="Wave", day=date(2099, 3, 19))
    milestone = timeline.milestones.get(standard="circular")
    url = reverse("edit-milestone", args=[office.pk, timeline.uid, milestone.uid])
    for name, stored in [("Envoyer la lettre circulaire", ""), ("Carta a los alcaldes", "Carta a los alcaldes")]:
        assert client.post(url, fields_of(client.get(f"{url}?language=es")) | {"name": name}).status_code == 302
        milestone.refresh_from_db()
        assert milestone.typed_name == stored


def test_the_address_of_a_calendar_names_its_readers_language(facilitator):
    register = Register(facilitator)
    register.siren()
    page = register.client.get(register.url("siren-calendar"), {"language": "es"}).text
    assert "Prueba silenciosa" in Client().get(re.search(r'id="feed" readonly value="(.+?)"', page)[1]).text


def test_a_link_shared_in_french_stays_in_french_after_registering(play, facilitator):
    desk, host, visitor = desk_for(play), signed_in(facilitator), Client(headers={"accept-language": "en"})
    page = host.get(hosts("registrations", desk), {"link": "fr"}).text
    link = re.search(r'id="public-link" readonly value="(.+?)"', page)[1]
    assert link.endswith(f"/register/{desk.code}/?language=fr")
    assert "Conservez ce lien" in visitor.get(submit(visitor, link, **SCHOOL).url).text
    assert "caribewave_language" not in host.get(link).cookies
    codes = {host.get(hosts("registration-qr", desk), {"link": each}).content for each in ("", "fr", "xx")}
    assert len(codes) == 2


def test_what_is_drawn_once_for_the_public_holds_one_language_and_nothing_personal(play):
    registration = enrol(desk_for(play))
    play.reach(2)
    for language, title in [("es", "Mensaje de ejercicio 1"), ("fr", "Message d’exercice 1")]:
        reply = Client().get(own("public-refresh", registration), {"messages": "", "language": language})
        drawn = reply.json()["messages"]["html"]
        assert title in drawn
        assert not re.search(f"csrf|language-menu|{registration.token}", drawn)
        assert "private" in reply["Cache-Control"]
