from io import BytesIO

from pypdf import PdfReader

from tests.browser.room import fits_its_screen


def test_the_card_fits_a_small_phone_and_prints_on_one_sheet_in_every_language(room):
    page = room.device(viewport={"width": 320, "height": 640})
    for language, word in (("en", "EXERCISE"), ("es", "EJERCICIO"), ("fr", "EXERCICE")):
        page.goto(f"{room.server.url}/help/card/?language={language}")
        fits_its_screen(page)
        for paper in ("A4", "Letter"):
            sheets = PdfReader(BytesIO(page.pdf(format=paper))).pages
            assert len(sheets) == 1, (language, paper)
            assert word in sheets[0].extract_text()
