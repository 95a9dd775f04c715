import re
from html import unescape

import pytest
from django.test import Client
from django.utils import timezone

from exercises.control import controls, corrections
from exercises.delivery.contacts import add_contact
from exercises.delivery.feeds.items import feed_url
from exercises.delivery.mail import composing, graphics
from exercises.delivery.mail.sending import send_due
from exercises.graphics import as_scripted
from exercises.models import Exercise, ReadingAid
from exercises.setup.preparation import revoke_link
from injects.scenarios.computed import Graphic, LocalReport
from tests.exercises.delivery.mail_server import text_of
from tests.support.made import MadeTabletop, made_scenario

DESK = "desk@example.org"


@pytest.fixture
def play(facilitator):
    """With a forecast out, which is its only inject."""
    scenario = made_scenario()
    reports = (LocalReport(recipients=["Barbados"], text="Oistins is flooded."), LocalReport(text="All is calm."))
    carried = {"graphics": (Graphic.POLYGONS, Graphic.STATISTICS, Graphic.KMZ), "reports": reports}
    forecast = scenario.injects[2].model_copy(update=carried)
    play = MadeTabletop(facilitator, scenario=scenario.model_copy(update={"injects": (forecast,)}))
    play.contact, play.now = add_contact(play.barbados, DESK), timezone.now()
    play.do(controls.start)
    return play


def sent(smtp, play):
    play.do(controls.release, play.round(1))
    send_due()
    [mail] = smtp.inbox(DESK)
    return mail, {each.get_filename(): each.get_content() for each in mail.iter_attachments()}


def test_a_mail_and_its_link_give_the_whole_area_while_the_reading_aid_is_held_back(smtp, play):
    mail, files = sent(smtp, play)
    assert [name for name in files if name.endswith(".png")] == ["EXERCISE-Forecast polygons - Whole area.png"]
    assert "· Barbados" not in files["EXERCISE-Figures.txt"]
    [page] = re.findall(r"http://testserver(\S+/graphics/\S+)", text_of(mail))
    assert "selected" not in Client().get(f"{page}&graphic=polygons&show=views&view=BB").text


def test_a_mail_has_its_own_report_and_coast_and_a_link_that_dies_with_a_recall(smtp, play):
    Exercise.objects.update(reading_aid=ReadingAid.ALWAYS)
    mail, files = sent(smtp, play)
    assert ("Oistins is flooded." in text_of(mail), "All is calm." in text_of(mail)) == (True, False)
    assert list(files) == [
        "EXERCISE-Figures.txt",
        "EXERCISE-Forecast polygons - Barbados.png",
        "EXERCISE-Forecast polygons - Whole area.png",
        "EXERCISE-Coastal forecast.kmz",
    ]
    assert "Forecast statistics · Barbados\r\nEXERCISE · computed, not a forecast" in files["EXERCISE-Figures.txt"]
    [page] = re.findall(r"http://testserver(\S+/graphics/\S+)", text_of(mail))
    links = [page, f"{page}&graphic=statistics", f"{page}&graphic=gauges"]
    assert 'data-territory="BB"' in Client().get(page).text
    assert [Client().get(link).status_code for link in links] == [200, 200, 404]
    corrections.recall(play.record.releases[0])
    assert [Client().get(link).status_code for link in links] == [404] * 3


@pytest.mark.parametrize(
    ("module", "name", "value"),
    [(composing, "MAX_ATTACHED", 30_000), (graphics, "DRAWING_SECONDS", -1), (graphics, "render_picture", None)],
    ids=["too large", "too slow", "broken"],
)
def test_a_mail_goes_without_the_pictures_that_it_cannot_have(smtp, play, monkeypatch, module, name, value):
    monkeypatch.setattr(module, name, value)
    mail, files = sent(smtp, play)
    assert [each for each in files if each.endswith(".png")] == []
    assert "Not all of this message’s graphics could be attached." in text_of(mail)


def test_where_many_groups_wait_a_mail_has_one_picture_of_its_own_coast(play):
    shown = as_scripted(play.exercise.written, play.round(1).inject)
    shown.inject.written = shown.inject.written.model_copy(update={"graphics": (Graphic.ENERGY, Graphic.POLYGONS)})
    files, is_whole = graphics.graphic_files(shown, "BB", composing.MAX_ATTACHED, groups=48)
    assert [file.name for file in files if "Barbados" in file.name] == ["Forecast polygons - Barbados.png"]
    assert (len(files), is_whole) == (4, True)


def test_a_feed_links_to_the_graphics_until_its_groups_link_is_revoked(smtp, play):
    play.do(controls.release, play.round(1))
    feed = unescape(unescape(Client().get(feed_url(None, "rss-feed", play.barbados)).text))
    page, _polygons, kmz = re.findall(r'href="(\S+/graphics/\S+)"', feed)
    assert [Client().get(link).status_code for link in (page, kmz)] == [200, 200]
    revoke_link(play.barbados)
    assert [Client().get(link).status_code for link in (page, kmz)] == [404, 404]
