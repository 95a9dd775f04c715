from datetime import date
from io import BytesIO

import pytest
from pypdf import PdfReader

from evaluations.models import Printout
from evaluations.printouts.jobs import make_printout
from evaluations.sirens.register.spoken import KEYS, spoken_messages
from tests.evaluations.sirens.registers import Register
from tests.support.forms import fields_of


@pytest.fixture
def register(facilitator):
    return Register(facilitator)


def printed(register, paper="A4"):
    register.submit("siren-protocol", paper=paper)
    make_printout(Printout.objects.get())
    pages = PdfReader(BytesIO(bytes(Printout.objects.get().pdf))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split()), round(pages[0].mediabox.width)


def test_there_is_a_default_for_each_message_and_the_exercise_one_says_so_first_and_last(register):
    spoken = spoken_messages(register.organisation)
    assert tuple(spoken) == KEYS == ("test", "exercise", "advisory", "warning", "reminder", "all-clear")
    assert spoken["exercise"].startswith("This is an exercise.")
    assert spoken["exercise"].endswith("only an exercise.")
    assert "Coastal emergency office" in spoken["test"]


def test_wording_is_stored_only_while_it_differs_from_the_default(register):
    organisation, default = register.organisation, spoken_messages(register.organisation)["warning"]
    register.submit("reword-protocol", "under-warning")
    assert not organisation.wordings.exists()
    for _ in range(2):
        register.submit("reword-protocol", "warning", text="100% real. %(organisation)s\r\nGo up.")
    assert spoken_messages(organisation)["warning"] == "100% real. %(organisation)s\nGo up."
    register.submit("reword-protocol", "warning", reset="", text="")
    assert spoken_messages(organisation)["warning"] == default
    assert not organisation.wordings.exists()


@pytest.mark.parametrize(("text", "cause"), [(" ", "required"), ("x" * 6001, "Shorten this")])
def test_an_empty_or_endless_text_is_refused_and_shown_again(register, text, cause):
    page = register.submit("reword-protocol", "warning", text=text)
    assert cause in page.text
    assert fields_of(page)["text"] == [text]


@pytest.mark.parametrize("second", [{"text": "Second"}, {"reset": ""}])
def test_two_people_do_not_overwrite_each_other_unseen(register, second):
    url = register.url("reword-protocol", "warning")
    opened = fields_of(register.client.get(url))
    register.client.post(url, opened | {"text": "First"})
    clash = register.client.post(url, opened | second)
    assert "First" in clash.text
    assert spoken_messages(register.organisation)["warning"] == "First"
    register.client.post(url, fields_of(clash) | second)
    assert spoken_messages(register.organisation)["warning"] != "First"


def test_the_pdf_is_filled_in_from_the_register(register):
    register.siren("Pier <b>", address="North quay", metres=792, range_typed="2600 ft")
    register.siren("Scrapped", retired_on=date(2025, 6, 1))
    register.organisation.methods.create(name="Key switch")
    register.organisation.operators.create(name="Technician")
    register.organisation.operators.create(name="Mayor", may_test=False, may_activate=True)
    register.submit("reword-protocol", "warning", text="Climb to the water tower.")
    text, width = printed(register, "Letter")
    assert width == 612
    for expected in [
        *["Pier <b> North quay", "18.2, -67.15", "18°12.00′N 67°09.00′W", "2600 ft", "792 m", "approximate at town"],
        *["Key switch", "Technician Yes No", "Mayor No Yes", "Climb to the water tower.", "Signature Date"],
        *["After each 30 seconds", "Under an advisory", "last Wednesday", "wail whoop"],
    ]:
        assert expected in text
    assert "Scrapped" not in text
    assert "EXERCISE" not in text


def test_an_empty_register_gives_a_protocol_that_says_what_it_lacks(register):
    for text in (register.open("siren-protocol").text, printed(register)[0]):
        assert "no siren in service" in text
        assert "Nobody is listed who may activate" in text
