import zipfile
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader

from injects.common.errors import UserError
from injects.common.files import MB
from injects.models import StoredFile
from injects.storage.attachments import save_file
from injects.storage.marking import mark
from tests.support.attachments import archive, kmz, pdf, picture


def test_a_picture_gains_a_band_above_it_and_a_light_copy():
    marked = mark(picture((3200, 1600)))
    large, small = Image.open(BytesIO(marked.content)), Image.open(BytesIO(marked.small))
    assert (marked.media_type, large.size, small.size) == ("image/png", (3200, 1800), (1100, 618))
    darkest, lightest = large.crop((0, 0, 3200, 190)).convert("L").getextrema()
    assert darkest < 50 < 240 < lightest


def test_every_page_of_a_pdf_says_exercise():
    pages = PdfReader(BytesIO(mark(pdf(pages=4)).content)).pages
    assert [page.extract_text().split()[0] for page in pages] == ["EXERCISE"] * 4


def test_a_kmz_says_exercise_in_its_layers_name():
    layer = zipfile.ZipFile(BytesIO(mark(kmz()).content)).read("doc.kml")
    assert b"<name>EXERCISE - EJERCICIO - EXERCICE: Flood zone</name>" in layer


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"<html><script>", "Attach a picture"),
        (lambda: archive(document_xml="<letter/>"), "Save anything else as a PDF"),
        (lambda: pdf()[:200], "damaged"),
        (lambda: pdf(password="secret"), "protected"),
        (lambda: archive(doc_kml=bytes(201 * MB)), "unpacks to more"),
        (lambda: bytes(25 * MB + 1), "over the limit of 25 MB"),
    ],
)
def test_what_cannot_be_attached_gets_a_reason(db, make, message):
    with pytest.raises(UserError, match=message):
        save_file("map.png", make())
    assert not StoredFile.objects.exists()


def test_a_file_is_stored_once_and_its_name_loses_its_folders(db):
    first, second = save_file("C:\\maps\\zone.png", picture()), save_file("again.png", picture())
    assert (first.name, first.digest, StoredFile.objects.count()) == ("zone.png", second.digest, 1)


@settings(derandomize=True, max_examples=80, deadline=None)
@given(st.sampled_from([picture((40, 30)), picture((40, 30), kind="JPEG"), pdf(), kmz()]), st.data())
def test_a_damaged_file_is_marked_or_refused(whole, data):
    at = data.draw(st.integers(0, len(whole)))
    damaged = whole[:at] + data.draw(st.binary(max_size=8)) + whole[at + data.draw(st.integers(0, 40)) :]
    try:
        outcome = mark(damaged).content
    except UserError as problem:
        outcome = str(problem)
    assert outcome
