from playwright.sync_api import expect

from tests.browser.room import Table

READERS = {
    "Jamaica": ("en-JM", "Strong shaking", "Sea-level gauges"),
    "Cuba": ("es-CU", "Fuerte sacudida", "Mareógrafos"),
    "Honduras": ("fr-HT", "Fortes secousses", "Marégraphes"),
}


def test_one_release_reaches_three_sockets_in_three_languages(room):
    room.prepare(*READERS)
    tables = {country: Table(room.device(locale=locale)) for country, (locale, *_texts) in READERS.items()}
    for country, table in tables.items():
        table.page.goto(room.links[country])
        expect(room.tile(country)).to_contain_text("Connected")
    room.step("Start the exercise", "Release inject 1")
    for country, (_locale, title, choice) in READERS.items():
        tables[country].sees(title)
        expect(tables[country].question(3).get_by_label(choice)).to_be_attached()
