import os
from datetime import date

import polib
import pytest
from django.template import Context, Template
from django.test import Client
from django.urls import reverse
from django.utils import translation

from caribewave_site.config import catalogues


def language_of(page):
    return page.text.partition('<html lang="')[2].partition('"')[0]


@pytest.mark.parametrize(
    ("accepted", "language"), [("es-DO,es;q=0.9", "es"), ("ht,fr-HT;q=0.8", "fr"), ("en-US", "en"), ("nl", "en")]
)
def test_a_new_device_gets_its_browsers_language(db, accepted, language):
    assert language_of(Client().get(reverse("join"), headers={"Accept-Language": accepted})) == language


def test_a_choice_outlasts_the_page_and_the_address_overrides_it_once(db):
    client = Client(headers={"Accept-Language": "en"})
    reply = client.post(reverse("language"), {"language": "es-x-ft", "next": reverse("join")}, follow=True)
    assert (language_of(reply), reply.request["PATH_INFO"]) == ("es-x-ft", reverse("join"))
    assert "<strong>EJERCICIO</strong>" in reply.text
    assert 'value="fr-x-ft" lang="fr"' in reply.text
    assert "<strong>EXERCICE</strong>" in client.get(reverse("join"), {"language": "fr"}).text
    assert language_of(client.get(reverse("join"), {"language": "klingon"})) == "es-x-ft"


@pytest.mark.parametrize("back", ["https://elsewhere.example/", "//elsewhere.example/", "sign-in", ""])
def test_choosing_never_leads_to_another_site(back):
    assert Client().post(reverse("language"), {"language": "fr", "next": back})["Location"] == reverse("home")


def test_an_unknown_language_is_not_kept(db):
    reply = Client().post(reverse("language"), {"language": "de"})
    assert (reply.status_code, "caribewave_language" in reply.cookies) == (404, False)


@pytest.mark.parametrize(
    ("tag", "written"),
    [
        ("en", "23 July 2023; 23 Jul; 7.6; 12,500; 0.25"),
        ("es", "23 de julio de 2023; 23 jul; 7,6; 12\xa0500; 0.25"),
        ("es-x-ft", "23 de julio de 2023; 23 jul; 7,6; 12\xa0500; 0.25"),
        ("fr", "23 juillet 2023; 23 juil.; 7,6; 12\xa0500; 0.25"),
    ],
)
def test_dates_and_numbers_follow_the_reader_but_a_charts_coordinates_do_not(tag, written):
    text = '{{ day }}; {{ day|date:"SHORT_MONTH_DAY_FORMAT" }}; {{ 7.6|number }}; {{ 12500|thousands }}; {{ 0.25 }}'
    with translation.override(tag):
        assert Template(text).render(Context({"day": date(2023, 7, 23)})) == written


def test_a_corrected_catalogue_is_compiled_again(tmp_path):
    source = tmp_path / "es" / "LC_MESSAGES" / "django.po"
    source.parent.mkdir(parents=True)
    for word in ("inyecto", "estímulo"):
        source.write_text(f'msgid "inject"\nmsgstr "{word}"\n', encoding="utf-8")
        catalogues.compile_changed(tmp_path)
        assert polib.mofile(str(source.with_suffix(".mo"))).find("inject").msgstr == word
        os.utime(source.with_suffix(".mo"), (0, 0))
