from datetime import UTC, datetime
from io import BytesIO

import docx
import pytest
from django.urls import reverse

from evaluations.models import Printout
from evaluations.models.press import PressRelease
from evaluations.organisations.access import host_of
from evaluations.printouts.jobs import make_printout
from evaluations.public.desk import open_registration
from exercises.control import controls
from exercises.setup.preparation import GroupPlan, add_groups
from exercises.setup.scheduling import set_schedule
from tests.support.forms import fields_of
from tests.support.organisation import organisation_of
from tests.support.tabletop import SCENARIO, pdf_text, signed_in


@pytest.fixture
def url(play, facilitator):
    return reverse("press-release", args=[organisation_of(facilitator, play.exercise).pk, play.exercise.pk])


@pytest.fixture
def client(facilitator):
    return signed_in(facilitator)


def set_start(play, day):
    set_schedule(play.exercise, scheduled=True, starts_at=datetime(2099, 3, day, 15, tzinfo=UTC))


def test_it_follows_the_exercise_until_it_is_edited_and_then_says_when_that_has_changed(play, url, client):
    assert (
        "Fill in [date], [time] first."
        in client.post(url, fields_of(client.get(url)) | {"print": ""}, follow=True).text
    )
    assert (PressRelease.objects.count(), Printout.objects.count()) == (0, 0)
    set_start(play, 19)
    page = client.get(url)
    assert "on Thursday 19 March 2099, from 11:00 local time (15:00 UTC)" in page.text
    assert "3 teams will take part. Countries and territories: Belize, Honduras, Cuba." in page.text
    assert SCENARIO.summary[:40] not in page.text

    assert "has changed since" not in client.post(url, fields_of(page) | {"headline": "Ours"}, follow=True).text
    set_start(play, 20)
    page = client.get(url).text
    assert "has changed since" in page
    assert "19 March" in page
    assert "Friday 20 March" in client.get(f"{url}?refill").text
    assert PressRelease.objects.get().headline == "Ours"


def test_after_the_exercise_it_tells_of_it_in_the_past(play, url, client):
    play.reach(1)
    play.issue(play.cuba, "watch")
    play.do(controls.end)
    page = client.get(url).text
    assert "Coastal emergency office has held a tsunami exercise" in page
    assert "1 team took part. Countries and territories: Cuba." in page
    assert "will hold" not in page


def test_it_names_no_group_and_still_follows_the_exercise_once_a_contact_is_saved(play, url, client):
    add_groups(play.exercise, [GroupPlan(name="A family's own name")])
    page = client.post(url, fields_of(client.get(url)) | {"contact": "Press desk"}, follow=True).text
    assert "4 teams" in page
    assert "own name" not in page
    assert "You may hear sirens" not in page
    open_registration(play.exercise, host_of(play.exercise))
    page = client.get(url).text
    assert "You may hear sirens" in page
    assert "Press desk" in page


def test_two_editors_each_keep_their_text(url, client):
    shown = fields_of(client.get(url))
    for _ in range(2):
        assert client.post(url, shown | {"body": "The first text"}).status_code == 302
    second = client.post(url, shown | {"body": "The second text"})
    assert "The first text" in second.text
    assert PressRelease.objects.get().body == "The first text"
    client.post(url, fields_of(second))
    assert PressRelease.objects.get().body == "The second text"


def test_the_pdf_and_the_word_file_have_the_edited_text_and_say_exercise(url, client):
    typed = {"headline": "Añasco <ensaya>", "body": "Uno.\r\n\r\nDeux, à côté.", "contact": "Press desk", "print": ""}
    waiting = client.post(url, fields_of(client.get(url)) | typed | {"paper": "Letter"}).url
    make_printout(Printout.objects.get())
    assert "Download the Word file" in client.get(waiting).text
    pdf, word = (client.get(waiting.removesuffix("/") + extension) for extension in (".pdf", ".docx"))
    assert 'filename="EXERCISE-test-run-press-release.pdf"' in pdf["Content-Disposition"]
    paragraphs = [each.text for each in docx.Document(BytesIO(word.content)).paragraphs]
    notice = "EXERCISE. This is not a tsunami alert."
    assert paragraphs[1:] == [
        "Añasco <ensaya>",
        notice,
        "Uno.",
        "Deux, à côté.",
        "Contact for journalists",
        "Press desk",
    ]
    assert " ".join(paragraphs) in pdf_text(pdf.content)
